/** The uniform medium with a complex k². */
@NullMarked
package org.stratawave.internal.medium.uniform;

import org.jspecify.annotations.NullMarked;
