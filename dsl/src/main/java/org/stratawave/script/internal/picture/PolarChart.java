package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.stratawave.value.Point;

/** A positive quantity against the angle, as a radius: in proportion, or in decibels below its peak. */
public record PolarChart(String label, boolean inDecibels, String title) {
    private static final int RINGS = 4;
    private static final int SPOKES = 12;
    private static final double DECIBELS = 40;

    public Figure of(double[] radians, double[] values) {
        double peak = DoubleStream.of(values).filter(Double::isFinite).max().orElse(0);
        if (!(peak > 0)) {
            throw new IllegalArgumentException("there is nothing to plot: no value is positive");
        }
        // A value that is not a number, as towards a wall, is drawn at the centre.
        List<Point> curve = IntStream.range(0, radians.length)
                .mapToObj(j -> {
                    double radius = inDecibels ? 1 + 10 * Math.log10(values[j] / peak) / DECIBELS : values[j] / peak;
                    return at(radius > 0 ? radius : 0, radians[j]);
                })
                .toList();
        XYPlot plot = Canvas.plot(new Viewport(-1.25, 1.25, -1.25, 1.25), "", "", canvas -> {
            grid(canvas);
            canvas.line(curve, LineChart.colour(0), 1.6f);
            for (int ring = 1; ring <= RINGS; ring++) {
                double share = (double) ring / RINGS;
                canvas.centred(
                        at(share, Math.toRadians(75)),
                        inDecibels
                                ? Math.round(DECIBELS * (share - 1)) + " dB"
                                : String.format(Locale.ROOT, "%.3g", share * peak));
            }
            canvas.key(LineChart.colour(0), label);
        });
        plot.getDomainAxis().setVisible(false);
        plot.getRangeAxis().setVisible(false);
        plot.setOutlineVisible(false);
        Figure figure = new Figure(plot, title, false);
        figure.fitAspect(1);
        return figure;
    }

    private static void grid(Canvas canvas) {
        for (int ring = 1; ring <= RINGS; ring++) {
            double radius = (double) ring / RINGS;
            canvas.line(
                    IntStream.rangeClosed(0, 180)
                            .mapToObj(j -> at(radius, Math.PI * j / 90))
                            .toList(),
                    ring == RINGS ? Color.BLACK : Color.LIGHT_GRAY,
                    0.7f);
        }
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            int degrees = 360 * spoke / SPOKES - 150;
            canvas.line(List.of(at(0, 0), at(1, Math.toRadians(degrees))), Color.LIGHT_GRAY, 0.7f);
            canvas.centred(at(1.1, Math.toRadians(degrees)), degrees + "°");
        }
    }

    private static Point at(double radius, double angle) {
        return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
    }
}
