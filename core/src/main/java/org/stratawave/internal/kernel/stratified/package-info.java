/** The Green's function of any strata, between walls or not: pair by pair, as products, and summed over many sources. */
@NullMarked
package org.stratawave.internal.kernel.stratified;

import org.jspecify.annotations.NullMarked;
