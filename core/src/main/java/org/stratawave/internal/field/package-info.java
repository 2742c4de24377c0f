/** Layer potentials at points and on grids. */
@NullMarked
package org.stratawave.internal.field;

import org.jspecify.annotations.NullMarked;
