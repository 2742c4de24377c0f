/** A medium and its bodies, stretches and terrain, as the user gave them. */
@NullMarked
package org.stratawave.internal.scene;

import org.jspecify.annotations.NullMarked;
