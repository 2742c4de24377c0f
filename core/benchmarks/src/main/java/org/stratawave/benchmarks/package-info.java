/** Benchmarks, which scripts/benchmark runs. */
@NullMarked
package org.stratawave.benchmarks;

import org.jspecify.annotations.NullMarked;
