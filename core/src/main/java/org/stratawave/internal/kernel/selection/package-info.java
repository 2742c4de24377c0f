/** Chooses the quickest Green's function for some strata and walls. */
@NullMarked
package org.stratawave.internal.kernel.selection;

import org.jspecify.annotations.NullMarked;
