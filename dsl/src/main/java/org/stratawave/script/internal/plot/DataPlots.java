package org.stratawave.script.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.output.FarFieldPattern;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.picture.Figure;
import org.stratawave.script.internal.picture.HeatMap;
import org.stratawave.script.internal.picture.LineChart;
import org.stratawave.script.internal.picture.LineChart.Curve;
import org.stratawave.script.internal.picture.LogAxes;
import org.stratawave.script.internal.picture.PolarChart;
import org.stratawave.script.internal.plot.PlotStatement.PlotTask;
import org.stratawave.script.internal.table.BandTable;
import org.stratawave.script.internal.table.Table;
import org.stratawave.value.Complex;

/** Plots of a script's own numbers: lists and tables. A complex number is shown by its modulus. */
final class DataPlots {
    /** Seven colours, each solid and dashed. */
    private static final int MOST_CURVES = 14;

    private static final int MOST_PANELS = 6;

    /** Columns share an axis if their largest values are within this ratio. */
    private static final double ALIKE = 10;

    private final OutputRequest request;
    private final Options options;

    DataPlots(OutputRequest request) {
        this.request = request;
        options = request.options;
    }

    /** The x values, then lists of y values, or maps of them by name. */
    PlotTask lists() {
        List<@Nullable Object> lists = request.takeAll();
        if (lists.size() < 2) {
            throw new IllegalArgumentException(
                    "plot takes a list of x values, then one of y values. To plot one of several modes, index the list");
        }
        double[] x = Values.numbers(lists.get(0), "the x values");
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (Object item : lists.subList(1, lists.size())) {
            if (item instanceof Map<?, ?> map) {
                map.forEach((name, values) -> named.put(String.valueOf(name), values));
            } else {
                named.put(Integer.toString(named.size() + 1), item);
            }
        }
        List<Curve> curves = new ArrayList<>();
        boolean complex = false;
        for (Map.Entry<String, @Nullable Object> entry : named.entrySet()) {
            List<@Nullable Object> y = Values.list(entry.getValue(), "the y values");
            if (y.size() != x.length) {
                throw new IllegalArgumentException("there are " + x.length + " x values but " + y.size() + " y values");
            }
            complex |= isComplex(y);
            curves.add(new Curve(entry.getKey(), x, sizes(y, "each y value")));
        }
        return lines(List.of(new CurvePanel(complex ? "|y|" : "y", curves)), "x", LogAxes.NONE);
    }

    /** |F|² against the angle. */
    PlotTask farField() {
        FarFieldPattern pattern = new FarFieldPattern(request);
        boolean polar = options.flag("polar");
        LogAxes log = LogAxes.named(options.choice("log", "none", List.of("none", "y")));
        String title = options.text("title", "far field"),
                label = options.text("ylabel", "|F|²"),
                xLabel = options.text("xlabel", "angle (degrees)");
        request.finishWithoutField("a far field");
        return PlotTask.still(() -> {
            double[] power = pattern.values().stream()
                    .mapToDouble(value -> value.abs() * value.abs())
                    .toArray();
            return polar
                    ? new PolarChart(label, log.hasY(), title).of(pattern.angles, power)
                    : new LineChart(xLabel, label, log, title)
                            .of(List.of(new Curve(
                                    label,
                                    DoubleStream.of(pattern.angles)
                                            .map(Math::toDegrees)
                                            .toArray(),
                                    power)));
        });
    }

    /** Curves that share a y axis. */
    private record CurvePanel(String label, List<Curve> curves) {}

    private PlotTask lines(List<CurvePanel> panels, String xLabel, LogAxes usualLog) {
        LogAxes log = options.has("log") ? LogAxes.named(options.choice("log", "", LogAxes.NAMES)) : usualLog;
        List<LineChart> charts = IntStream.range(0, panels.size())
                .mapToObj(k -> new LineChart(
                        options.text("xlabel", xLabel),
                        k == 0 ? options.text("ylabel", panels.get(k).label) : panels.get(k).label,
                        log,
                        k == 0 ? options.text("title", "") : ""))
                .toList();
        request.finishWithoutField("a plot of curves");
        return PlotTask.still(() -> Figure.stacked(IntStream.range(0, panels.size())
                .mapToObj(k -> charts.get(k).of(panels.get(k).curves))
                .toList()));
    }

    private static boolean isComplex(List<@Nullable Object> values) {
        return values.stream().anyMatch(Complex.class::isInstance);
    }

    private static double[] sizes(List<@Nullable Object> values, String name) {
        return values.stream()
                .mapToDouble(value ->
                        value == null ? Double.NaN : value instanceof Complex z ? z.abs() : Values.number(value, name))
                .toArray();
    }

    private static double[] column(Table table, String name) {
        return sizes(table.column(name), "each value of " + name);
    }

    private static String label(Table table, String name) {
        return isComplex(table.column(name)) ? "|" + name + "|" : name;
    }

    /** A curve for each receiver, or for those named by y:, against the bands. */
    private PlotTask bands(BandTable table) {
        Object chosen = options.has("y") ? options.get("y") : table.receivers();
        List<String> names = names(chosen);
        if (names.isEmpty() || names.size() > MOST_CURVES) {
            throw new IllegalArgumentException(
                    "that would be " + names.size() + " curves: name from 1 to " + MOST_CURVES
                            + " receivers, as in y: ['" + table.receivers().get(0) + "']");
        }
        double[] numbers = Arrays.stream(column(table, "frequency"))
                .map(frequency -> Math.rint(10 * Math.log10(frequency)))
                .toArray();
        List<Curve> curves = names.stream()
                .map(name -> new Curve(name, numbers, column(table, name)))
                .toList();
        LineChart chart = new LineChart(
                options.text("xlabel", "band (Hz)"),
                options.text("ylabel", table.receivers().containsAll(names) ? table.label() : ""),
                LogAxes.NONE,
                options.text(
                        "title",
                        table.receivers().containsAll(names)
                                ? table.subject() + (names.size() == 1 ? " at " + names.get(0) : "")
                                : ""));
        request.finishWithoutField("a plot of bands");
        return PlotTask.still(() -> chart.ofBands(curves));
    }

    private static List<String> names(@Nullable Object chosen) {
        return Values.isList(chosen)
                ? Values.list(chosen, "y").stream().map(String::valueOf).toList()
                : List.of(String.valueOf(chosen));
    }

    /** A heat map for two numeric parameters or with z:; otherwise a line for each value of the other parameters. */
    PlotTask table(Table table) {
        if (table instanceof BandTable spectrum && !table.isEmpty() && !options.has("x")) {
            return bands(spectrum);
        }
        List<String> varied = table.parameters().stream()
                .filter(name -> table.column(name).stream().distinct().count() > 1)
                .toList();
        List<String> axes =
                varied.stream().filter(name -> isNumeric(table, name)).toList();
        List<String> numeric = table.columns().stream()
                .filter(name -> !table.parameters().contains(name) && !name.equals("seconds") && isNumeric(table, name))
                .toList();
        boolean isStudy = table.columns().contains("status");
        List<String> results = numeric.stream()
                .filter(name -> !(isStudy && name.equals("estimated_error") && numeric.size() > 1))
                .toList();
        if (table.isEmpty() || (axes.isEmpty() && !options.has("x")) || (results.isEmpty() && !options.has("y"))) {
            throw new IllegalArgumentException("the table has no varying numbers to plot");
        }
        String x = options.has("x") ? options.text("x", "") : axes.get(0);
        List<String> others = new ArrayList<>(varied);
        others.remove(x);
        boolean convergence = results.equals(List.of("error", "estimated_error")) && !isStudy;
        if (options.has("z")
                || (!convergence && !options.has("y") && others.size() == 1 && axes.contains(others.get(0)))) {
            String y = options.text("y", others.isEmpty() ? x : others.get(0)), title = options.text("title", "");
            List<String> zs =
                    options.has("z") ? List.of(options.text("z", "")) : results.isEmpty() ? List.of(x) : shown(results);
            String xLabel = options.text("xlabel", x), yLabel = options.text("ylabel", y);
            request.finishWithoutField("a heat map");
            return PlotTask.still(() -> Figure.stacked(zs.stream()
                    .map(z -> new HeatMap(xLabel, yLabel, label(table, z), z.equals(zs.get(0)) ? title : "")
                            .of(column(table, x), column(table, y), column(table, z)))
                    .toList()));
        }
        List<String> groups = varied.contains(x) && !convergence ? others : List.of();
        List<List<String>> panels = options.has("y")
                ? List.of(names(options.get("y")))
                : convergence ? List.of(results) : shown(panels(table, results, groups.isEmpty()));
        return lines(
                panels.stream()
                        .map(ys -> new CurvePanel(
                                ys.size() == 1 ? label(table, ys.get(0)) : "", curves(table, x, ys, groups)))
                        .toList(),
                x,
                convergence ? (x.equals("tolerance") ? LogAxes.XY : LogAxes.Y) : LogAxes.NONE);
    }

    /** Columns of about one size share an axis, if each is one curve. */
    private static List<List<String>> panels(Table table, List<String> results, boolean sharing) {
        ToDoubleFunction<String> size = name -> DoubleStream.of(column(table, name))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(Double.NaN);
        List<List<String>> panels = new ArrayList<>();
        for (String name : results.stream()
                .filter(each -> results.size() == 1 || !Double.isNaN(size.applyAsDouble(each)))
                .toList()) {
            panels.stream()
                    .filter(panel -> sharing
                            && panel.size() < MOST_CURVES
                            && Math.abs(Math.log(size.applyAsDouble(name) / size.applyAsDouble(panel.get(0))))
                                    < Math.log(ALIKE))
                    .findFirst()
                    .ifPresentOrElse(panel -> panel.add(name), () -> panels.add(new ArrayList<>(List.of(name))));
        }
        return panels.isEmpty() ? List.of(results) : panels;
    }

    private <T> List<T> shown(List<T> all) {
        if (all.size() > MOST_PANELS) {
            request.session.say("the plot has no room for " + all.subList(MOST_PANELS, all.size())
                    + ": choose columns with y: or z:");
        }
        return all.subList(0, Math.min(MOST_PANELS, all.size()));
    }

    private static boolean isNumeric(Table table, String name) {
        return table.column(name).stream().anyMatch(value -> value instanceof Number || value instanceof Complex);
    }

    private static List<Curve> curves(Table table, String xName, List<String> ys, List<String> others) {
        double[] x = column(table, xName);
        Map<String, List<Integer>> groups = IntStream.range(0, x.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> others.stream()
                                .map(name -> name + " = " + table.get(i).get(name))
                                .collect(Collectors.joining(", ")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (groups.size() > MOST_CURVES) {
            throw new IllegalArgumentException(
                    "that would be " + groups.size() + " curves: choose rows with where, or give z: for a heat map");
        }
        List<Curve> curves = new ArrayList<>();
        for (String name : ys) {
            double[] y = column(table, name);
            groups.forEach((group, rows) -> {
                List<Integer> order = rows.stream()
                        .sorted(Comparator.comparingDouble(i -> x[i]))
                        .toList();
                String title = ys.size() == 1 && !group.isEmpty() ? group : (label(table, name) + " " + group).strip();
                curves.add(new Curve(
                        title,
                        order.stream().mapToDouble(i -> x[i]).toArray(),
                        order.stream().mapToDouble(i -> y[i]).toArray()));
            });
        }
        return curves;
    }
}
