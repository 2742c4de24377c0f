/** Panels and nodes on curves. */
@NullMarked
package org.stratawave.internal.mesh;

import org.jspecify.annotations.NullMarked;
