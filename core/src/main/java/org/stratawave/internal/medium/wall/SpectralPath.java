package org.stratawave.internal.medium.wall;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.medium.Heights;
import org.stratawave.internal.medium.Wall;
import org.stratawave.internal.medium.linear.VerticalWaves;
import org.stratawave.internal.quadrature.GaussRule;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A quadrature rule for the reflection from ξ = 0 to the split. It leaves 0 at −45°, runs beneath the poles, comes
 * back to the real axis past them, and ends early where nothing reaches a wall and returns.
 */
final class SpectralPath {
    /** The depth times the range. The cosine grows by e to this power, which costs two digits. */
    private static final double DIP = 4.5;
    /** It reaches rounding level on a panel twice as long as the poles are far, or 3.5 times as far out as it starts. */
    private static final GaussRule RULE = GaussRule.of(20);

    private static final double GROWTH = 3.5;
    private static final GaussRule LONG_RULE = GaussRule.of(40);
    /** The radians of cosine that each rule integrates to rounding level. */
    private static final double RADIANS = 22;

    private static final double LONG_RADIANS = 76;
    /** An echo that has decayed by e to this power is left out. */
    private static final double FAINT = 40;
    /** Gauss's rule squares the error of interpolation. */
    private static final double RESOLVED = 1e-7;
    /** A mode with a smaller share of the wavenumber is at cut-off: rounding k² changes it in the eighth digit. */
    private static final double CUT_OFF = 1e-4;
    /** The range in radians. A field takes some seconds at this one. */
    private static final double FARTHEST = 1e6;

    /** A node, and its weight. */
    record Node(Echo echo, Complex weight) {}

    /**
     * What a rule must serve.
     *
     * @param range the greatest horizontal distance
     */
    record Extent(double range, Heights targets, Heights sources) {}

    private final WalledMedium medium;
    private final Split split;
    private final Extent extent;
    private final List<Node> nodes = new ArrayList<>();
    private boolean ended;

    private SpectralPath(WalledMedium medium, Extent extent) {
        this.medium = medium;
        this.extent = extent;
        split = medium.split;
    }

    static List<Node> of(WalledMedium medium, Extent extent) {
        Require.that(
                extent.range * medium.split.at() < FARTHEST * Split.MARGIN,
                "with a wall, points may be at most 150,000 wavelengths apart, or in a narrow duct 60,000 times its height");
        SpectralPath path = new SpectralPath(medium, extent);
        path.lay();
        return path.nodes;
    }

    private void lay() {
        double depth = Math.min(DIP / extent.range, split.clear() / 6);
        descend(depth);
        // Too near the split, the way back to the axis would leave a sliver.
        double back = split.clear() > 0.9 * split.at() ? split.at() : split.clear();
        int count = (int) Math.ceil((back - depth) / (2 * depth));
        for (int k = 0; k < count && !ended; k++) {
            double step = (back - depth) / count;
            add(new Complex(depth + k * step, -depth), new Complex(depth + (k + 1) * step, -depth), RULE);
        }
        add(new Complex(back, -depth), Complex.of(back), RULE);
        for (double from = back; from < split.at() && !ended; ) {
            // Decay with height counts like oscillation, up to the height from which nothing returns.
            double spread = Math.hypot(extent.range, Math.min(height(), 1.5 * FAINT / from));
            double to = Math.min(Math.min(split.at(), from + LONG_RADIANS / spread), 1.8 * from);
            add(Complex.of(from), Complex.of(to), (to - from) * spread > RADIANS ? LONG_RULE : RULE);
            from = to;
        }
    }

    /** The longest way from a source to a wall and on to a target. */
    private double height() {
        double longest = Double.MIN_NORMAL;
        for (Wall wall : medium.walls()) {
            longest = Math.max(longest, farthest(wall, extent.targets) + farthest(wall, extent.sources));
        }
        return longest;
    }

    private static double farthest(Wall wall, Heights range) {
        return Math.max(wall.gap(range.bottom()), wall.gap(range.top()));
    }

    /** The panels shrink towards 0 until they resolve steep rays, their echo from the turning line, and every mode. */
    private void descend(double depth) {
        double gradient = Math.abs(medium.linear.gradient());
        double echo = gradient == 0 ? split.wavenumber() : Math.sqrt(gradient / split.wavenumber());
        double steep = Math.max(DIP / height(), Math.sqrt(2 * medium.leastRate() / height()));
        List<Double> marks = new ArrayList<>(List.of(depth));
        for (double mark = depth; mark > Math.min(echo, steep) || !resolvesModes(mark); ) {
            Require.that(
                    mark > CUT_OFF * Math.min(Math.min(echo, steep), split.wavenumber()) || resolvesModes(mark),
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
        double[] values = new double[2 * RULE.order];
        for (int j = 0; j < RULE.order; j++) {
            Vectors.set(
                    values,
                    j,
                    medium.echo(new Complex(mark, -mark).times(RULE.nodes[j])).atWalls());
        }
        return RULE.tail(values, 0) <= RESOLVED * Vectors.largest(values);
    }

    private void add(Complex from, Complex to, GaussRule rule) {
        ended = ended || isFaint(from.re());
        for (int j = 0; j < rule.order && !ended; j++) {
            Complex step = to.minus(from);
            nodes.add(new Node(medium.echo(from.plus(step.times(rule.nodes[j]))), step.times(rule.weights[j])));
        }
    }

    private boolean isFaint(double xi) {
        VerticalWaves waves = new VerticalWaves(
                medium.linear, Complex.of(xi), medium.walls().get(0).height());
        return medium.walls().stream()
                .allMatch(wall -> decay(waves, wall, extent.targets) + decay(waves, wall, extent.sources) > FAINT);
    }

    private static double decay(VerticalWaves waves, Wall wall, Heights range) {
        double nearest = wall.up() > 0 ? range.bottom() : range.top();
        return wall.gap(nearest) > 0 ? waves.exponent(wall.height(), nearest).re() : 0;
    }
}
