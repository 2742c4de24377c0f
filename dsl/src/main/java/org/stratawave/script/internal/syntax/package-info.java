/** A script as text: its words, the rewriting into Groovy, and errors that point into it. */
@NullMarked
package org.stratawave.script.internal.syntax;

import org.jspecify.annotations.NullMarked;
