/** Integrals over the horizontal wavenumber ξ, for any medium: their paths, and their sums on a lattice. */
@NullMarked
package org.stratawave.internal.kernel.spectral;

import org.jspecify.annotations.NullMarked;
