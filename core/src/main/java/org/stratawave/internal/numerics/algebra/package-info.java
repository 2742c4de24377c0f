/** Operators, and the solvers that see nothing else. */
@NullMarked
package org.stratawave.internal.numerics.algebra;

import org.jspecify.annotations.NullMarked;
