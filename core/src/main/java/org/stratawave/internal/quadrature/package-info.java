/** Quadrature and interpolation rules on an interval. */
@NullMarked
package org.stratawave.internal.quadrature;

import org.jspecify.annotations.NullMarked;
