package org.stratawave.script.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;

/** Time series one above another, each about its own baseline. They are given with 1 as the distance between two baselines. */
public record TraceStack(double[] times, List<double[]> traces, String xLabel, String title) {
    /** The baselines are at some different values of a coordinate. */
    public Figure along(double[] baselines, String label, boolean downwards) {
        double[] sorted = DoubleStream.of(baselines).sorted().toArray();
        double gap = (sorted[sorted.length - 1] - sorted[0]) / (sorted.length - 1);
        return figure(
                baselines,
                Axes.linear(label, sorted[0] - 1.1 * gap, sorted[sorted.length - 1] + 1.1 * gap),
                gap,
                downwards);
    }

    /** The first is at the top. */
    public Figure named(List<String> names) {
        SymbolAxis axis =
                new SymbolAxis("", names.stream().map(Captions::oneLine).toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setRange(-0.6, names.size() - 0.4);
        return figure(IntStream.range(0, names.size()).asDoubleStream().toArray(), axis, 0.55, true);
    }

    private Figure figure(double[] baselines, ValueAxis axis, double gap, boolean downwards) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        for (int k = 0; k < baselines.length; k++) {
            double baseline = baselines[k];
            data.addSeries(k, new double[][] {
                times,
                DoubleStream.of(traces.get(k))
                        .map(value -> baseline + (downwards ? -gap : gap) * value)
                        .toArray()
            });
            renderer.setSeriesPaint(k, Color.BLACK);
            renderer.setSeriesStroke(k, new BasicStroke(0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        }
        axis.setInverted(downwards);
        Figure figure = new Figure(
                new XYPlot(data, Axes.linear(xLabel, times[0], times[times.length - 1]), axis, renderer), title, false);
        figure.height = Math.min(700, Math.max(figure.height, 24 * baselines.length));
        return figure;
    }
}
