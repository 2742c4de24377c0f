package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;

/** One segment's pass up and pass down, which carry every strip of sources to the strips of targets that are clear of it. */
final class UpDownPass {
    final PathSegment segment;

    private final SweepPlan plan;
    private final int size;
    private final Span sources;
    private final Span targets;
    private final ColumnLoan kept;
    private final CauchyData[] arriving;

    /** The strips from one up to, but not including, another. */
    private record Span(int from, int to) {
        Span(Strips strips, Heights others, double reach) {
            this(strips.endingBelow(others.bottom() - reach), strips.beginningBelow(others.top() + reach));
        }

        int size() {
            return to - from;
        }
    }

    /** Its spectra are borrowed, in columns of some capacity, until it is closed. */
    UpDownPass(SweepPlan plan, PathSegment segment, int capacity, TargetSum receiver) {
        this.plan = plan;
        this.segment = segment;
        size = segment.size();
        double reach = plan.reach(segment.xi.get(0).re());
        sources = new Span(plan.sources(), plan.targets().extent(), reach);
        targets = sources.size() == 0
                ? sources
                : new Span(plan.targets(), plan.sources().extent(), reach);
        arriving = new CauchyData[targets.size()];
        kept = new ColumnLoan(capacity);
        Arrays.setAll(arriving, k -> receiver.blank(kept));
        if (targets.size() > 0) {
            ColumnLoan working = new ColumnLoan(capacity);
            sweep(working);
            working.giveBack();
        }
    }

    void close() {
        kept.giveBack();
    }

    /** The weighted spectrum at a strip of targets, or null if it is negligible. */
    @Nullable
    CauchyData at(int strip) {
        return strip >= targets.from && strip < targets.to ? arriving[strip - targets.from] : null;
    }

    private void sweep(ColumnLoan loan) {
        double[] heights = IntStream.range(0, sources.size() + targets.size())
                .mapToDouble(k -> k < sources.size()
                        ? plan.sources().middle(sources.from + k)
                        : plan.targets().middle(targets.from + k - sources.size()))
                .sorted()
                .distinct()
                .toArray();
        StripBasis basis = plan.basis(segment);
        double base = (heights[0] + heights[heights.length - 1]) / 2;
        List<LinearProfile.Waves> waves = segment.xi.stream()
                .map(xi -> plan.medium().outgoing().at(xi, base))
                .toList();
        RiccatiMarch up = new RiccatiMarch(heights, 1, segment, waves, basis, loan),
                down = new RiccatiMarch(heights, -1, segment, waves, basis, loan);
        SourceMoments moments = new SourceMoments(plan, segment, basis);
        CauchyData[] leaving = new CauchyData[sources.size()];
        for (int k = 0; k < leaving.length; k++) {
            Parallel.stopIfInterrupted();
            leaving[k] = moments.of(sources.from + k, loan);
        }
        carry(heights, 1, up, down, leaving);
        carry(heights, -1, down, up, leaving);
    }

    /** The sources act on the wave of the march that goes their way, and arrive as the wave of the other one. */
    private void carry(double[] heights, int way, RiccatiMarch own, RiccatiMarch other, CauchyData[] leaving) {
        RunningSum sum = new RunningSum(own, way), onward = new RunningSum(own, way);
        Column weights = new Column(size), factor = new Column(size), amplitude = new Column(size);
        for (int m = 0; m < size; m++) {
            weights.set(m, segment.weights.get(m).times(way));
        }
        int joined = 0;
        for (int k = 0; k < targets.size(); k++) {
            int strip = way > 0 ? targets.from + k : targets.to - 1 - k, before = joined;
            int clear = way > 0 ? plan.firstLevel(strip) - sources.from : sources.to - plan.endLevel(strip);
            for (; joined < Math.min(clear, sources.size()); joined++) {
                int source = way > 0 ? joined : sources.size() - 1 - joined;
                sum.join(Arrays.binarySearch(heights, plan.sources().middle(sources.from + source)), leaving[source]);
            }
            if (joined > before) {
                onward.copy(sum);
            }
            if (joined > 0) {
                int station = Arrays.binarySearch(heights, plan.targets().middle(strip));
                onward.moveTo(station);
                factor.copy(own.slopes[station], 1, size);
                factor.add(-1, 0, other.slopes[station], 0, size);
                RiccatiMarch.invert(factor, amplitude.re());
                Column.multiply(factor, weights, factor, size);
                CauchyData field = arriving[strip - targets.from];
                Column.multiply(factor, onward.right, amplitude, size);
                arrive(amplitude, other.slopes[station], field.rightEven(), field.rightOdd());
                Column.multiply(factor, onward.left, amplitude, size);
                arrive(amplitude, other.slopes[station], field.leftEven(), field.leftOdd());
            }
        }
    }

    private void arrive(Column amplitude, Column slope, Column even, Column odd) {
        even.add(1, 0, amplitude, 0, size);
        odd.addProducts(amplitude, slope, Math.min(size, odd.size()));
    }

    /** What some sources radiate through a march's wave, which is scaled to 1 at the present station. */
    private final class RunningSum {
        final Column right = new Column(size);
        final Column left = new Column(size);
        private final RiccatiMarch march;
        private final int way;
        private int station;

        RunningSum(RiccatiMarch march, int way) {
            this.march = march;
            this.way = way;
            station = way > 0 ? 0 : march.ratios.length - 1;
        }

        void moveTo(int later) {
            while (station != later) {
                station += way;
                Column.multiply(right, march.ratios[station], right, size);
                Column.multiply(left, march.ratios[station], left, size);
            }
        }

        void join(int at, CauchyData moments) {
            moveTo(at);
            right.add(1, 0, moments.rightEven(), 0, size);
            right.addProducts(moments.rightOdd(), march.slopes[at], size);
            left.add(1, 0, moments.leftEven(), 0, size);
            left.addProducts(moments.leftOdd(), march.slopes[at], size);
        }

        void copy(RunningSum other) {
            right.paste(0, other.right);
            left.paste(0, other.left);
            station = other.station;
        }
    }
}
