package org.stratawave.script.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.script.internal.picture.AxisStretch;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The root mean square of a field round each point of a grid, which a picture can show however short the waves are. */
final class MeanLevel {
    /** The standard deviation of the weights, in samples. About twenty then count, which leaves under a decibel of grain. */
    private static final double BLUR = 1.3;

    /** A cell is then about two pixels across. */
    private static final double MOST_CELLS = 200_000;

    /** Across the narrow way of a slender window. */
    private static final double FEWEST_CELLS = 40;

    final Grid grid;

    /** Row by row; NaN where the sample is. */
    private final double[] squares;

    /** The blur is in steps of the grid, along each axis. */
    private MeanLevel(Grid grid, double[] samples, Point blur) {
        this.grid = grid;
        double[] sums = blurred(
                Arrays.stream(samples).map(s -> Double.isFinite(s) ? s : 0).toArray(), blur);
        double[] weights = blurred(
                Arrays.stream(samples).map(s -> Double.isFinite(s) ? 1 : 0).toArray(), blur);
        squares = new double[samples.length];
        Arrays.setAll(squares, i -> Double.isFinite(samples[i]) ? sums[i] / weights[i] : Double.NaN);
    }

    /** From values on a grid, for pixels of some size. Fringes too fine for the grid may leave false rings. */
    static MeanLevel of(FieldGrid values, double pixel, AxisStretch stretch) {
        Grid grid = values.getGrid();
        double[] samples = new double[grid.getColumns() * grid.getRows()];
        Arrays.setAll(samples, i -> square(values.at(i % grid.getColumns(), i / grid.getColumns())));
        double across = pixel * Math.min(1, stretch.factor()), up = across / stretch.factor();
        return new MeanLevel(
                grid,
                samples,
                new Point(Math.max(1, across / grid.getStep()), Math.max(1, up / grid.getRowStep())).times(BLUR));
    }

    /** From one random point in each cell of a window, so that no fringe can beat with the samples. */
    static MeanLevel jittered(Viewport window, double leastCell, Function<List<Point>, List<Complex>> field) {
        double narrow = Math.min(window.width(), window.height());
        double cell = Math.max(
                leastCell, Math.min(Math.sqrt(window.width() * window.height() / MOST_CELLS), narrow / FEWEST_CELLS));
        double across = cell * Math.max(1, Math.ceil(window.width() / cell - 1)) / 2;
        double up = cell * Math.max(1, Math.ceil(window.height() / cell - 1)) / 2;
        double x = (window.left() + window.right()) / 2, y = (window.bottom() + window.top()) / 2;
        Grid grid = Grid.of(x - across, x + across, y - up, y + up, cell);
        SplittableRandom random = new SplittableRandom(1);
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < grid.getRows(); row++) {
            for (int column = 0; column < grid.getColumns(); column++) {
                points.add(new Point(
                        grid.x(column) + cell * random.nextDouble(-0.5, 0.5),
                        grid.y(row) + cell * random.nextDouble(-0.5, 0.5)));
            }
        }
        return new MeanLevel(
                grid,
                field.apply(points).stream().mapToDouble(MeanLevel::square).toArray(),
                new Point(BLUR, BLUR));
    }

    private static double square(Complex u) {
        return u.re() * u.re() + u.im() * u.im();
    }

    private double[] blurred(double[] values, Point blur) {
        return along(along(values, blur.x(), 1, grid.getColumns()), blur.y(), grid.getColumns(), grid.getRows());
    }

    /** In the direction whose neighbours are a stride apart, and which has so many points. */
    private static double[] along(double[] values, double blur, int stride, int count) {
        double[] kernel = new double[(int) Math.ceil(3 * blur) + 1];
        Arrays.setAll(kernel, k -> Math.exp(-k * k / (2 * blur * blur)));
        double[] result = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int place = i / stride % count;
            for (int k = Math.max(-place, 1 - kernel.length); k < Math.min(count - place, kernel.length); k++) {
                result[i] += kernel[Math.abs(k)] * values[i + k * stride];
            }
        }
        return result;
    }

    Complex at(int column, int row) {
        return new Complex(Math.sqrt(squares[row * grid.getColumns() + column]), 0);
    }
}
