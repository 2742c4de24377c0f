/** Any profile of k² and density, with loss and walls, by an integral over ξ. See docs/layers.md. */
@NullMarked
package org.stratawave.internal.kernel.layered;

import org.jspecify.annotations.NullMarked;
