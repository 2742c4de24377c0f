/** A medium and its bodies, stretches and terrain, as the user gave them, and the sections that cuts divide them into. */
@NullMarked
package org.stratawave.internal.scene;

import org.jspecify.annotations.NullMarked;
