package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Heights;

/**
 * The sources and targets of one sum, with x counted from the middle of the sources. A few probes follow the targets. They are
 * summed as those are, and then again along a second path.
 */
final class SumLayout {
    static final int PROBES = 3;

    /** From the bottom up, at their own places. */
    final Emitter[] sources;

    final double halfWidth;
    final double[] xs;
    final double[] ys;
    final double[] yRests;
    final @Nullable Lattice lattice;
    private final Targets targets;
    private final int[] chosen;
    private final double centre;
    private final double[] sourceHeights;

    SumLayout(Emitter[] given, Targets targets, int[] chosen) {
        this.targets = targets;
        this.chosen = chosen;
        lattice = targets.lattice();
        sources = given.clone();
        Arrays.sort(sources, Comparator.comparing(Emitter::position, DoubleDoublePoint.UPWARDS));
        DoubleSummaryStatistics across =
                Stream.of(sources).mapToDouble(source -> source.position().x()).summaryStatistics();
        centre = (across.getMin() + across.getMax()) / 2;
        halfWidth = (across.getMax() - across.getMin()) / 2;
        sourceHeights =
                Stream.of(sources).mapToDouble(source -> source.position().y()).toArray();
        xs = new double[chosen.length + PROBES];
        ys = new double[xs.length];
        yRests = new double[xs.length];
        for (int k = 0; k < chosen.length; k++) {
            DoubleDoublePoint point = targets.point(chosen[k]);
            xs[k] = (point.x() - centre) + point.xRest();
            ys[k] = point.y();
            yRests[k] = point.yRest();
        }
        DoubleSummaryStatistics heights = Arrays.stream(ys, 0, chosen.length).summaryStatistics();
        ys[chosen.length] = heights.getMin();
        ys[chosen.length + 1] = heights.getMax();
        ys[chosen.length + 2] = sourceHeights[sourceHeights.length / 2];
    }

    /** Puts the probes so far to the right of the sources. */
    void placeProbes(double gap) {
        Arrays.fill(xs, chosen.length, xs.length, halfWidth + gap);
    }

    int[] probes() {
        return IntStream.range(chosen.length, xs.length).toArray();
    }

    boolean isProbe(int target) {
        return target >= chosen.length;
    }

    /** With the probes. */
    int size() {
        return xs.length;
    }

    DoubleDoublePoint point(int target) {
        return isProbe(target)
                ? new DoubleDoublePoint(centre + xs[target], ys[target], 0, 0)
                : targets.point(chosen[target]);
    }

    /** On the lattice. */
    int column(int target) {
        return chosen[target] % Objects.requireNonNull(lattice).columns();
    }

    double columnX(int column) {
        return Objects.requireNonNull(lattice).x(column) - centre;
    }

    /** With x counted from somewhere, rightwards (1) or leftwards (−1). */
    Emitter[] sourcesFrom(double origin, int turn) {
        return Stream.of(sources)
                .map(each -> {
                    DoubleDoublePoint at = each.position();
                    DoubleDoublePoint moved = new DoubleDoublePoint(
                            turn * (((at.x() - centre) + at.xRest()) - origin), at.y(), 0, at.yRest());
                    return new Emitter(
                            moved,
                            turn * each.nx(),
                            each.ny(),
                            each.chargeRe(),
                            each.chargeIm(),
                            each.dipoleRe(),
                            each.dipoleIm(),
                            0);
                })
                .toArray(Emitter[]::new);
    }

    /** How far a target is beside all the sources, or zero. */
    double gap(int target) {
        return Math.max(0, Math.abs(xs[target]) - halfWidth);
    }

    /** No source is nearer than this, both in x and in y. */
    double distance(int target) {
        int found = Arrays.binarySearch(sourceHeights, ys[target]), above = found >= 0 ? found : -found - 1;
        double over = above < sourceHeights.length ? sourceHeights[above] - ys[target] : Double.POSITIVE_INFINITY;
        return Math.max(gap(target), above > 0 ? Math.min(over, ys[target] - sourceHeights[above - 1]) : over);
    }

    /** The greatest distance in x from a source. */
    double range(int[] some) {
        double range = 0;
        for (int target : some) {
            range = Math.max(range, Math.abs(xs[target]));
        }
        return range + halfWidth;
    }

    Heights sourceHeights() {
        return new Heights(sourceHeights[0], sourceHeights[sourceHeights.length - 1]);
    }

    /** Those of the sources and some targets. */
    Heights heights(int[] some) {
        double bottom = sourceHeights[0], top = sourceHeights[sourceHeights.length - 1];
        for (int target : some) {
            bottom = ys[target] < bottom ? ys[target] : bottom;
            top = ys[target] > top ? ys[target] : top;
        }
        return new Heights(bottom, top);
    }
}
