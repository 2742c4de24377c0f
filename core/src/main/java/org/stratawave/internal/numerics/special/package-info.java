/** Special functions and polynomials. */
@NullMarked
package org.stratawave.internal.numerics.special;

import org.jspecify.annotations.NullMarked;
