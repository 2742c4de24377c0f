/** Reading what a script passes to a word. */
@NullMarked
package org.stratawave.script.internal.argument;

import org.jspecify.annotations.NullMarked;
