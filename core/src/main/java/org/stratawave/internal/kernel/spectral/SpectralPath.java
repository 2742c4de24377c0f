package org.stratawave.internal.kernel.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A quadrature rule for ∫ f(ξ)·cos(ξ·Δx) dξ from 0 to a split. It leaves 0 at −45°, runs beneath the poles, comes back
 * to the real axis past them, and ends early if f has died away.
 */
public final class SpectralPath {
    /** The depth times the range. The cosine grows by e to this power, which costs two digits. */
    private static final double DIP = 4.5;
    /** It reaches rounding level on a panel twice as long as the poles are far, or at 45° to them and 4.4 times as far out as it starts. */
    private static final GaussRule RULE = GaussRule.of(20);

    private static final double GROWTH = 4.4;

    /** It does so on a panel 4.4 times as long as the poles are far, or on so many radians of cosine. */
    private static final GaussRule LONG_RULE = GaussRule.of(40);

    private static final double LONG_PANEL = 4.4;
    private static final double LONG_RADIANS = 76;
    /** What has decayed by e to this power is left out. */
    public static final double FAINT = 40;
    /** Gauss's rule squares the error of interpolation. */
    private static final double RESOLVED = 1e-7;
    /** A mode with a smaller share of the wavenumber is at cut-off: rounding k² changes it in the eighth digit. */
    private static final double CUT_OFF = 1e-4;
    /** The range times the split. A field takes some seconds at this one. */
    private static final double FARTHEST = 2.5e6;

    /** A node, and its weight. */
    public record SpectralNode(Complex xi, Complex weight) {}

    /**
     * Where an integrand varies.
     *
     * @param split where the path ends
     * @param last the real part of the last singularity near the real axis
     * @param clear where the path may come back to the real axis
     * @param height the longest way up and down that a wave may take
     * @param evanescent below this ξ, waves that go almost straight up and down change little
     */
    public record Scales(double split, double last, double clear, double height, double evanescent) {}

    /** What a path must know of its integrand. */
    public interface Integrand {
        /** Interleaved values of a function that has all its poles. */
        double[] probe(List<Complex> xi);

        /** Whether it is nothing from a real ξ on. */
        boolean isFaint(double xi);
    }

    private final Integrand integrand;
    private final Scales scales;
    private final double range;
    private final List<SpectralNode> nodes = new ArrayList<>();
    private boolean ended;

    private SpectralPath(Integrand integrand, Scales scales, double range) {
        this.integrand = integrand;
        this.scales = scales;
        this.range = range;
    }

    /** For horizontal distances up to the range. The real parts of the nodes ascend. */
    public static List<SpectralNode> of(Integrand integrand, Scales scales, double range) {
        Require.that(
                range * scales.split < FARTHEST,
                "with walls or layers, points may be at most 150,000 wavelengths apart, or in a narrow duct 60,000 times its height");
        SpectralPath path = new SpectralPath(integrand, scales, range);
        path.lay();
        return path.nodes;
    }

    private void lay() {
        // Too near the split, the way back to the axis would leave a sliver.
        double back = scales.clear > 0.9 * scales.split ? scales.split : scales.clear;
        // The way back must keep clear of the last pole.
        double depth = Math.min(DIP / range, Math.min(back / 2, 2.2 * (scales.clear - scales.last)));
        descend(depth);
        boolean brief = back - depth <= 2 * depth;
        int count = (int) Math.ceil((back - depth) / (depth * (brief ? 2 : LONG_PANEL)));
        for (int k = 0; k < count && !ended; k++) {
            double step = (back - depth) / count;
            add(
                    new Complex(depth + k * step, -depth),
                    new Complex(depth + (k + 1) * step, -depth),
                    brief ? RULE : LONG_RULE);
        }
        // The first panel slants up to the axis.
        for (Complex from = new Complex(back, -depth); (from.re() < scales.split || from.im() < 0) && !ended; ) {
            // Decay with height counts like oscillation, up to the height from which nothing returns.
            double spread = Math.hypot(range, Math.min(scales.height, FAINT / from.re()));
            double length = Math.min(
                    LONG_RADIANS / spread, 2.4 * from.minus(scales.last).abs());
            Complex to = Complex.of(Math.min(
                    scales.split, from.re() + Math.sqrt(Math.max(0, length * length - from.im() * from.im()))));
            add(from, to, ruleFor(to.minus(from).abs() * spread));
            from = to;
        }
    }

    /** One that integrates so many radians of cosine to rounding level. */
    private static GaussRule ruleFor(double radians) {
        return GaussRule.of((int) Math.max(
                RULE.order, Math.min(LONG_RULE.order, Math.ceil(radians / 4 + 5.15 * Math.cbrt(radians)))));
    }

    /** The panels shrink towards 0 until they resolve the steep waves and every mode. */
    private void descend(double depth) {
        List<Double> marks = new ArrayList<>(List.of(depth));
        for (double mark = depth; mark > scales.evanescent || !resolvesModes(mark); ) {
            Require.that(
                    mark > CUT_OFF * Math.min(scales.evanescent, scales.split / 2),
                    "a guided wave is exactly at its cut-off, where the field is infinite: change the energy a little");
            mark /= GROWTH;
            marks.add(0, mark);
        }
        double from = 0;
        for (double mark : marks) {
            add(new Complex(from, -from), new Complex(mark, -mark), RULE);
            from = mark;
        }
    }

    private boolean resolvesModes(double mark) {
        double[] values = integrand.probe(DoubleStream.of(RULE.nodes)
                .mapToObj(new Complex(mark, -mark)::times)
                .toList());
        return RULE.tail(values, 0) <= RESOLVED * Vectors.largest(values);
    }

    private void add(Complex from, Complex to, GaussRule rule) {
        ended = ended || integrand.isFaint(from.re());
        Complex step = to.minus(from);
        for (int j = 0; j < rule.order && !ended; j++) {
            nodes.add(new SpectralNode(from.plus(step.times(rule.nodes[j])), step.times(rule.weights[j])));
        }
    }
}
