package org.stratawave.internal.modes.open;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PivotedLu;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A rational matrix function that interpolates samples on [−1, 1], in the Loewner form of Mayo and Antoulas (Linear Algebra Appl. 425, 2007). Its poles
 * come with their multiplicities. See "Resonances" in docs/method/radiation.md.
 */
final class LoewnerModel {
    /** The pencil is inverted here, in the upper half-plane, which has no true poles. */
    private static final Complex SHIFT = Complex.I;

    /** A divided difference magnifies the samples' noise about so much. */
    private static final double MAGNIFIED = 30;

    /** The share of the possible states that it needs. Near 1, there are too few samples. */
    final double fullness;

    private final List<Response> left = new ArrayList<>();
    private final List<Response> right = new ArrayList<>();
    private final int probes;

    /** The size of a usual sample. */
    private final double scale;

    /** Those of the whole pencil that are kept. */
    private final List<Integer> rows = new ArrayList<>();

    private final List<Integer> columns = new ArrayList<>();

    /** A square matrix at a real place, by source and then by receiver. */
    record Response(double place, Column[] matrix, double size) {
        static Response of(double place, Column[] matrix) {
            return new Response(
                    place,
                    matrix,
                    Stream.of(matrix)
                            .mapToDouble(each -> each.get(each.peak(0)).abs())
                            .max()
                            .orElseThrow());
        }
    }

    /** It uses so many of the sources and receivers. The samples ascend, and go to its two sides in turn, from the one that is named by 0 or 1. */
    LoewnerModel(List<Response> samples, int probes, int first, double noise) {
        this.probes = probes;
        IntStream.range(0, samples.size()).forEach(j -> (j % 2 == first ? left : right).add(samples.get(j)));
        scale = samples.stream().mapToDouble(Response::size).sorted().toArray()[samples.size() / 2];
        List<Integer> allRows = IntStream.range(0, left.size() * probes).boxed().toList(),
                allColumns = IntStream.range(0, right.size() * probes).boxed().toList();
        eliminate(matrix(allRows, allColumns, Complex.ONE, SHIFT.unaryMinus()), MAGNIFIED * noise);
        fullness = (double) rows.size() / Math.min(allRows.size(), allColumns.size());
    }

    /** A sample beside a sharp pole is large, and so is its noise. */
    private double weight(Response sample) {
        return Math.min(1, scale / sample.size);
    }

    /** Part of the shifted Loewner matrix times one factor, plus the plain one times another. */
    private Column[] matrix(List<Integer> someRows, List<Integer> someColumns, Complex ofShifted, Complex ofPlain) {
        Column[] result = Column.zeros(someColumns.size(), someRows.size());
        for (int j = 0; j < result.length; j++) {
            Response second = right.get(someColumns.get(j) / probes);
            int source = someColumns.get(j) % probes;
            for (int i = 0; i < someRows.size(); i++) {
                Response first = left.get(someRows.get(i) / probes);
                int receiver = someRows.get(i) % probes;
                Complex difference = first.matrix[source]
                        .get(receiver)
                        .times(ofShifted.times(first.place).plus(ofPlain))
                        .minus(second.matrix[source]
                                .get(receiver)
                                .times(ofShifted.times(second.place).plus(ofPlain)));
                result[j].set(
                        i, difference.times(weight(first) * weight(second) / (scale * (first.place - second.place))));
            }
        }
        return result;
    }

    /** Gaussian elimination with complete pivoting chooses the rows and columns, until only noise is left. */
    private void eliminate(Column[] rest, double noise) {
        while (rows.size() < Math.min(rest.length, rest[0].size())) {
            double[] peaks = Stream.of(rest)
                    .mapToDouble(each -> -each.square(each.peak(0)))
                    .toArray();
            int column = SortedIndices.byKey(rest.length, j -> peaks[j])[0], row = rest[column].peak(0);
            if (-peaks[column] < noise * noise) {
                return;
            }
            rows.add(row);
            columns.add(column);
            Column pivot = rest[column].part(0, rest[column].size());
            for (Column each : rest) {
                each.add(each.get(row).div(pivot.get(row)).unaryMinus(), pivot, pivot.size());
            }
        }
    }

    /** Those below the shift. The complex matrix is written as a real one of twice the size, whose eigenvalues also hold the conjugates. */
    List<Complex> poles() {
        int rank = rows.size();
        Column[] ratio = solved(SHIFT, matrix(rows, columns, Complex.ZERO, Complex.ONE));
        DMatrixRMaj real = new DMatrixRMaj(2 * rank, 2 * rank);
        for (int j = 0; j < rank; j++) {
            for (int i = 0; i < rank; i++) {
                real.set(2 * i, 2 * j, ratio[j].re()[i]);
                real.set(2 * i, 2 * j + 1, -ratio[j].im()[i]);
                real.set(2 * i + 1, 2 * j, ratio[j].im()[i]);
                real.set(2 * i + 1, 2 * j + 1, ratio[j].re()[i]);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(2 * rank, false, false);
        Require.that(eigen.decompose(real), "the resonances could not be resolved");
        return IntStream.range(0, 2 * rank)
                .mapToObj(eigen::getEigenvalue)
                .filter(value -> value.imaginary > 0)
                .map(value -> SHIFT.plus(Complex.ONE.div(new Complex(value.real, value.imaginary))))
                .toList();
    }

    private Column[] solved(Complex place, Column[] sides) {
        Column[] copies =
                Stream.of(sides).map(each -> each.part(0, each.size())).toArray(Column[]::new);
        new PivotedLu(new Block(matrix(rows, columns, Complex.ONE, place.unaryMinus()), rows.size()), "").solve(copies);
        return copies;
    }

    /** About the size of a pole's residue, relative to a usual sample. */
    double residue(Complex pole) {
        double step = 1e-8;
        Column side = new Column(rows.size()), reading = new Column(rows.size());
        for (int k = 0; k < rows.size(); k++) {
            Response first = left.get(rows.get(k) / probes), second = right.get(columns.get(k) / probes);
            side.set(k, first.matrix[0].get(rows.get(k) % probes).times(weight(first) / scale));
            reading.set(k, second.matrix[columns.get(k) % probes].get(0).times(weight(second) / scale));
        }
        Complex ahead = reading.dot(solved(pole.plus(step), new Column[] {side})[0], side.size()),
                behind = reading.dot(solved(pole.minus(step), new Column[] {side})[0], side.size());
        return ahead.minus(behind).abs() * step / 2;
    }

    /** By the places of some samples, the strengths of the sources whose solutions add up to the field of a pole. */
    Map<Double, Column> nullVector(Complex pole, int seed) {
        Column start = solved(pole, new Column[] {Column.of(Vectors.random(rows.size(), seed))})[0];
        // A second step of inverse iteration, since the pole may be that of another model.
        Column image = new Column(rows.size());
        image.addCombination(
                start,
                matrix(rows, columns, Complex.ZERO, Complex.of(1 / start.norm())),
                0,
                rows.size(),
                0,
                rows.size());
        Column vector = solved(pole, new Column[] {image})[0];
        Map<Double, Column> strengths = new TreeMap<>();
        for (int k = 0; k < columns.size(); k++) {
            Response sample = right.get(columns.get(k) / probes);
            strengths
                    .computeIfAbsent(sample.place, place -> new Column(probes))
                    .set(columns.get(k) % probes, vector.get(k).times(weight(sample) / vector.norm()));
        }
        return strengths;
    }
}
