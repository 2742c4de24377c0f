package org.stratawave.script.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Curves of y against x. A value that an axis cannot show leaves a gap. */
public record LineChart(String xLabel, String yLabel, LogAxes log, String title) {
    /** The palette of Okabe and Ito, which colour-blind readers can tell apart. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    /** Shorter curves get a mark at each point. On longer ones the marks would run together. */
    private static final int MARKED = 40;

    /** One named curve. */
    public record Curve(String name, double[] x, double[] y) {}

    public Figure of(List<Curve> curves) {
        return of(curves, false);
    }

    /** The y axis may be labelled in depths. */
    public Figure of(List<Curve> curves, boolean inDepths) {
        return of(curves, axis(xLabel, curves.stream().map(Curve::x), log.hasX()), inDepths);
    }

    /** Every curve's x values are the same bands' numbers, ascending: ten times the logarithm of the midband frequency. */
    public Figure ofBands(List<Curve> curves) {
        double[] bands = curves.get(0).x;
        boolean octaves = Arrays.stream(bands).allMatch(number -> number % 3 == 0);
        return of(curves, Axes.ofBands(xLabel, bands[0], bands[bands.length - 1], octaves), false);
    }

    private Figure of(List<Curve> curves, ValueAxis across, boolean inDepths) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendItemLabelGenerator((unused, k) -> Captions.oneLine(curves.get(k).name));
        for (Curve curve : curves) {
            int k = data.getSeriesCount();
            // Keyed by number, since a curve would replace another of the same name.
            data.addSeries(k, new double[][] {shown(curve.x, log.hasX()), shown(curve.y, log.hasY())});
            renderer.setSeriesPaint(k, colour(k));
            renderer.setSeriesStroke(
                    k,
                    new BasicStroke(
                            1.4f,
                            BasicStroke.CAP_BUTT,
                            BasicStroke.JOIN_ROUND,
                            1,
                            k < COLOURS.length ? null : new float[] {5, 3},
                            0));
            renderer.setSeriesShape(k, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
            renderer.setSeriesShapesVisible(k, curve.x.length < MARKED);
        }
        XYPlot plot = new XYPlot(data, across, axis(yLabel, curves.stream().map(Curve::y), log.hasY()), renderer);
        if (inDepths) {
            Axes.labelInDepths(plot);
        }
        Figure figure = new Figure(plot, title, curves.size() > 1);
        plot.setDomainGridlinesVisible(true);
        plot.setRangeGridlinesVisible(true);
        return figure;
    }

    private static double[] shown(double[] values, boolean logarithmic) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) && (value > 0 || !logarithmic) ? value : Double.NaN)
                .toArray();
    }

    private static ValueAxis axis(String label, Stream<double[]> values, boolean logarithmic) {
        DoubleSummaryStatistics range = values.flatMapToDouble(some -> Arrays.stream(shown(some, logarithmic)))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getCount() == 0) {
            throw new IllegalArgumentException(
                    "there is nothing to plot: no value is " + (logarithmic ? "positive" : "a finite number"));
        }
        return Axes.around(label, range.getMin(), range.getMax(), logarithmic);
    }

    static Color colour(int curve) {
        return new Color(COLOURS[curve % COLOURS.length]);
    }
}
