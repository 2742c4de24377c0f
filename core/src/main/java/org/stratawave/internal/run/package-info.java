/** Threads, progress, cancellation and the memory budget. */
@NullMarked
package org.stratawave.internal.run;

import org.jspecify.annotations.NullMarked;
