package org.stratawave.internal.operator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.LinearOperator;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Some rows that are never stored: each product is a field that the columns radiate to the rows' sites, with the near
 * corrections. For a few rows on columns of their own that is far quicker than filling them.
 */
public final class SummedRows implements LinearOperator {
    private final Equations equations;
    private final int size;
    private final Map<Integer, List<MatrixLine>> rows;
    private final Map<Integer, List<MatrixLine>> columns;
    private final SparseCorrections corrections;

    public SummedRows(NystromMatrix matrix) {
        MatrixStack stack = new MatrixStack(List.of(matrix));
        equations = matrix.equations();
        size = matrix.rows().size();
        rows = stack.rows().byRegion();
        columns = stack.columns().byRegion();
        corrections = new SparseCorrections(stack);
    }

    @Override
    public double[] apply(double[] vector) {
        double[] product = new double[2 * size];
        for (int row = 0; row < size; row++) {
            Vectors.set(product, row, corrections.added(row, vector));
        }
        rows.forEach((region, own) -> addPlain(
                equations.greens().get(region), own, columns.getOrDefault(region, List.of()), vector, product));
        return product;
    }

    private void addPlain(
            Green green, List<MatrixLine> own, List<MatrixLine> sources, double[] vector, double[] product) {
        Emitter[] emitters = sources.stream()
                .map(line -> line.radiating(Vectors.get(vector, line.place())))
                .toArray(Emitter[]::new);
        Targets targets = Targets.at(
                own.stream().map(line -> line.site().position()).toList(),
                own.stream().anyMatch(MatrixLine::hasNormal) ? Targets.Quantity.GRADIENT : Targets.Quantity.VALUE);
        FieldValues field = FieldValues.forAll(targets);
        green.sum(emitters, targets, targets.all(), field);
        int[] places = sources.stream().mapToInt(MatrixLine::place).toArray();
        Parallel.forRanges("", own.size(), 16, (from, to) -> {
            PairSum dropped = new PairSum(green, emitters, field).subtracting();
            for (int i = from; i < to; i++) {
                for (int column : corrections.dropped(own.get(i).place())) {
                    int source = Arrays.binarySearch(places, column);
                    if (source >= 0) {
                        dropped.add(i, targets.point(i), source);
                    }
                }
            }
            dropped.finish();
        });
        for (int i = 0; i < own.size(); i++) {
            MatrixLine line = own.get(i);
            Complex slope = line.hasNormal() ? field.along(line.site().normal(), i) : Complex.ZERO;
            Vectors.add(
                    product,
                    line.place(),
                    line.value().times(field.at(i)).plus(line.normal().times(slope)));
        }
    }
}
