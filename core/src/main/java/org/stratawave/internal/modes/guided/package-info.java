/** The waves that a stratified medium guides. */
@NullMarked
package org.stratawave.internal.modes.guided;

import org.jspecify.annotations.NullMarked;
