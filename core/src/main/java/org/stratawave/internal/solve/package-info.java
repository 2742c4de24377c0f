/** From a scene to densities: resolution, error estimates and eigenvalues. */
@NullMarked
package org.stratawave.internal.solve;

import org.jspecify.annotations.NullMarked;
