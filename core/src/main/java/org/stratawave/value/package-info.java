/** Complex numbers and points. */
@NullMarked
package org.stratawave.value;

import org.jspecify.annotations.NullMarked;
