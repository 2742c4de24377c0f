/** Fits curves to formulas and to the points of outlines. */
@NullMarked
package org.stratawave.internal.geometry.fit;

import org.jspecify.annotations.NullMarked;
