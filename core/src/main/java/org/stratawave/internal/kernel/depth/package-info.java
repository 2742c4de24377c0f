/** The depth equation: the solutions in height for each horizontal wavenumber, in any strata and with any ends. */
@NullMarked
package org.stratawave.internal.kernel.depth;

import org.jspecify.annotations.NullMarked;
