/** Curves as series, their lengths and intersections, and indices of them. */
@NullMarked
package org.stratawave.internal.geometry.curve;

import org.jspecify.annotations.NullMarked;
