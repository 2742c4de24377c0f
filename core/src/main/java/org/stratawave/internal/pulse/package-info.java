/** Signals, and their sums over complex frequencies. See docs/pulses.md. */
@NullMarked
package org.stratawave.internal.pulse;

import org.jspecify.annotations.NullMarked;
