package org.stratawave.script.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.Boundary;
import org.stratawave.CurveValue;
import org.stratawave.Field;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.output.OutputRequest;
import org.stratawave.script.internal.output.PlottedQuantity;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.picture.Figure;
import org.stratawave.script.internal.picture.LineChart;
import org.stratawave.script.internal.picture.LineChart.Curve;
import org.stratawave.script.internal.picture.LogAxes;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.plot.PlotStatement.PlotTask;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Plots of a field along a line, or along the boundaries. */
final class LinePlots {
    private final OutputRequest request;
    private final Options options;
    private final PlottedQuantity shown;

    /** What the points of a straight line are plotted against. */
    record Abscissa(double[] values, String label) {
        static Abscissa of(List<Point> points, SceneOverlay overlay) {
            Point from = points.get(0), to = points.get(points.size() - 1);
            boolean level = from.y() == to.y(), upright = from.x() == to.x();
            return new Abscissa(
                    points.stream()
                            .mapToDouble(z -> level
                                    ? z.x()
                                    : upright
                                            ? (overlay.inDepths() ? -z.y() : z.y())
                                            : z.minus(from).length())
                            .toArray(),
                    overlay.label(level ? "x" : upright ? overlay.upright() : "distance from " + from));
        }
    }

    LinePlots(OutputRequest request) {
        this.request = request;
        options = request.options;
        shown = new PlottedQuantity(request);
    }

    private List<FieldPart> parts() {
        return options.has("part") ? List.of(shown.part("")) : List.of(FieldPart.RE, FieldPart.IM, FieldPart.ABS);
    }

    PlotTask cut() {
        List<Point> points = request.sampling().cut();
        SceneOverlay overlay = request.overlay();
        FieldPart loss = request.lossPart();
        List<FieldPart> parts = loss != null ? List.of(loss) : parts();
        Complex factor = loss != null ? Complex.ONE : shown.factor(parts.get(0), overlay);
        Abscissa along = Abscissa.of(points, overlay);
        String xLabel = options.text("xlabel", along.label);
        String yLabel = options.text("ylabel", parts.size() == 1 ? shown.label(parts.get(0), "u") : "u"),
                title = options.text("title", "");
        LogAxes log = LogAxes.named(options.choice("log", "none", LogAxes.NAMES));
        request.finish("a line cut");
        return PlotTask.still(() -> {
            List<Complex> u = loss != null ? request.loss().ratios(request.session, points) : request.valuesAt(points);
            List<Curve> curves = parts.stream()
                    .map(part -> new Curve(
                            part.label("u"),
                            along.values,
                            u.stream()
                                    .mapToDouble(z -> part.of(z.times(factor)))
                                    .toArray()))
                    .toList();
            Figure figure = new LineChart(xLabel, yLabel, log, shown.title(title, request.field())).of(curves);
            return parts.equals(List.of(FieldPart.LOSS)) ? figure.growingDownwards() : figure;
        });
    }

    /** On a soft boundary the total field is zero, so its normal derivative is shown instead. */
    PlotTask along(List<Shape> shapes) {
        SceneOverlay overlay = request.overlay();
        List<Integer> counts = shapes.stream()
                .map(shape -> request.sampling().count(shape.getPolyline()))
                .toList();
        List<FieldPart> parts = shapes.size() > 1 ? List.of(shown.part("abs")) : parts();
        Complex factor = shown.factor(parts.get(0), overlay);
        String chosen = options.choice("y", "", List.of("u", "dudn")), title = options.text("title", "");
        boolean soft = shapes.stream()
                .allMatch(shape -> overlay.bodies().stream()
                        .anyMatch(body -> body.getShape().equals(shape)
                                && body.getBoundaries().stream().allMatch(Boundary.soft()::equals)));
        request.finish("values along a boundary");
        return PlotTask.still(() -> {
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
                for (FieldPart part : parts) {
                    curves.add(new Curve(
                            shapes.size() > 1 ? "body " + (k + 1) : part.label(symbol),
                            values.stream().mapToDouble(CurveValue::arcLength).toArray(),
                            values.stream()
                                    .mapToDouble(v -> part.of((slope ? v.normalDerivative() : v.value()).times(factor)))
                                    .toArray()));
                }
            }
            String yLabel = parts.size() == 1 ? shown.label(parts.get(0), symbol) : symbol;
            return new LineChart(overlay.label("arc length"), yLabel, LogAxes.NONE, shown.title(title, field))
                    .of(curves);
        });
    }
}
