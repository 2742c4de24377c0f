/** Operators, and the solvers that see nothing else. */
@NullMarked
package org.stratawave.internal.algebra;

import org.jspecify.annotations.NullMarked;
