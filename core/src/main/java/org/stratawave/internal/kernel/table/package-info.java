/** The depth solutions of short rules, interpolated in height, for pairs that are up to a few wavelengths apart. */
@NullMarked
package org.stratawave.internal.kernel.table;

import org.jspecify.annotations.NullMarked;
