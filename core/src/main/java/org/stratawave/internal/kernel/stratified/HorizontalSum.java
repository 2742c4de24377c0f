package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.function.Function;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.spectral.HorizontalWaves;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;

/** Sums the waves of a rule at some targets, given their amplitudes at each height. */
interface HorizontalSum {
    /** Adds the terms of some batches, on all threads. */
    void add(List<VerticalSweep.Amplitudes> batches, Function<NodeBatch, HorizontalWaves> waves);

    /** Adds the sums to the targets' values. */
    void finish();

    /**
     * Each target with its own x.
     *
     * @param rows the number of each one's height
     * @param turn −1 if x is counted leftwards
     * @param places where their values go
     */
    record PointwiseSum(double[] xs, int[] rows, int turn, int[] places, FieldValues result) implements HorizontalSum {
        @Override
        public void add(List<VerticalSweep.Amplitudes> batches, Function<NodeBatch, HorizontalWaves> waves) {
            Parallel.forRanges("", xs.length, Math.min(512, xs.length / 4 + 16), (from, to) -> {
                for (VerticalSweep.Amplitudes batch : batches) {
                    add(batch, waves.apply(batch.nodes()), from, to);
                    Parallel.stopIfInterrupted();
                }
            });
        }

        private void add(VerticalSweep.Amplitudes batch, HorizontalWaves waves, int from, int to) {
            int size = batch.nodes().size();
            Column[] values = Column.zeros(waves.sides(), size),
                    slopes = Column.zeros(result.hasGradient() ? waves.sides() : 0, size);
            for (int k = from; k < to; k++) {
                if (k == from || xs[k] != xs[k - 1]) {
                    waves.atTarget(xs[k], values, slopes);
                }
                for (int side = 0; side < values.length; side++) {
                    Column amplitudes = batch.values()[rows[k]][side];
                    Vectors.add(result.value(), places[k], amplitudes.dot(values[side], size));
                    if (result.hasGradient()) {
                        Vectors.add(
                                result.dx(),
                                places[k],
                                amplitudes.dot(slopes[side], size).times(turn));
                        Vectors.add(result.dy(), places[k], batch.slopes()[rows[k]][side].dot(values[side], size));
                    }
                }
            }
        }

        @Override
        public void finish() {}
    }
}
