package org.stratawave.internal.kernel.stratified;

import java.util.stream.IntStream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.spectral.HorizontalWaves;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;

/**
 * Sums a rule at targets that have few others at their height, as a {@link VerticalSweep} passes each. Keeping the amplitudes of all
 * those heights would take longer than using them.
 *
 * @param xs by target
 * @param byHeight the targets at each of the sweep's heights
 * @param turn −1 if x is counted leftwards
 */
record PassingSum(VerticalSweep sweep, double[] xs, int[][] byHeight, int turn, Targets.Quantity quantity) {
    static PassingSum of(
            VerticalSweep sweep, double[] xs, DistinctCoordinates heights, int turn, Targets.Quantity quantity) {
        int[] counts = new int[heights.firsts.length];
        IntStream.of(heights.numbers).forEach(height -> counts[height]++);
        int[][] byHeight = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int k = 0; k < xs.length; k++) {
            byHeight[heights.numbers[k]][--counts[heights.numbers[k]]] = k;
        }
        return new PassingSum(sweep, xs, byHeight, turn, quantity);
    }

    /** By target. */
    FieldValues of(NodeBatch nodes, HorizontalWaves waves) {
        FieldValues result = FieldValues.zero(xs.length, quantity);
        int size = nodes.size();
        Column[] values = Column.zeros(waves.sides(), size),
                slopes = Column.zeros(result.hasGradient() ? waves.sides() : 0, size);
        Column terms = new Column(size);
        sweep.run(nodes, waves, (height, sums, solution) -> {
            for (int target : byHeight[height]) {
                waves.atTarget(xs[target], values, slopes);
                combine(sums, values, terms);
                Vectors.add(result.value(), target, terms.dot(solution.value, size));
                if (result.hasGradient()) {
                    Vectors.add(result.dy(), target, terms.dot(solution.slope, size));
                    combine(sums, slopes, terms);
                    Vectors.add(
                            result.dx(), target, terms.dot(solution.value, size).times(turn));
                }
            }
        });
        return result;
    }

    private static void combine(Column[] sums, Column[] waves, Column result) {
        Column.multiply(sums[0], waves[0], result, result.size());
        for (int side = 1; side < sums.length; side++) {
            result.addProducts(sums[side], waves[side], result.size());
        }
    }
}
