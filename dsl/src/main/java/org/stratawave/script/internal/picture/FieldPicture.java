package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.value.Complex;

/** A field in colour, or the geometry alone. */
public record FieldPicture(SceneOverlay overlay, Viewport window, AxisStretch stretch, RayOverlay rays, String title) {
    /** The share of points within the colour range, so that a source does not wash the rest out. */
    private static final double COVERED = 0.995;

    /** Deep shadows and the nulls between fringes lie lower, and would take most of the colours. */
    private static final double DECIBELS = 50;

    /** About as many as a picture is wide. */
    private static final double CLASS_PIXELS = 1200;

    /** A complex number at each point of a grid. */
    @FunctionalInterface
    public interface Cells {
        Complex at(int column, int row);
    }

    public Figure geometry() {
        return figure(null, window, null, FieldPart.RE, "");
    }

    /**
     * Draws a part of some values.
     *
     * @param label that of the colour bar
     * @param range the values at the ends of the colour map, or null to choose them
     */
    public Figure field(Grid grid, Cells field, FieldPart part, String label, @Nullable Range range) {
        int columns = grid.getColumns(), rows = grid.getRows();
        boolean flipX = grid.x(0) > grid.x(columns - 1), flipY = grid.y(0) < grid.y(rows - 1);
        double[] values = new double[columns * rows];
        Arrays.setAll(
                values,
                i -> part.of(field.at(
                        flipX ? columns - 1 - i % columns : i % columns,
                        flipY ? rows - 1 - i / columns : i / columns)));
        Range limits = range != null ? range : limits(values, part);
        ColourMap.Scale scale = part.map.between(limits.getLowerBound(), limits.getUpperBound());
        if (part.isLoss()) {
            // Loud is bright, as in the other maps.
            int[] colours = scale.colours();
            scale = new ColourMap.Scale(
                    IntStream.range(0, colours.length)
                            .map(k -> colours[colours.length - 1 - k])
                            .toArray(),
                    scale.low(),
                    scale.high());
        }
        int[] pixels = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            pixels[i] = scale.rgb(Double.isNaN(values[i]) ? neighbour(values, i, columns) : values[i]);
        }
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, columns, rows, pixels);
        return figure(image, Viewport.of(grid).padded(grid.getStep() / 2, grid.getRowStep() / 2), scale, part, label);
    }

    /** Draws real values, given row by row, in classes. They are interpolated first, so that the classes have sharp and smooth edges. */
    public Figure classes(Grid grid, double[] values, DecibelClasses classes, String label) {
        int columns = grid.getColumns(), rows = grid.getRows();
        int fine = (int) Math.ceil(CLASS_PIXELS / Math.max(columns, rows)),
                width = fine * (columns - 1),
                height = fine * (rows - 1);
        boolean flipX = grid.x(0) > grid.x(columns - 1), flipY = grid.y(0) < grid.y(rows - 1);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < width * height; i++) {
            int column = i % width, row = i / width;
            double value = between(values, columns, (column + 0.5) / fine, (row + 0.5) / fine);
            image.setRGB(flipX ? width - 1 - column : column, flipY ? height - 1 - row : row, classes.scale.rgb(value));
        }
        return figure(image, Viewport.of(grid), classes.scale, FieldPart.RE, label);
    }

    /** Bilinear, from those corners of a cell that have values. */
    private static double between(double[] values, int columns, double x, double y) {
        double sum = 0, weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) x + corner % 2, row = (int) y + corner / 2;
            double value = values[row * columns + column],
                    weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
            if (Double.isFinite(value)) {
                sum += weight * value;
                weights += weight;
            }
        }
        return sum / weights;
    }

    /** The range that holds the real part at every moment of a period. */
    public static Range amplitudeRange(FieldGrid field) {
        int columns = field.getGrid().getColumns();
        double top = limits(
                        IntStream.range(0, columns * field.getGrid().getRows())
                                .mapToDouble(
                                        i -> field.at(i % columns, i / columns).abs())
                                .toArray(),
                        FieldPart.ABS)
                .getUpperBound();
        return new Range(-top, top);
    }

    /** A value from next door, so that colour reaches all the way under a body's outline. */
    private static double neighbour(double[] values, int index, int columns) {
        for (int step : new int[] {1, -1, columns, -columns, columns + 1, columns - 1, 1 - columns, -1 - columns}) {
            int other = index + step;
            if (other >= 0
                    && other < values.length
                    && Math.abs(other % columns - index % columns) <= 1
                    && !Double.isNaN(values[other])) {
                return values[other];
            }
        }
        return Double.NaN;
    }

    private static Range limits(double[] values, FieldPart part) {
        // Some 20,000 samples fix the percentile well enough. An odd stride seldom keeps to the same columns.
        int stride = values.length / 40_000 * 2 + 1;
        double[] sizes = IntStream.range(0, values.length / stride)
                .mapToDouble(k -> values[k * stride])
                .map(value -> part == FieldPart.DB || part == FieldPart.INSERTION || part == FieldPart.VALUE
                        ? value
                        : part == FieldPart.LOSS ? -value : Math.abs(value))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double top = sizes.length == 0 ? 0 : sizes[(int) (COVERED * sizes.length)], size = top > 1e-300 ? top : 1;
        double decibels = 5 * Math.ceil(top / 5);
        return switch (part) {
            case RE, IM -> new Range(-size, size);
            case ABS -> new Range(0, size);
            case VALUE -> {
                double bottom = sizes.length == 0 ? 0 : sizes[(int) ((1 - COVERED) * sizes.length)];
                yield top > bottom ? new Range(bottom, top) : new Range(bottom - 1, bottom + 1);
            }
            case PHASE -> new Range(-Math.PI, Math.PI);
            case DB -> new Range(decibels - DECIBELS, decibels);
            case LOSS -> new Range(-decibels, DECIBELS - decibels);
            // The nulls of either field reach far beyond these.
            case INSERTION ->
                new Range(
                        -5,
                        sizes.length == 0 ? 10 : Math.max(10, 5 * Math.ceil(sizes[(int) (0.97 * sizes.length)] / 5)));
        };
    }

    private Figure figure(
            @Nullable BufferedImage image,
            Viewport covered,
            ColourMap.@Nullable Scale scale,
            FieldPart part,
            String label) {
        Color ink = part.map == ColourMap.SEQUENTIAL ? Color.WHITE : Color.BLACK;

        XYPlot plot =
                Canvas.plot(window, overlay.label("x") + stretch.note(), overlay.label(overlay.upright()), canvas -> {
                    if (image != null) {
                        canvas.image(image, covered, true);
                    }
                    rays.draw(canvas, overlay, window, ink);
                    overlay.draw(canvas, window, ink, image == null);
                });
        if (overlay.inDepths()) {
            Axes.labelInDepths(plot);
        }
        Figure figure = new Figure(plot, title, false);
        if (scale != null) {
            figure.addColourBar(scale, label, part.isLoss());
        }
        figure.fitAspect(stretch.aspect(window));
        return figure;
    }
}
