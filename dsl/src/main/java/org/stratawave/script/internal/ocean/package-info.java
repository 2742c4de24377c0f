/** The environment files of the Acoustics Toolbox. */
@NullMarked
package org.stratawave.script.internal.ocean;

import org.jspecify.annotations.NullMarked;
