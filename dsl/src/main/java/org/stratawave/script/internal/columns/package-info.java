/** Finds columns of numbers in text, as people save them. */
@NullMarked
package org.stratawave.script.internal.columns;

import org.jspecify.annotations.NullMarked;
