/** The Green's function of any strata near its source, as polynomials and logarithms. */
@NullMarked
package org.stratawave.internal.kernel.local;

import org.jspecify.annotations.NullMarked;
