/** The environment files of the Acoustics Toolbox. */
@NullMarked
package org.stratawave.internal.ocean;

import org.jspecify.annotations.NullMarked;
