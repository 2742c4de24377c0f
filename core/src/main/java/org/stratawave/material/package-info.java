/**
 * Media and boundary conditions in physical units, as functions of the frequency or the wavelength. Lengths are in metres for sound, and in
 * micrometres for light.
 *
 * <pre>{@code
 * AcousticMedium air = AcousticMedium.uniform(343);
 * Boundary grass = Material.porous(2e5, Boundary.Porous.MIKI).at(500, air, 0);
 * Problem problem = Problem.of(air.at(500).ground(grass)).source(0, 1);
 * }</pre>
 *
 * <p>A frequency f is in hertz, and may be complex, with Re f ≥ 0 and Im f ≥ 0. The time factor is exp(−2πift), so Im f damps a wave on its
 * way. Each formula is the analytic continuation of that for real frequencies; see "Complex frequencies" in docs/reference/java.md. All
 * types are immutable.
 */
@NullMarked
package org.stratawave.material;

import org.jspecify.annotations.NullMarked;
