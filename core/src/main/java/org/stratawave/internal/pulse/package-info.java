/** Signals, and their sums over complex frequencies. See docs/method/sums.md. */
@NullMarked
package org.stratawave.internal.pulse;

import org.jspecify.annotations.NullMarked;
