/** What the rest knows of any Green's function, and sums of one pair by pair. */
@NullMarked
package org.stratawave.internal.kernel;

import org.jspecify.annotations.NullMarked;
