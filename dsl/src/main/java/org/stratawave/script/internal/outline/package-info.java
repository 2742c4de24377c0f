/** Closed outlines from tables of points, maps and drawings. */
@NullMarked
package org.stratawave.script.internal.outline;

import org.jspecify.annotations.NullMarked;
