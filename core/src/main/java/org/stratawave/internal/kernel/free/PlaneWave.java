package org.stratawave.internal.kernel.free;

import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.numerics.special.AiryValues;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * exp(iξx)·Ai((ξ² − k²)/ℓ²), or in a uniform medium exp(iξx + iζy).
 *
 * @param vertical ζ, used only in a uniform medium
 */
public record PlaneWave(LinearMedium medium, double horizontal, Complex vertical) implements WaveField {
    /** In a uniform medium it travels or decays upwards. */
    public static PlaneWave of(LinearMedium medium, double horizontal) {
        double rest = medium.energy() - horizontal * horizontal;
        return new PlaneWave(medium, horizontal, (rest < 0 ? Complex.I : Complex.ONE).times(Math.sqrt(Math.abs(rest))));
    }

    public static PlaneWave atAngle(LinearMedium medium, double radians) {
        Require.that(
                medium.gradient() == 0 && medium.energy() > 0,
                "a plane wave has an angle only in a uniform medium of positive energy: give its horizontal wavenumber");
        Complex vector = Complex.polar(Math.sqrt(medium.energy()), radians);
        return new PlaneWave(medium, vector.re(), Complex.of(vector.im()));
    }

    @Override
    public FieldValues at(Targets targets) {
        FieldValues result = FieldValues.forAll(targets);
        Parallel.forRanges("evaluating the field", targets.size(), 4096, (from, to) -> {
            for (int i = from; i < to; i++) {
                set(result, i, targets.point(i));
            }
        });
        return result;
    }

    private void set(FieldValues result, int target, DoubleDoublePoint point) {
        Complex across = Complex.polar(1, horizontal * point.x()), value, slope;
        if (medium.gradient() == 0) {
            value = across.times(Complex.I.times(vertical).times(point.y()).exp());
            slope = value.times(Complex.I).times(vertical);
        } else {
            double square = medium.airyScale() * medium.airyScale();
            AiryValues airy =
                    AiryValues.unscaled((horizontal * horizontal - medium.squaredWavenumber(point.y())) / square);
            value = across.times(airy.ai);
            slope = across.times(-airy.aiPrime * medium.gradient() / square);
        }
        result.set(target, value, value.times(new Complex(0, horizontal)), slope);
    }
}
