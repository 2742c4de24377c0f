/** Eigenvalues and modes of a cavity. */
@NullMarked
package org.stratawave.internal.modes.cavity;

import org.jspecify.annotations.NullMarked;
