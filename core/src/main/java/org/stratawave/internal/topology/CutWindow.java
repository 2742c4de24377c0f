package org.stratawave.internal.topology;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.scene.Sections;
import org.stratawave.value.Complex;

/**
 * How the cuts end, above or below the scene. Their integrals are multiplied by a weight that falls smoothly to zero, across so many radians of every
 * outgoing wave that the error is exponentially small. See "The window" in docs/method/slopes.md.
 *
 * @param outwards up (1) or down (−1)
 * @param start the height from which the weight falls
 * @param end the height at which the cuts end: where the weight is negligible, or the waves are
 * @param digits the natural logarithm of one over the error
 */
public record CutWindow(int outwards, double start, double end, OutgoingPhase phase, double digits) {
    /** The error aims at this share of the tolerance. */
    private static final double SHARE = 0.05;

    private static final double LEAST_DIGITS = 5;

    /** With so many radians for each digit, the Gaussian is as small at its ends as its transform is at the waves' frequency. */
    private static final double RADIANS_FOR_DIGIT = 4;

    /** The decay is integrated in steps of this share of the way so far. */
    private static final double STEP = 0.02;

    /** No cut of more radians could be solved for. */
    private static final double MOST_RADIANS = 2e5;

    /** A lower bound on the phase that an outgoing wave gains along a cut. */
    public sealed interface OutgoingPhase {
        /** Within some distance from the start. */
        double at(double distance);

        /** The inverse of that. */
        double distance(double radians);
    }

    /** That of the most grazing wave, whose source is farthest from the cut. With k = 0 the weight never falls. */
    record Spreading(double k, double reach) implements OutgoingPhase {
        @Override
        public double at(double distance) {
            return k * distance * distance / (Math.hypot(reach, distance) + reach);
        }

        @Override
        public double distance(double radians) {
            return Math.sqrt(radians / k * (radians / k + 2 * reach));
        }
    }

    /** That of a wave which a gradient turns outwards, from some distance on. */
    record Refracted(double gradient, double from) implements OutgoingPhase {
        @Override
        public double at(double distance) {
            return 2.0 / 3 * Math.sqrt(gradient) * Math.pow(Math.max(0, distance - from), 1.5);
        }

        @Override
        public double distance(double radians) {
            return from + Math.cbrt(2.25 * radians * radians / gradient);
        }
    }

    /** One for each way in which a scene's cuts meet no wall. */
    static List<CutWindow> of(Sections sections, double tolerance) {
        double digits = Math.max(LEAST_DIGITS, -Math.log(SHARE * Math.max(tolerance, GreenAccuracy.FULL)));
        return IntStream.of(-1, 1)
                .filter(outwards -> Double.isFinite(start(sections, outwards)))
                .mapToObj(outwards -> of(sections, outwards, digits))
                .toList();
    }

    private static double start(Sections sections, int outwards) {
        return outwards > 0 ? sections.varied().top() : sections.varied().bottom();
    }

    private static CutWindow of(Sections sections, int outwards, double digits) {
        double start = start(sections, outwards), radians = RADIANS_FOR_DIGIT * digits;
        Stratum half = sections.all().get(0).medium().strata().stratum(start);
        Complex squared = half.at(start);
        double gradient = outwards * half.slope(start).re();
        // From a turning line the waves come back, so the cuts must go on past it.
        OutgoingPhase phase =
                new Spreading(gradient < 0 ? 0 : ComplexMath.sqrt(squared).re(), sections.reach());
        if (gradient > 0) {
            OutgoingPhase refracted = new Refracted(gradient, Math.max(0, -squared.re() / gradient));
            phase = refracted.distance(radians) < phase.distance(radians) ? refracted : phase;
        }
        double length = faded(squared, gradient, sections.reach(), digits, phase.distance(radians));
        if (!(length * Math.sqrt(squared.abs()) < MOST_RADIANS)) {
            throw new IllegalArgumentException("between ends that differ, the field must be found as far as y = "
                    + (float) (start + outwards * length) + ", which is too many wavelengths: "
                    + (gradient < 0
                            ? "waves come back from a turning line there. Give a profile whose gradient ends"
                            : "move the sources nearer"));
        }
        return new CutWindow(outwards, start, start + outwards * length, phase, digits);
    }

    /** The distance by which the waves have decayed, if that is less than some other. */
    private static double faded(Complex squared, double gradient, double reach, double digits, double most) {
        double first = Math.abs(ComplexMath.sqrt(squared).im()), distance = 0;
        double shortest = STEP / Math.max(Math.sqrt(squared.abs()), Math.max(Math.cbrt(Math.abs(gradient)), 1 / reach));
        for (double decay = 0; decay < digits && distance < most; ) {
            double step = shortest + STEP * distance, middle = distance + step / 2;
            double rate =
                    Math.abs(ComplexMath.sqrt(squared.plus(gradient * middle)).im());
            // Beside the wave of a distant source, only the extra length of the way counts.
            decay += step * (Math.min(rate, first) * middle / Math.hypot(reach, middle) + Math.max(0, rate - first));
            distance += step;
        }
        return Math.min(distance, most);
    }

    /** Whether a height is beyond the start. */
    public boolean holds(double y) {
        return outwards * (y - start) > 0;
    }

    /** At a height beyond the start. */
    public double weight(double y) {
        return Erf.erfc(Math.sqrt(digits) * (2 * phase.at(outwards * (y - start)) / (RADIANS_FOR_DIGIT * digits) - 1))
                / 2;
    }
}
