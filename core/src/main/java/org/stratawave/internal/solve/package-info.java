/** Solves a scene, and refines its mesh until the estimate meets the tolerance. */
@NullMarked
package org.stratawave.internal.solve;

import org.jspecify.annotations.NullMarked;
