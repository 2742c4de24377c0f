package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.Body;
import org.stratawave.Problem;
import org.stratawave.value.Point;

/** The scene from above, cut at some height. Terrain and endless bodies are stripes, and bodies of revolution are circles. */
record MapOverlay(Problem problem, double height) {
    private static final int CIRCLE_STEPS = 240;

    private List<Point> sources() {
        return problem.getWaves().stream()
                .filter(wave -> wave.getZ() != null)
                .map(wave ->
                        new Point(Objects.requireNonNull(wave.getPosition()).x(), Objects.requireNonNull(wave.getZ())))
                .toList();
    }

    /** As wide as an upright window, and round the sources and any finite bodies. */
    Viewport window(Viewport upright) {
        List<Point> points = new ArrayList<>(sources());
        problem.getBodies().stream()
                .filter(body -> body.getShape().getAxis() != null)
                .forEach(body -> points.addAll(circle(body, widest(body))));
        Viewport all = Viewport.around(points.isEmpty() ? List.of(new Point(0, 0)) : points)
                .padded(upright.width() / (problem.hasRevolvedBodies() ? 4.5 : 3));
        return new Viewport(upright.left(), upright.right(), all.bottom(), all.top());
    }

    private static double widest(Body body) {
        return Viewport.around(body.getShape().getPolyline()).right();
    }

    /** About a body's axis, through some x. */
    private static List<Point> circle(Body body, double x) {
        Point axis = Objects.requireNonNull(body.getShape().getAxis());
        return IntStream.rangeClosed(0, CIRCLE_STEPS)
                .mapToObj(j -> axis.plus(
                        new Point(Math.cos(2 * Math.PI * j / CIRCLE_STEPS), Math.sin(2 * Math.PI * j / CIRCLE_STEPS))
                                .times(x - axis.x())))
                .toList();
    }

    /** What a body that is cut at some x leaves in the plane. */
    private static List<Point> trace(Body body, Viewport all, double x) {
        return body.getShape().getAxis() == null ? stripe(all, x) : circle(body, x);
    }

    /** What does not reach the height is dashed. */
    void draw(Canvas canvas, Viewport window, Color ink) {
        Viewport all = window.padded(window.size());
        for (Body body : problem.getBodies()) {
            double[] crossings = crossings(BodyOverlay.rings(body));
            boolean revolved = body.getShape().getAxis() != null;
            if (BodyOverlay.isSolid(body) && revolved) {
                canvas.fill(
                        DoubleStream.of(crossings)
                                .mapToObj(x -> circle(body, x))
                                .toList(),
                        BodyOverlay.SOLID,
                        body.isCavity());
            } else if (BodyOverlay.isSolid(body)) {
                fill(canvas, all, body.isCavity() ? enclosed(all, crossings) : crossings, BodyOverlay.SOLID);
            }
            Viewport box = Viewport.around(body.getShape().getPolyline());
            if (crossings.length == 0) {
                DoubleStream.of(box.right(), box.left())
                        .limit(revolved ? 1 : 2)
                        .forEach(x -> canvas.dashes(trace(body, all, x), ink, 0.9f));
            }
        }
        new BodyOverlay(problem, new UprightCut(0))
                .outlines()
                .forEach((body, lines) -> DoubleStream.of(crossings(lines))
                        .forEach(x -> canvas.line(trace(body, all, x), ink, BodyOverlay.lineWidth(body))));
        if (problem.getMedium().getGround() != null) {
            List<Point> ground = new WallOverlay(problem).ground().between(all.left(), all.right());
            double[] slopes = crossings(List.of(ground));
            fill(canvas, all, ground.get(0).y() > height ? enclosed(all, slopes) : slopes, WallOverlay.EARTH);
        }
        new InterfaceOverlay(problem)
                .sloping()
                .forEach(line -> DoubleStream.of(crossings(List.of(line.corners())))
                        .forEach(x -> canvas.line(stripe(all, x), ink, 0.9f)));
        sources().forEach(source -> canvas.dot(source, 3.5, SceneOverlay.SOURCE));
    }

    private static double[] enclosed(Viewport all, double[] crossings) {
        return DoubleStream.concat(DoubleStream.of(crossings), DoubleStream.of(all.left(), all.right()))
                .sorted()
                .toArray();
    }

    private double[] crossings(List<List<Point>> lines) {
        return lines.stream()
                .flatMapToDouble(line -> IntStream.range(1, line.size())
                        .filter(k ->
                                (line.get(k - 1).y() > height) != (line.get(k).y() > height))
                        .mapToDouble(k -> {
                            Point from = line.get(k - 1), step = line.get(k).minus(from);
                            return from.x() + step.x() * (height - from.y()) / step.y();
                        }))
                .sorted()
                .toArray();
    }

    private static List<Point> stripe(Viewport all, double x) {
        return List.of(new Point(x, all.bottom()), new Point(x, all.top()));
    }

    /** Between each odd edge and the next. */
    private static void fill(Canvas canvas, Viewport all, double[] edges, Color colour) {
        for (int k = 0; k < edges.length; k += 2) {
            double right = k + 1 < edges.length ? edges[k + 1] : all.right();
            canvas.fill(
                    List.of(List.of(
                            new Point(edges[k], all.bottom()),
                            new Point(right, all.bottom()),
                            new Point(right, all.top()),
                            new Point(edges[k], all.top()))),
                    colour,
                    false);
        }
    }
}
