/** Classical rays. */
@NullMarked
package org.stratawave.internal.rays;

import org.jspecify.annotations.NullMarked;
