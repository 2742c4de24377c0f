/** Resonances of open scenes, as the poles of their response to sources. */
@NullMarked
package org.stratawave.internal.modes.open;

import org.jspecify.annotations.NullMarked;
