package org.stratawave.script.internal.plot;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.stratawave.Grid;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.output.PulseMap;
import org.stratawave.script.internal.output.Titles;
import org.stratawave.script.internal.picture.AxisStretch;
import org.stratawave.script.internal.picture.DecibelClasses;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.picture.FieldPicture;
import org.stratawave.script.internal.picture.Figure;
import org.stratawave.script.internal.picture.LineChart;
import org.stratawave.script.internal.picture.LogAxes;
import org.stratawave.script.internal.picture.RayOverlay;
import org.stratawave.script.internal.picture.TraceStack;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.script.internal.setup.MediumDescription;
import org.stratawave.script.internal.table.PulseTable;
import org.stratawave.value.Complex;

/** Plots of a pulse: its traces, or its field on a grid. */
record PulsePlots(OutputRequest request) {
    /** Traces whose peaks differ by more than this factor are each drawn to their own. */
    private static final double ONE_SCALE = 10;

    /** A peak under this share of the error estimate is taken for noise, and is not enlarged. */
    private static final double NOISE = 0.1;

    /** The colours of all frames reach this share of the points' peaks, so that the source does not wash the rest out. */
    private static final double COVERED = 0.8;

    /** One trace, those named by y: together, or else a stack of all. */
    PlotStatement.PlotTask traces(PulseTable table) {
        Options options = request.options;
        List<PulseTable.ReceiverTrace> all = table.traces();
        String xLabel = options.text("xlabel", "time (s)");
        if (options.has("y") || all.size() == 1) {
            List<String> names = options.has("y")
                    ? Values.names(options.get("y"), "y")
                    : List.of(all.get(0).name());
            List<LineChart.Curve> curves = names.stream()
                    .map(name -> new LineChart.Curve(name, table.times(), Values.numbers(table.column(name), name)))
                    .toList();
            LineChart chart = new LineChart(
                    xLabel,
                    options.text("ylabel", "u"),
                    LogAxes.NONE,
                    options.text("title", "pulse" + (names.size() == 1 ? " at " + names.get(0) : "")));
            request.finishWithoutField("a plot of traces");
            return PlotStatement.PlotTask.still(() -> chart.of(curves));
        }
        double greatest =
                all.stream().mapToDouble(PulseTable.ReceiverTrace::peak).reduce(Double.MIN_NORMAL, Math::max);
        double noise = NOISE * table.getError() * greatest;
        boolean oneScale = all.stream().allMatch(trace -> trace.peak() * ONE_SCALE > greatest || trace.peak() <= noise);
        TraceStack stack = new TraceStack(
                table.times(),
                all.stream()
                        .map(trace -> DoubleStream.of(trace.values())
                                .map(value -> value / (oneScale || trace.peak() <= noise ? greatest : trace.peak()))
                                .toArray())
                        .toList(),
                xLabel,
                options.text(
                        "title",
                        oneScale
                                ? "pulse, with the greatest peak " + String.format(Locale.ROOT, "%.3g", greatest)
                                : "pulse, with each trace to its own peak"));
        request.finishWithoutField("a stack of traces");
        return PlotStatement.PlotTask.still(() -> stack(stack, all));
    }

    /** Against the one coordinate in which receivers without names differ, or else by name. */
    private Figure stack(TraceStack stack, List<PulseTable.ReceiverTrace> all) {
        IntFunction<double[]> along = axis -> all.stream()
                .mapToDouble(trace -> axis < trace.place().length ? trace.place()[axis] : 0)
                .toArray();
        int[] varied = IntStream.range(0, 3)
                .filter(axis -> DoubleStream.of(along.apply(axis)).distinct().count() > 1)
                .toArray();
        if (varied.length != 1 || !all.stream().allMatch(trace -> trace.name().startsWith("x="))) {
            return stack.named(all.stream().map(PulseTable.ReceiverTrace::name).toList());
        }
        MediumDescription medium = request.session.setup.medium();
        boolean depths = varied[0] == 1 && medium.inDepths();
        return stack.along(
                DoubleStream.of(along.apply(varied[0]))
                        .map(value -> depths ? -value : value)
                        .toArray(),
                (depths ? "depth" : String.valueOf("xyz".charAt(varied[0]))) + " ("
                        + medium.units().length() + ")",
                depths);
    }

    /** The moving field in so many frames. With one frame, the field at the option time:, or else its level. */
    PlotStatement.PlotTask map(PulseMap map, int frames) {
        Options options = request.options;
        Grid grid = map.places.grid();
        if (grid.getColumns() < 2 || grid.getRows() < 2) {
            throw new IllegalArgumentException("a picture needs at least two points each way");
        }
        AxisStretch stretch = request.sampling().stretch(Viewport.of(grid));
        RayOverlay rays = RayOption.read(options, map.scene);
        Optional<String> title = Optional.of("title").filter(options::has).map(key -> options.text(key, ""));
        Function<String, FieldPicture> picture =
                usual -> new FieldPicture(map.scene, Viewport.of(grid), stretch, rays, title.orElse(usual));
        Optional<Interval> ends = Optional.of("range").filter(options::has).map(options::properInterval);
        if (frames == 1 && !options.has("time")) {
            boolean peaks = options.choice("part", "exposure", List.of("exposure", "peak"))
                    .equals("peak");
            request.finishWithoutField("the level of a pulse");
            return PlotStatement.PlotTask.still(() -> {
                double[] levels = Values.numbers(peaks ? map.getPeakLevel() : map.getExposureLevel(), "");
                return picture.apply(peaks ? "peak level" : "exposure level")
                        .classes(
                                grid,
                                levels,
                                ends.map(own -> DecibelClasses.between(own.low(), own.high(), true))
                                        .orElseGet(() -> DecibelClasses.ofLoudest(levels)),
                                "level (dB)");
            });
        }
        double[] times = map.traces.getTimes();
        Interval shown = frames == 1
                ? new Interval(options.number("time"), options.number("time"))
                : options.has("time") ? options.interval("time") : new Interval(times[0], times[times.length - 1]);
        request.finishWithoutField("a pulse on a grid");
        return () -> {
            Range range = ends.map(own -> new Range(own.low(), own.high()))
                    .orElseGet(() -> frames == 1 ? null : amplitudeRange(map));
            return share -> {
                double time = shown.first()
                        + (shown.last() - shown.first()) * Math.min(1, share * frames / Math.max(1, frames - 1));
                double[] values = map.traces.snapshot(time);
                int digits = frames == 1 ? 6 : (int) Math.max(0, Math.ceil(-Math.log10(shown.length() / frames)) + 1);
                return picture.apply("pulse at t = "
                                + (frames == 1
                                        ? Titles.brief(time)
                                        : String.format(Locale.ROOT, "%." + digits + "f", time))
                                + " s")
                        .field(
                                grid,
                                (column, row) -> Complex.of(values[row * grid.getColumns() + column]),
                                FieldPart.RE,
                                "u",
                                range);
            };
        };
    }

    private static Range amplitudeRange(PulseMap map) {
        double[] peaks = DoubleStream.of(map.traces.getPeaks())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double top = Math.max(Double.MIN_NORMAL, peaks[(int) (COVERED * peaks.length)]);
        return new Range(-top, top);
    }
}
