package org.stratawave.internal.kernel.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.LinearCombination;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The rows of a lattice as sums of waves exp(±iξ(x − centre)), whose amplitudes depend on the row. A long run of nodes
 * at one depth is a Fourier sum; the others are multiplied out.
 */
public final class RowSums {
    /** For a shorter run, or row, the product is quicker. */
    private static final int LONG = 128;
    /** The most memory for the grids of a band of rows, and for the amplitudes or waves of a batch of nodes. */
    private static final double BAND_BYTES = 1 << 27;

    private static final double BATCH_BYTES = 1 << 24;

    /** The amplitudes of a batch of nodes. */
    public interface RowBatch {
        /** Sets those of exp(iξx) and exp(−iξx) on a row, given by its place in the band. Any thread may call it. */
        void fill(int row, Column forwards, Column backwards);
    }

    /** Makes the amplitudes of a range of the nodes, on a band of rows at some heights. */
    public interface Amplitudes {
        RowBatch of(int from, int to, double[] heights);
    }

    private final Lattice lattice;
    private final double centre;
    private final List<Complex> xi;
    private final Gridding gridding;

    public RowSums(Lattice lattice, double centre, List<Complex> xi) {
        this.lattice = lattice;
        this.centre = centre;
        this.xi = xi;
        gridding = new Gridding(lattice.columns());
    }

    /** Adds to the chosen points, which ascend. */
    public void add(int[] chosen, FieldValues result, Amplitudes amplitudes) {
        int columns = lattice.columns(), together = (int) Math.max(1, BAND_BYTES / (2 * gridding.gridBytes()));
        int[] rows = IntStream.of(chosen).map(i -> i / columns).distinct().toArray();
        for (int first = 0, next = 0; first < rows.length; first += together) {
            int[] band = Arrays.copyOfRange(rows, first, Math.min(rows.length, first + together));
            double[][] sums = band(IntStream.of(band).mapToDouble(lattice::y).toArray(), amplitudes);
            for (int row = 0; row < band.length; row++) {
                for (; next < chosen.length && chosen[next] / columns == band[row]; next++) {
                    Vectors.add(result.value(), chosen[next], Vectors.get(sums[row], chosen[next] % columns));
                }
            }
        }
    }

    private double[][] band(double[] heights, Amplitudes amplitudes) {
        double[][] sums = new double[heights.length][2 * lattice.columns()];
        int batch = (int) Math.max(LONG, BATCH_BYTES / (32.0 * heights.length));
        for (int from = 0, to; from < xi.size(); from = to) {
            to = runEnd(from);
            if (to - from >= LONG && lattice.columns() >= LONG) {
                transform(from, to, batch, heights, amplitudes, sums);
            } else {
                int most = (int) Math.max(1, Math.min(batch, BATCH_BYTES / (32.0 * lattice.columns())));
                while (to < xi.size() && (runEnd(to) - to < LONG || lattice.columns() < LONG) && to - from < most) {
                    to = runEnd(to);
                }
                to = Math.min(to, from + most);
                multiply(from, to, amplitudes.of(from, to, heights), sums);
            }
        }
        return sums;
    }

    private int runEnd(int from) {
        int to = from + 1;
        while (to < xi.size() && xi.get(to).im() == xi.get(from).im()) {
            to++;
        }
        return to;
    }

    private Complex wave(int node, double x) {
        return ComplexMath.exp(xi.get(node).times(new Complex(0, x - centre)));
    }

    private void multiply(int from, int to, RowBatch batch, double[][] sums) {
        Parallel.report("evaluating the field", (double) from / xi.size());
        double[][] waves = new double[2 * (to - from)][2 * lattice.columns()];
        Parallel.forEach("", to - from, m -> {
            for (int column = 0; column < lattice.columns(); column++) {
                Complex wave = wave(from + m, lattice.x(column));
                Vectors.set(waves[2 * m], column, wave);
                Vectors.set(waves[2 * m + 1], column, ComplexMath.inverse(wave));
            }
        });
        Parallel.forEach("", sums.length, row -> {
            Column forwards = new Column(to - from), backwards = new Column(to - from);
            batch.fill(row, forwards, backwards);
            LinearCombination sum = new LinearCombination(lattice.columns());
            for (int m = 0; m < to - from; m++) {
                sum.add(forwards.re()[m], forwards.im()[m], waves[2 * m]);
                sum.add(backwards.re()[m], backwards.im()[m], waves[2 * m + 1]);
            }
            sum.moveTo(sums[row], 0);
        });
    }

    private void transform(int start, int end, int batch, double[] heights, Amplitudes amplitudes, double[][] sums) {
        Column[] grids = Stream.generate(gridding::grid).limit(2L * sums.length).toArray(Column[]::new);
        for (int from = start; from < end; from += batch) {
            Parallel.report("evaluating the field", (double) from / xi.size());
            int first = from, count = Math.min(batch, end - from);
            RowBatch own = amplitudes.of(first, first + count, heights);
            Gridding.Stencil[] stencils = new Gridding.Stencil[count];
            Complex[] middles = new Complex[count];
            Arrays.setAll(stencils, m -> gridding.stencil(xi.get(first + m).re() * lattice.stepX()));
            Arrays.setAll(middles, m -> wave(first + m, lattice.x(gridding.middle())));
            Parallel.forEach("", sums.length, row -> {
                Column forwards = new Column(count), backwards = new Column(count);
                own.fill(row, forwards, backwards);
                for (int m = 0; m < count; m++) {
                    Complex right = forwards.get(m).times(middles[m]),
                            left = backwards.get(m).times(ComplexMath.inverse(middles[m]));
                    Gridding.spread(stencils[m], right.re(), right.im(), grids[2 * row]);
                    Gridding.spread(stencils[m], left.re(), left.im(), grids[2 * row + 1]);
                }
            });
        }
        double[] growth = new double[lattice.columns()];
        Arrays.setAll(growth, j -> Math.exp(-xi.get(start).im() * (j - gridding.middle()) * lattice.stepX()));
        Parallel.forEach("", sums.length, row -> {
            gridding.moveTo(grids[2 * row], 1, growth, sums[row]);
            gridding.moveTo(grids[2 * row + 1], -1, growth, sums[row]);
        });
    }
}
