package org.stratawave.script.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.stratawave.Body;
import org.stratawave.Problem;
import org.stratawave.Solution;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.Table;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A table like the paper's: the largest absolute error at some points, against a finer solution, as nodes grow. */
public final class Convergence {
    /** Enough to meet the largest error, and cheap beside a solve. */
    private static final int POINTS = 100;

    private Convergence() {}

    public static Table of(Session session, Options options) {
        session.check();
        String varied = options.has("nodes") ? "nodes" : "tolerance";
        double[] steps = options.has(varied)
                ? Values.numbers(options.get(varied), varied)
                : new double[] {1e-2, 1e-4, 1e-6, 1e-8, 1e-10};
        Problem problem = session.setup.problem();
        List<Problem> problems = DoubleStream.of(steps)
                .mapToObj(step -> varied.equals("nodes")
                        ? problem.nodes(Values.whole(step, "nodes", 20, 1_000_000))
                        : problem.nodes(0).tolerance(step))
                .toList();
        List<Point> points =
                options.has("points") ? Values.points(options.get("points"), "points") : usualPoints(problem);
        options.finish("a study in nodes");
        session.requireComputing();
        ReceiverPlaces places = ReceiverPlaces.of(points);
        Solution finest = problem.nodes(0).tolerance(1e-12).solve();
        List<Complex> reference = places.in(finest.getScattered());
        if (reference.stream().noneMatch(Complex::isFinite)) {
            throw new IllegalArgumentException("every point is in a body: give others with points:");
        }
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int k = 0; k < steps.length; k++) {
            Solution solution = problems.get(k).solve();
            List<Complex> values = places.in(solution.getScattered());
            double[] errors = new double[points.size()];
            Arrays.setAll(
                    errors,
                    i -> reference.get(i).isFinite()
                            ? values.get(i).minus(reference.get(i)).abs()
                            : 0);
            rows.add(Map.of(
                    "tolerance",
                    problems.get(k).getTolerance(),
                    "nodes",
                    solution.getNodes(),
                    "error",
                    Arrays.stream(errors).max().orElse(0),
                    "estimated_error",
                    solution.getError(),
                    "seconds",
                    solution.getSeconds()));
        }
        List<String> parameters = varied.equals("nodes") ? List.of("nodes") : List.of("tolerance", "nodes");
        List<String> columns = new ArrayList<>(parameters);
        columns.addAll(List.of("error", "estimated_error", "seconds"));
        Table table = new Table(columns, parameters, rows);
        session.say(table + "\nerror: absolute, at " + points.size() + " points, against " + finest);
        return table;
    }

    /** A circle just round the obstacles, or a spiral that fills a cavity. */
    private static List<Point> usualPoints(Problem problem) {
        List<Point> outline = new SceneOverlay(problem, List.of(), "", false, null, 0).scatterers();
        if (outline.isEmpty()) {
            throw new IllegalArgumentException("nothing scatters, so there is nothing to converge");
        }
        Viewport box = Viewport.around(outline);
        Point centre = new Point(box.left() + box.width() / 2, box.bottom() + box.height() / 2);
        double radius = outline.stream()
                .mapToDouble(z -> z.minus(centre).length())
                .max()
                .orElse(1);
        boolean cavity = problem.getBodies().stream().anyMatch(Body::isCavity);
        List<Point> points = new ArrayList<>();
        for (int k = 0; k < POINTS; k++) {
            Complex z = cavity
                    ? Complex.polar(radius * Math.sqrt((k + 0.5) / POINTS), 2.4 * k)
                    : Complex.polar(1.1 * radius, 2 * Math.PI * k / POINTS);
            points.add(centre.plus(new Point(z.re(), z.im())));
        }
        return points;
    }
}
