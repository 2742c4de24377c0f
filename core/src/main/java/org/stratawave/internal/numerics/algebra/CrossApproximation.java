package org.stratawave.internal.numerics.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Complex;

/**
 * A block as a short sum of columns times rows, in single precision, by cross approximation. What is left of its product
 * with a random vector shows which row to take next, and when to stop.
 */
record CrossApproximation(List<float[]> columns, List<float[]> rows) {

    /** Leaves out what is this small even beside a block of zeros. A diagonal entry is about 1. */
    private static final double NEGLIGIBLE = 1e-10;

    /** What each cross needs only while it is being made. */
    private static final class Buffers {
        final double[] row;
        final double[] scaled;
        final double[] column;
        final SinglePrecisionSum known;

        Buffers(int height, int width) {
            row = new double[2 * width];
            scaled = new double[2 * width];
            column = new double[2 * height];
            known = new SinglePrecisionSum(new float[2 * Math.max(height, width)]);
        }

        void subtract(double[] line, List<float[]> vectors, float[] factors) {
            known.add(vectors, 1, factors, 0, line.length / 2);
            known.subtractFrom(line);
        }
    }

    /** From the block's interleaved columns; or null if it would hardly be smaller than they are. */
    static @Nullable CrossApproximation of(List<double[]> block, double accuracy) {
        int height = block.get(0).length / 2, width = block.size();
        double[] probe = Vectors.random(width, 0), left = new double[2 * height];
        LinearCombination product = new LinearCombination(height);
        for (int j = 0; j < width; j++) {
            product.add(probe[2 * j], probe[2 * j + 1], block.get(j));
        }
        product.moveTo(left, 0);
        double goal = accuracy * Vectors.norm(left) + NEGLIGIBLE;
        CrossApproximation crosses = new CrossApproximation(new ArrayList<>(), new ArrayList<>());
        Buffers buffers = new Buffers(height, width);
        while (!(Vectors.norm(left) <= goal)) {
            if (crosses.rows.size() >= 0.7 * height * width / (height + width)
                    || !crosses.extend(block, probe, left, buffers)) {
                return null;
            }
        }
        return crosses;
    }

    /** Adds a cross and takes it from what is left, unless only rounding is left of the worst row. */
    private boolean extend(List<double[]> block, double[] probe, double[] left, Buffers buffers) {
        int i = peak(left);
        double[] row = buffers.row, scaled = buffers.scaled, column = buffers.column;
        for (int j = 0; j < block.size(); j++) {
            row[2 * j] = block.get(j)[2 * i];
            row[2 * j + 1] = block.get(j)[2 * i + 1];
        }
        buffers.subtract(row, rows, SinglePrecisionVectors.across(columns, i));
        int j = peak(row);
        Complex inverse = Complex.ONE.div(Vectors.get(row, j));
        if (!inverse.isFinite()) {
            return false;
        }
        System.arraycopy(block.get(j), 0, column, 0, column.length);
        Arrays.fill(scaled, 0);
        buffers.subtract(column, columns, SinglePrecisionVectors.across(rows, j));
        Vectors.add(inverse, row, scaled);
        Vectors.add(Vectors.dot(scaled, probe).unaryMinus(), column, left);
        columns.add(SinglePrecisionVectors.rounded(column));
        rows.add(SinglePrecisionVectors.rounded(scaled));
        return true;
    }

    private static int peak(double[] line) {
        int peak = 0;
        double greatest = 0;
        for (int k = 0; k < line.length; k += 2) {
            double square = line[k] * line[k] + line[k + 1] * line[k + 1];
            if (square > greatest) {
                greatest = square;
                peak = k / 2;
            }
        }
        return peak;
    }
}
