/** The records of a study's journal, and its file. */
@NullMarked
package org.stratawave.script.internal.journal;

import org.jspecify.annotations.NullMarked;
