package org.stratawave;

import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.stratified.StackWaves;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * What a stack of layers makes of a plane wave. The phase of each plane wave is zero at the origin.
 *
 * @param coefficient the amplitude of the reflected wave
 * @param transmission that of the wave in the far half-space, which is zero behind a wall
 * @param reflectance the share of the power that is reflected
 * @param transmittance that which enters the far half-space
 * @param absorptance the rest, which the layers or a wall absorb
 */
public record Reflection(
        Complex coefficient, Complex transmission, double reflectance, double transmittance, double absorptance) {
    static Reflection of(Background medium, double radians) {
        StackWaves wave = StackWaves.at(medium, Require.finite(radians, "the angle"));
        int side = Math.sin(radians) < 0 ? 1 : -1;
        Require.that(
                wave.wavenumber.im() == 0,
                "in a half-space that has loss, the arriving and the reflected wave have no separate powers");
        Column[] far = wave.atFarFace();
        Complex value = far[0].get(0), slope = far[1].get(0), coefficient = wave.reflection(0);
        boolean open = medium.slab().walls().isEmpty();
        double arriving = wave.wavenumber.re()
                * Math.sin(radians)
                / StackWaves.halfSpace(medium, side).orElseThrow().density().re();
        double passed = !open
                ? 0
                : StackWaves.isUniform(medium)
                        ? 1
                        : value.conjugate()
                                        .times(slope)
                                        .div(medium.density(wave.farFace()))
                                        .im()
                                / arriving;
        double reflected = coefficient.abs() * coefficient.abs();
        Complex transmission = open && value.abs() > 0
                ? value.times(slope.div(value).times(-wave.farFace()).exp())
                : Complex.ZERO;
        return new Reflection(coefficient, transmission, reflected, passed + 0.0, 1 - reflected - passed);
    }

    Description describe() {
        return Description.of("Reflection")
                .with("coefficient", coefficient)
                .with("transmission", transmission)
                .with("transmittance", transmittance);
    }
}
