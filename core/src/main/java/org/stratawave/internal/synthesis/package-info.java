/** Sums of plane solves: over the wavenumber along z for point sources, and over the frequency for bands. */
@NullMarked
package org.stratawave.internal.synthesis;

import org.jspecify.annotations.NullMarked;
