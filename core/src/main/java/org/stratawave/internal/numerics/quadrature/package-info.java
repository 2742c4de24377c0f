/** Quadrature and interpolation rules on an interval. */
@NullMarked
package org.stratawave.internal.numerics.quadrature;

import org.jspecify.annotations.NullMarked;
