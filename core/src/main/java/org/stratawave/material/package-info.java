/**
 * Media and boundary conditions of sound, as functions of the frequency. Lengths are in metres.
 *
 * <pre>{@code
 * Complex frequency = new Complex(500, 2);
 * AcousticMedium air = AcousticMedium.uniform(343);
 * Boundary grass = Material.porous(2e5, Boundary.Porous.MIKI).at(frequency, air, 0);
 * Problem problem = Problem.of(air.at(frequency).ground(grass)).source(0, 1);
 * }</pre>
 *
 * <p>A frequency f is in hertz, with Re f ≥ 0 and Im f ≥ 0. The time factor is exp(−2πift), so Im f damps a wave on its
 * way. Each formula is the analytic continuation of that for real frequencies; see "Materials and complex frequencies"
 * in docs/java.md. All types are immutable.
 */
@NullMarked
package org.stratawave.material;

import org.jspecify.annotations.NullMarked;
