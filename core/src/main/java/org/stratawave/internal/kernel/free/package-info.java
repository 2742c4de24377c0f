/** Green's functions of unbounded media: the tables of Φ where k² = E + g·y, and the uniform medium with loss. */
@NullMarked
package org.stratawave.internal.kernel.free;

import org.jspecify.annotations.NullMarked;
