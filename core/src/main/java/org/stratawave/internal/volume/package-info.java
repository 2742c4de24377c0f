/** Regions whose k² varies with x and y: their triangles, their factors, and the map between the traces on their edges. */
@NullMarked
package org.stratawave.internal.volume;

import org.jspecify.annotations.NullMarked;
