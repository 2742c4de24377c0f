/** Fast sums in an unbounded linear medium, by sweeps up and down through level strips. The manual's fields page derives them. */
@NullMarked
package org.stratawave.internal.kernel.sum;

import org.jspecify.annotations.NullMarked;
