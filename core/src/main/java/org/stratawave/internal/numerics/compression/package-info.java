/** A matrix in nested skeletons, made from blocks of its entries. The manual's compression page derives it. */
@NullMarked
package org.stratawave.internal.numerics.compression;

import org.jspecify.annotations.NullMarked;
