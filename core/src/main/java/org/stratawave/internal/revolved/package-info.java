/** Bodies of revolution: their matrices for each azimuthal order, the waves between their axes, and their fields. */
@NullMarked
package org.stratawave.internal.revolved;

import org.jspecify.annotations.NullMarked;
