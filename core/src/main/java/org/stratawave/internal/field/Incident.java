package org.stratawave.internal.field;

import java.util.List;
import org.stratawave.internal.linear.Vectors;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Anchor;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.special.AiryValues;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A sum of incident waves in a medium. */
public record Incident(Profile medium, List<PointSource> sources, List<PlaneWave> planeWaves) implements Evaluator {
    /** amplitude·Φ(·, position). */
    public record PointSource(Point position, Complex amplitude) {}

    /**
     * amplitude·exp(iξx)·Ai((ξ² − k²)/ℓ²), or in a uniform medium amplitude·exp(iξx + iζy).
     *
     * @param vertical ζ, used only in a uniform medium
     */
    public record PlaneWave(double horizontal, Complex vertical, Complex amplitude) {}

    public boolean isEmpty() {
        return sources.isEmpty() && planeWaves.isEmpty();
    }

    @Override
    public double[][] at(Targets targets) {
        double[][] results = targets.results();
        if (!sources.isEmpty()) {
            Source[] charges = sources.stream()
                    .map(s -> Source.charge(Anchor.at(s.position), s.amplitude))
                    .toArray(Source[]::new);
            // A sweep's error is absolute, and the field of a few sources is cheap anyway.
            PlainSum.addDirectly(medium, charges, targets, targets.all(), results);
        }
        for (PlaneWave wave : planeWaves) {
            Parallel.forRanges("evaluating the field", targets.size(), 4096, (from, to) -> {
                for (int i = from; i < to; i++) {
                    Complex[] values = valueAndGradient(wave, targets.points().apply(i));
                    for (int k = 0; k < results.length; k++) {
                        Vectors.set(results[k], i, Vectors.get(results[k], i).plus(values[k]));
                    }
                }
            });
        }
        return results;
    }

    private Complex[] valueAndGradient(PlaneWave wave, Anchor point) {
        Complex across = wave.amplitude.times(Complex.polar(1, wave.horizontal * point.x())), value, slope;
        if (medium.gradient() == 0) {
            value = across.times(Complex.I.times(wave.vertical).times(point.y()).exp());
            slope = value.times(Complex.I).times(wave.vertical);
        } else {
            double square = medium.airyScale() * medium.airyScale();
            AiryValues airy = AiryValues.unscaled(
                    (wave.horizontal * wave.horizontal - medium.squaredWavenumber(point.y())) / square);
            value = across.times(airy.ai);
            slope = across.times(-airy.aiPrime * medium.gradient() / square);
        }
        return new Complex[] {value, value.times(new Complex(0, wave.horizontal)), slope};
    }
}
