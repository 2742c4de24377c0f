/**
 * Scattering of waves that obey (Δ + k²(y))u = 0, with x across, y up and the time factor exp(−iωt). At its simplest,
 * k² = E + g·y.
 *
 * <pre>{@code
 * Solution solution = Problem.of(Medium.of(20))
 *         .obstacle(Shape.polar(t -> 9 + 2 * Math.sin(5 * t)))
 *         .source(-20, -10)
 *         .solve();
 * Complex u = solution.getTotal().at(0, 20);
 * }</pre>
 *
 * <p>Every object may be shared between threads. All are immutable but a {@link org.stratawave.Solver}, and the {@link
 * org.stratawave.Solution} for a point source, whose error and warnings may grow as fields are asked for. Bad input
 * throws {@link java.lang.IllegalArgumentException}. An interrupt stops long work with a {@link
 * java.util.concurrent.CancellationException}. Nothing is printed. Packages under {@code internal} may change in any
 * release.
 */
@NullMarked
package org.stratawave;

import org.jspecify.annotations.NullMarked;
