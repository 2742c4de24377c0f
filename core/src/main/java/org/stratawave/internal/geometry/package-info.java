/** Curves, independent of any discretisation. */
@NullMarked
package org.stratawave.internal.geometry;

import org.jspecify.annotations.NullMarked;
