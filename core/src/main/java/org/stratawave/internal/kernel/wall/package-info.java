/** The linear medium between flat walls: Φ plus a reflection, split by horizontal wavenumber. See docs/walls.md. */
@NullMarked
package org.stratawave.internal.kernel.wall;

import org.jspecify.annotations.NullMarked;
