package org.stratawave.script.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.data.Range;
import org.stratawave.Boundary;
import org.stratawave.CurveValue;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Rays;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.output.Plotting.Drawing;
import org.stratawave.script.internal.picture.Backdrop;
import org.stratawave.script.internal.picture.FieldPicture;
import org.stratawave.script.internal.picture.LineChart;
import org.stratawave.script.internal.picture.LineChart.Curve;
import org.stratawave.script.internal.picture.LogAxes;
import org.stratawave.script.internal.picture.Part;
import org.stratawave.script.internal.picture.RayOverlay;
import org.stratawave.script.internal.picture.Window;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Units;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Plots of the scene and its fields: over a window, along a line, or along the boundaries. */
final class FieldPlots {
    /** One every 15 degrees shows the caustic without hiding the field. */
    private static final int USUAL_RAYS = 24;

    private final Request request;
    private final Options options;
    private final ToDoubleFunction<Window> pixelSize;

    FieldPlots(Request request, ToDoubleFunction<Window> pixelSize) {
        this.request = request;
        this.pixelSize = pixelSize;
        options = request.options;
    }

    Drawing any() {
        if (request.take(View.GEOMETRY)) {
            return geometry();
        }
        List<Shape> curves = request.curves();
        return !curves.isEmpty() ? along(curves) : options.has("from") || options.has("to") ? cut() : field(false);
    }

    private Drawing geometry() {
        Setup setup = request.session.setup;
        if (!setup.scatters() && setup.waves().isEmpty()) {
            throw new IllegalArgumentException("there is no obstacle and no source to draw");
        }
        Problem problem = setup.medium().isComplete() ? setup.problem() : setup.in(Medium.of(1, 0));
        Backdrop all = request.backdrop(problem);
        boolean unplaced = !setup.medium().isComplete() && setup.waves().isEmpty();
        Backdrop backdrop = unplaced ? new Backdrop(problem, List.of(), all.unit(), all.inDepths()) : all;
        FieldPicture picture = new FieldPicture(
                backdrop, request.window(backdrop.window(false)), rays(backdrop), options.text("title", ""));
        request.finishWithoutField("the geometry");
        return Drawing.still(picture::geometry);
    }

    Drawing field(boolean moving) {
        Backdrop backdrop = request.backdrop(request.problem());
        Grid grid = request.grid();
        if (grid.getColumns() < 2 || grid.getRows() < 2) {
            throw new IllegalArgumentException(
                    "a picture needs at least two points each way: use a smaller step, or from: and to: for a line");
        }
        Part loss = request.lossPart(), part = loss != null ? loss : moving ? Part.RE : part("re");
        if (loss != null && moving) {
            throw new IllegalArgumentException("a loss does not change with time, so it cannot be animated");
        }
        Complex factor = factor(part, backdrop);
        Interval ends = options.has("range") ? Values.interval(options.get("range"), "range") : null;
        if (ends != null && !ends.isProper()) {
            throw Values.mistake("range", "finite and not empty", options.get("range"));
        }
        Range range = ends == null ? null : new Range(ends.low(), ends.high());
        RayOverlay rays = rays(backdrop);
        String title = options.text("title", "");
        request.finish(moving ? "an animated field" : "a picture of a field");
        Resolution resolution = request.resolution(grid, pixelSize.applyAsDouble(Window.of(grid)));
        boolean beats = part.oscillates() && !resolution.showsWaves();
        // A range is one of the real part, so it asks for that too.
        if (beats && !moving && !options.has("part") && range == null) {
            return Drawing.still(() -> {
                MeanLevel level = meanLevel(grid, resolution);
                return new FieldPicture(backdrop, Window.of(grid), rays, title(title, request.field()))
                        .field(level.grid, level::at, Part.DB, "mean level of u (dB)", null);
            });
        } else if (beats) {
            request.session.warn("the picture is undersampled, and shows a false pattern: " + resolution.shortfall()
                    + "; " + resolution.remedy());
        } else if (!part.oscillates()) {
            request.warnIfCoarse(grid);
        }
        String label = part.label("u") + (beats ? ", undersampled" : "");
        if (loss != null) {
            return Drawing.still(() -> {
                Levels levels = request.levels(grid);
                return new FieldPicture(backdrop, Window.of(grid), rays, title(title, levels.loss.field()))
                        .field(grid, levels::ratio, part, label, range);
            });
        }
        return () -> {
            FieldGrid values = request.values(grid);
            FieldPicture picture = new FieldPicture(backdrop, Window.of(grid), rays, title(title, values.getField()));
            Range limits = moving && range == null ? FieldPicture.swing(values) : range;
            return share -> {
                Complex turned = factor.times(Complex.polar(1, -2 * Math.PI * share));
                return picture.field(
                        grid, (column, row) -> values.at(column, row).times(turned), part, label, limits);
            };
        };
    }

    private MeanLevel meanLevel(Grid grid, Resolution resolution) {
        request.session.say(resolution.shortfall() + ", so the picture shows the mean level; to see the waves, "
                + resolution.remedy());
        if (!resolution.samplesFringes()
                && !request.isComputed()
                && isOpen(request.problem().getMedium())) {
            return MeanLevel.scattered(Window.of(grid), grid.getStep(), request::valuesAt);
        } else if (!resolution.samplesFringes()) {
            request.session.warn(
                    "fringes may beat with the grid, and leave false rings: use three steps to a wavelength");
        }
        return MeanLevel.of(request.values(grid), resolution.pixel());
    }

    /** Beside walls and in layers, scattered points cost ten times as much as a grid's. */
    private static boolean isOpen(Medium medium) {
        return medium.equals(medium.withoutWalls())
                && medium.getBreaks().isEmpty()
                && (medium.isLinear() || medium.getGradient() == 0);
    }

    private String title(String given, Field field) {
        Medium medium = field.getProblem().getMedium();
        Units units = request.session.setup.medium().units();
        String detail = switch (units.kind()) {
            case ACOUSTICS -> brief(units.tone()) + " Hz";
            case OPTICS -> "λ = " + brief(units.tone()) + " " + units.length().replace("um", "µm");
            default ->
                !medium.isLinear()
                        ? (medium.getBreaks().isEmpty() ? "with loss" : "in a profile")
                        : "E = " + brief(medium.getEnergy())
                                + (medium.getGradient() == 1 ? "" : ", g = " + brief(medium.getGradient()));
        };
        return options.has("title")
                ? given
                : (request.lossPart() == Part.INSERTION ? "insertion loss" : field) + ", " + detail;
    }

    private static String brief(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return (Math.abs(value) < 1e7 && Math.abs(value) > 1e-4
                        ? rounded.toPlainString()
                        : rounded.toString().replace('E', 'e'))
                .replace('-', '−');
    }

    private Part part(String otherwise) {
        return Part.valueOf(options.choice("part", otherwise, List.of("re", "im", "abs", "phase", "db", "loss"))
                .toUpperCase(Locale.ROOT));
    }

    private static Complex factor(Part part, Backdrop backdrop) {
        return Complex.of(part == Part.LOSS ? Loss.factor(backdrop.problem()) : 1);
    }

    /** True, a count of rays, their angles, or a point to draw the rays to. */
    private RayOverlay rays(Backdrop backdrop) {
        Object given = options.has("rays") ? options.get("rays") : false;
        boolean regions = options.flag("regions");
        if (Boolean.FALSE.equals(given) && !regions) {
            return new RayOverlay(List.of(), false);
        } else if (backdrop.sources().isEmpty()
                || (regions && backdrop.medium().isLinear() && backdrop.medium().getGradient() == 0)) {
            throw new IllegalArgumentException("rays need a source, and regions need a gradient too");
        }
        List<Rays> fans = backdrop.sources().stream()
                .map(z -> Rays.from(backdrop.medium(), z.x(), z.y()))
                .toList();
        if (regions) {
            // A medium that has none says so.
            fans.get(0).region(0, 0);
        }
        if (given instanceof Map<?, ?> fan) {
            return new RayOverlay(
                    DoubleStream.of(Values.numbers(new Options("rays", fan).get("angles"), "angles"))
                            .boxed()
                            .toList(),
                    regions);
        } else if (Values.isList(given)) {
            Point target = Values.point(given, "rays");
            if (fans.size() > 1 || fans.get(0).angles(target.x(), target.y()).isEmpty()) {
                throw new IllegalArgumentException(
                        "rays to a point need one source, and the point in its allowed region");
            }
            return new RayOverlay(fans.get(0).angles(target.x(), target.y()), regions);
        }
        int count = given instanceof Boolean wanted ? (wanted ? USUAL_RAYS : 0) : Values.whole(given, "rays", 0, 1000);
        if (count > 0
                && backdrop.sources().stream().anyMatch(z -> backdrop.medium().squaredWavenumber(z.y()) <= 0)) {
            throw new IllegalArgumentException("no rays leave a source on or beyond the turning line");
        }
        return new RayOverlay(
                IntStream.range(0, count)
                        .mapToObj(k -> 2 * Math.PI * (k + 0.5) / count)
                        .toList(),
                regions);
    }

    private List<Part> parts() {
        return options.has("part") ? List.of(part("")) : List.of(Part.RE, Part.IM, Part.ABS);
    }

    private Drawing cut() {
        List<Point> points = request.cut();
        Backdrop backdrop = request.backdrop(request.problem());
        Part loss = request.lossPart();
        List<Part> parts = loss != null ? List.of(loss) : parts();
        Complex factor = loss != null ? Complex.ONE : factor(parts.get(0), backdrop);
        Point from = points.get(0), to = points.get(points.size() - 1);
        boolean level = from.y() == to.y(), upright = from.x() == to.x();
        double[] along = points.stream()
                .mapToDouble(z -> level
                        ? z.x()
                        : upright
                                ? (backdrop.inDepths() ? -z.y() : z.y())
                                : z.minus(from).length())
                .toArray();
        String xLabel = options.text(
                "xlabel", backdrop.label(level ? "x" : upright ? backdrop.upright() : "distance from " + from));
        String yLabel = options.text("ylabel", parts.size() == 1 ? parts.get(0).label("u") : "u"),
                title = options.text("title", "");
        LogAxes log = LogAxes.named(options.choice("log", "none", LogAxes.NAMES));
        request.finish("a line cut");
        return Drawing.still(() -> {
            List<Complex> u = loss != null ? request.loss().ratios(points) : request.valuesAt(points);
            List<Curve> curves = parts.stream()
                    .map(part -> new Curve(
                            part.label("u"),
                            along,
                            u.stream()
                                    .mapToDouble(z -> part.of(z.times(factor)))
                                    .toArray()))
                    .toList();
            return new LineChart(xLabel, yLabel, log, title(title, request.field())).of(curves);
        });
    }

    /** On a soft boundary the total field is zero, so its normal derivative is shown instead. */
    private Drawing along(List<Shape> shapes) {
        Backdrop backdrop = request.backdrop(request.problem());
        List<Integer> counts =
                shapes.stream().map(shape -> request.count(shape.getPolyline())).toList();
        List<Part> parts = shapes.size() > 1 ? List.of(part("abs")) : parts();
        Complex factor = factor(parts.get(0), backdrop);
        String chosen = options.choice("y", "", List.of("u", "dudn")), title = options.text("title", "");
        boolean soft = shapes.stream()
                .allMatch(shape -> backdrop.bodies().stream()
                        .anyMatch(body -> body.getShape().equals(shape)
                                && body.getBoundaries().stream().allMatch(Boundary.soft()::equals)));
        request.finish("values along a boundary");
        return Drawing.still(() -> {
            Field field = request.field();
            boolean vanishes = soft
                    && (field.getKind() == Field.Kind.MODE
                            || (field.getKind() == Field.Kind.TOTAL
                                    && !field.getProblem().getWaves().isEmpty()));
            boolean slope = chosen.isEmpty() ? vanishes : chosen.equals("dudn");
            String symbol = slope ? "∂u/∂n" : "u";
            List<Curve> curves = new ArrayList<>();
            for (int k = 0; k < shapes.size(); k++) {
                List<CurveValue> values = field.along(shapes.get(k), counts.get(k));
                for (Part part : parts) {
                    curves.add(new Curve(
                            shapes.size() > 1 ? "body " + (k + 1) : part.label(symbol),
                            values.stream().mapToDouble(CurveValue::arcLength).toArray(),
                            values.stream()
                                    .mapToDouble(v -> part.of((slope ? v.normalDerivative() : v.value()).times(factor)))
                                    .toArray()));
                }
            }
            String yLabel = parts.size() == 1 ? parts.get(0).label(symbol) : symbol;
            return new LineChart(backdrop.label("arc length"), yLabel, LogAxes.NONE, title(title, field)).of(curves);
        });
    }
}
