/** The fields of a solution at points and on grids, and their fluxes and far fields. */
@NullMarked
package org.stratawave.internal.field;

import org.jspecify.annotations.NullMarked;
