package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.spectral.Gridding;
import org.stratawave.internal.kernel.spectral.HorizontalWaves;
import org.stratawave.internal.kernel.spectral.PlanePhases;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;

/**
 * A {@link HorizontalSum} for targets that share their heights and their x, as those of a grid do. It is a product of two
 * matrices. If the x are equally spaced, the nodes at one depth are a Fourier sum along each row instead. It gives no gradients.
 */
final class TensorGridSum implements HorizontalSum {
    /** So many columns, and so many terms of them, stay in the cache while the rows go by. */
    private static final int COLUMNS = 256;

    private static final int TERMS = 40;
    private static final int ROWS = 4;

    /** With fewer columns, or nodes at one depth, the product is quicker. */
    private static final int FEW = 48;

    private final double[] xs;
    private final int[] columns;
    private final int[] rows;
    private final int[] places;
    private final FieldValues result;
    private final Optional<Gridding> gridding;

    /** By run of columns, and then by row. */
    private final Column[][] sums;

    /**
     * @param columns for each target, the number of its x
     * @param rows the number of its height, from 0 up
     * @param gridding for the columns, if they are equally spaced and the waves go both ways
     */
    TensorGridSum(
            double[] xs, int[] columns, int[] rows, int[] places, Optional<Gridding> gridding, FieldValues result) {
        this.xs = xs;
        this.columns = columns;
        this.rows = rows;
        this.places = places;
        this.result = result;
        this.gridding = gridding.filter(any -> xs.length >= FEW);
        int height = IntStream.of(rows).max().orElseThrow() + 1;
        sums = new Column[(xs.length + COLUMNS - 1) / COLUMNS][];
        Arrays.setAll(sums, run -> Column.zeros(height, Math.min(COLUMNS, xs.length - run * COLUMNS)));
    }

    @Override
    public void add(List<VerticalSweep.Amplitudes> batches, Function<NodeBatch, HorizontalWaves> waves) {
        Map<Double, List<VerticalSweep.Amplitudes>> byDepth = new TreeMap<>();
        for (VerticalSweep.Amplitudes batch : batches) {
            double[] depths = batch.nodes().xi().im();
            if (gridding.isPresent()
                    && depths.length >= FEW
                    && DoubleStream.of(depths).allMatch(depth -> depth == depths[0])) {
                byDepth.computeIfAbsent(depths[0], key -> new ArrayList<>()).add(batch);
            } else {
                multiply(batch, waves);
            }
        }
        byDepth.forEach((depth, some) -> transform(gridding.orElseThrow(), depth, some));
    }

    private void multiply(VerticalSweep.Amplitudes batch, Function<NodeBatch, HorizontalWaves> waves) {
        int size = batch.nodes().size(), height = sums[0].length;
        Block[][] tables = new Block[sums.length][];
        Parallel.forEach("", sums.length, run -> tables[run] = table(waves.apply(batch.nodes()), size, run));
        int bands = (height + 31) / 32;
        Parallel.forEach("", sums.length * bands, task -> {
            int run = task / bands, first = task % bands * 32, end = Math.min(height, first + 32);
            for (int side = 0; side < tables[run].length; side++) {
                Column[] terms = tables[run][side].columns();
                for (int from = 0; from < size; from += TERMS) {
                    for (int top = first; top < end; top += ROWS) {
                        for (int m = from; m < Math.min(size, from + TERMS); m++) {
                            for (int row = top; row < Math.min(end, top + ROWS); row++) {
                                Column amplitudes = batch.values()[row][side];
                                sums[run][row].add(
                                        amplitudes.re()[m], amplitudes.im()[m], terms[m], 0, terms[m].size());
                            }
                        }
                    }
                }
            }
        });
    }

    /** By side: each node's wave along a run of the columns. */
    private Block[] table(HorizontalWaves waves, int size, int run) {
        int width = sums[run][0].size();
        Column[][] byColumn = new Column[width][];
        for (int k = 0; k < width; k++) {
            byColumn[k] = Column.zeros(waves.sides(), size);
            waves.atTarget(xs[run * COLUMNS + k], byColumn[k], new Column[0]);
        }
        return IntStream.range(0, waves.sides())
                .mapToObj(side -> new Block(
                                Stream.of(byColumn).map(each -> each[side]).toArray(Column[]::new), size)
                        .transposed())
                .toArray(Block[]::new);
    }

    private void transform(Gridding grids, double imaginary, List<VerticalSweep.Amplitudes> batches) {
        double step = (xs[xs.length - 1] - xs[0]) / (xs.length - 1);
        Gridding.Stencil[][] stencils = new Gridding.Stencil[batches.size()][];
        Column[][] middles = new Column[batches.size()][];
        Parallel.forEach("", batches.size(), k -> {
            Column xi = batches.get(k).nodes().xi();
            stencils[k] = DoubleStream.of(xi.re())
                    .mapToObj(re -> grids.stencil(re * step))
                    .toArray(Gridding.Stencil[]::new);
            middles[k] = Column.zeros(2, xi.size());
            new PlanePhases(xi, 2).atTarget(xs[grids.middle()], middles[k], new Column[0]);
        });
        double[] growth = new double[xs.length];
        Arrays.setAll(growth, j -> Math.exp(-imaginary * (j - grids.middle()) * step));
        Parallel.forEach("", sums[0].length, row -> {
            double[] values = new double[2 * xs.length];
            for (int side = 0; side < 2; side++) {
                Column grid = grids.grid();
                for (int k = 0; k < batches.size(); k++) {
                    Column amplitudes = batches.get(k).values()[row][side], middle = middles[k][side];
                    for (int m = 0; m < stencils[k].length; m++) {
                        double a = amplitudes.re()[m], b = amplitudes.im()[m], c = middle.re()[m], d = middle.im()[m];
                        grids.spread(stencils[k][m], a * c - b * d, a * d + b * c, grid);
                    }
                }
                grids.moveTo(grid, 1 - 2 * side, growth, values);
            }
            for (int j = 0; j < xs.length; j++) {
                sums[j / COLUMNS][row].re()[j % COLUMNS] += values[2 * j];
                sums[j / COLUMNS][row].im()[j % COLUMNS] += values[2 * j + 1];
            }
        });
    }

    @Override
    public void finish() {
        for (int k = 0; k < places.length; k++) {
            Column sum = sums[columns[k] / COLUMNS][rows[k]];
            result.value()[2 * places[k]] += sum.re()[columns[k] % COLUMNS];
            result.value()[2 * places[k] + 1] += sum.im()[columns[k] % COLUMNS];
        }
    }
}
