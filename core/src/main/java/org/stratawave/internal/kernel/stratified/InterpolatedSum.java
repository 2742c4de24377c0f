package org.stratawave.internal.kernel.stratified;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.spectral.HorizontalWaves;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.run.Parallel;

/**
 * A {@link HorizontalSum} for targets that crowd on a few heights, as those of a level map do. The sum is band-limited in x,
 * so it is taken at Gauss's nodes on equal panels, and interpolated.
 */
final class InterpolatedSum implements HorizontalSum {
    private static final GaussRule RULE = GaussRule.of(24);

    /** Interpolation must save at least this ratio of targets. */
    private static final double WORTHWHILE = 1.5;

    private final HorizontalSum.PointwiseSum targets;
    private final HorizontalSum.PointwiseSum nodes;
    private final double start;
    private final double width;
    private final int panels;

    private InterpolatedSum(HorizontalSum.PointwiseSum targets, double start, double width, int panels, int rows) {
        this.targets = targets;
        this.start = start;
        this.width = width;
        this.panels = panels;
        // Nodes at one x are in a row, so that they share their waves.
        int[] all = IntStream.range(0, panels * RULE.order * rows).toArray();
        nodes = new HorizontalSum.PointwiseSum(
                IntStream.of(all)
                        .map(k -> k / rows)
                        .mapToDouble(j -> start + width * (Math.floorDiv(j, RULE.order) + RULE.nodes[j % RULE.order]))
                        .toArray(),
                IntStream.of(all).map(k -> k % rows).toArray(),
                targets.turn(),
                all,
                FieldValues.zero(all.length, targets.result().quantity()));
    }

    /** The given sum itself, if that is as quick. The wavenumber is the greatest in the rule. */
    static HorizontalSum insteadOf(HorizontalSum.PointwiseSum targets, int rows, double wavenumber, double accuracy) {
        DoubleSummaryStatistics xs = DoubleStream.of(targets.xs()).summaryStatistics();
        // The error of n nodes on a panel of 2θ radians is below (eθ/2n)ⁿ.
        double radians = 4 * RULE.order / Math.E * Math.pow(accuracy, 1.0 / RULE.order),
                length = xs.getMax() - xs.getMin();
        double panels = Math.ceil(length * wavenumber / radians);
        return panels > 0 && WORTHWHILE * panels * RULE.order * rows < targets.xs().length
                ? new InterpolatedSum(targets, xs.getMin(), length / panels, (int) panels, rows)
                : targets;
    }

    @Override
    public void add(List<VerticalSweep.Amplitudes> batches, Function<NodeBatch, HorizontalWaves> waves) {
        nodes.add(batches, waves);
    }

    @Override
    public void finish() {
        int rows = nodes.xs().length / (panels * RULE.order);
        FieldValues known = nodes.result(), result = targets.result();
        Parallel.forRanges("", targets.xs().length, 8192, (from, to) -> {
            double[] basis = new double[RULE.order];
            for (int k = from; k < to; k++) {
                double place = (targets.xs()[k] - start) / width;
                int panel = Math.min(panels - 1, (int) place), first = panel * RULE.order * rows + targets.rows()[k];
                RULE.basis(place - panel, basis);
                interpolate(basis, known.value(), first, rows, result.value(), targets.places()[k]);
                if (result.hasGradient()) {
                    interpolate(basis, known.dx(), first, rows, result.dx(), targets.places()[k]);
                    interpolate(basis, known.dy(), first, rows, result.dy(), targets.places()[k]);
                }
            }
        });
    }

    private static void interpolate(
            double[] basis, double[] values, int first, int stride, double[] result, int target) {
        double re = 0, im = 0;
        for (int j = 0; j < basis.length; j++) {
            re += basis[j] * values[2 * (first + j * stride)];
            im += basis[j] * values[2 * (first + j * stride) + 1];
        }
        result[2 * target] += re;
        result[2 * target + 1] += im;
    }
}
