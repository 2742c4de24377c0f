/** The words of the language. */
@NullMarked
package org.stratawave.script.internal.words;

import org.jspecify.annotations.NullMarked;
