package org.stratawave.script.internal.picture;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** A value over two parameters. Each case colours the cell nearest to it; a missing one leaves it blank. */
public record HeatMap(String xLabel, String yLabel, String zLabel, String title) {
    /** A little finer than the usual PNG, so that the edges of uneven cells fall where they should. */
    private static final int PIXELS = 1000;

    public Figure of(double[] x, double[] y, double[] z) {
        double[] xs = Arrays.stream(x).sorted().distinct().toArray(),
                ys = Arrays.stream(y).sorted().distinct().toArray();
        DoubleSummaryStatistics range =
                Arrays.stream(z).filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0 || !Double.isFinite(xs[xs.length - 1] + ys[ys.length - 1] + xs[0] + ys[0])) {
            throw new IllegalArgumentException(
                    "a heat map needs numbers in " + xLabel + ", " + yLabel + " and " + zLabel);
        }
        ColourMap.Scale scale = ColourMap.SEQUENTIAL.between(range.getMin(), range.getMax());
        int[][] cells = new int[ys.length][xs.length];
        for (int i = 0; i < z.length; i++) {
            int row = Arrays.binarySearch(ys, y[i]), column = Arrays.binarySearch(xs, x[i]);
            if (cells[row][column] != 0) {
                throw new IllegalArgumentException(
                        "several rows have the same " + xLabel + " and " + yLabel + ": choose some with where");
            }
            cells[row][column] = scale.rgb(z[i]);
        }
        Viewport window = new Viewport(edge(xs, 0), edge(xs, xs.length), edge(ys, 0), edge(ys, ys.length));
        BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
        int[] columns = cellsOfPixels(xs), rows = cellsOfPixels(ys);
        for (int i = 0; i < PIXELS * PIXELS; i++) {
            image.setRGB(i % PIXELS, PIXELS - 1 - i / PIXELS, cells[rows[i / PIXELS]][columns[i % PIXELS]]);
        }
        Figure figure = new Figure(
                Canvas.plot(window, xLabel, yLabel, canvas -> canvas.image(image, window, false)), title, false);
        figure.addColourBar(scale, zLabel, false);
        figure.fitAspect(0.7);
        return figure;
    }

    /** Midway between values, and as far again beyond the first and the last. */
    private static double edge(double[] values, int k) {
        int n = values.length;
        if (n == 1) {
            return values[0] + (k - 0.5) * Math.max(1, Math.abs(values[0]) / 10);
        }
        return k == 0
                ? 1.5 * values[0] - values[1] / 2
                : k == n ? 1.5 * values[n - 1] - values[n - 2] / 2 : (values[k - 1] + values[k]) / 2;
    }

    private static int[] cellsOfPixels(double[] values) {
        int[] cells = new int[PIXELS];
        double low = edge(values, 0), high = edge(values, values.length);
        for (int pixel = 0, cell = 0; pixel < PIXELS; pixel++) {
            while (edge(values, cell + 1) < low + (pixel + 0.5) * (high - low) / PIXELS) {
                cell++;
            }
            cells[pixel] = cell;
        }
        return cells;
    }
}
