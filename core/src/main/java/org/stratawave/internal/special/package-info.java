/** Special functions and polynomials. */
@NullMarked
package org.stratawave.internal.special;

import org.jspecify.annotations.NullMarked;
