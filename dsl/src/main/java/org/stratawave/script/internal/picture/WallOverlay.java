package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.value.Point;

/** The ground, with its terrain, and the surface. They hide the parts of bodies that are beyond them. */
record WallOverlay(Problem problem) {
    static final Color EARTH = new Color(205, 190, 160);
    private static final Color BEYOND_SURFACE = new Color(220, 230, 238);
    private static final Color STRETCH = new Color(70, 70, 70);
    /** A default window shows this share of its height beyond a wall. */
    private static final double MARGIN = 0.05;

    /** Points of the terrain, and the ends of the stretches. */
    List<Point> variations() {
        List<Point> points = new ArrayList<>();
        problem.getTerrain().forEach(part -> points.addAll(part.getPolyline()));
        problem.getStretches()
                .forEach(stretch -> points.addAll(line(stretch.onGround(), stretch.from(), stretch.to())));
        return points.stream().filter(z -> Double.isFinite(z.y())).toList();
    }

    /** The window, cut or extended to just beyond each wall that is in it or near it. */
    Viewport fitted(Viewport window) {
        double ground = problem.getMedium().getGroundHeight(),
                surface = problem.getMedium().getSurfaceHeight();
        double lowest = variations().stream()
                .mapToDouble(Point::y)
                .filter(y -> y < ground)
                .min()
                .orElse(ground);
        boolean down = lowest > window.bottom() - window.size() / 2, up = surface < window.top() + window.size() / 2;
        double bottom = down ? lowest : window.bottom(),
                top = up ? surface : window.top(),
                margin = MARGIN * (top - bottom);
        return top > bottom
                ? new Viewport(window.left(), window.right(), down ? bottom - margin : bottom, up ? top + margin : top)
                : window;
    }

    void draw(Canvas canvas, Viewport window) {
        Viewport all = window.padded(window.size());
        if (problem.getMedium().getGround() != null) {
            draw(
                    canvas,
                    line(true, all.left(), all.right()),
                    Math.min(all.bottom(), problem.getMedium().getGroundHeight() - all.size()),
                    EARTH);
        }
        if (problem.getMedium().getSurface() != null) {
            draw(
                    canvas,
                    line(false, all.left(), all.right()),
                    Math.max(all.top(), problem.getMedium().getSurfaceHeight()),
                    BEYOND_SURFACE);
        }
        problem.getStretches()
                .forEach(stretch -> canvas.line(line(stretch.onGround(), stretch.from(), stretch.to()), STRETCH, 3f));
    }

    private static void draw(Canvas canvas, List<Point> line, double edge, Color colour) {
        List<Point> region = new ArrayList<>(line);
        region.addAll(List.of(
                new Point(line.get(line.size() - 1).x(), edge),
                new Point(line.get(0).x(), edge)));
        canvas.fill(List.of(region), colour, false);
        canvas.line(line, Color.BLACK, 0.9f);
    }

    /** A wall from one x to another. */
    List<Point> line(boolean ground, double from, double to) {
        double level = ground
                ? problem.getMedium().getGroundHeight()
                : problem.getMedium().getSurfaceHeight();
        List<Point> all = new ArrayList<>(), part = new ArrayList<>();
        (ground ? problem.getTerrain() : List.<Shape>of())
                .stream()
                        .map(WallOverlay::rightwards)
                        .sorted(Comparator.comparingDouble(
                                points -> points.get(0).x()))
                        .forEach(all::addAll);
        part.add(at(all, from, level));
        all.stream().filter(z -> z.x() > from && z.x() < to).forEach(part::add);
        part.add(at(all, to, level));
        return part;
    }

    private static List<Point> rightwards(Shape curve) {
        List<Point> points = new ArrayList<>(curve.getPolyline());
        if (points.get(0).x() > points.get(points.size() - 1).x()) {
            Collections.reverse(points);
        }
        return points;
    }

    private static Point at(List<Point> line, double x, double level) {
        for (int k = 1; k < line.size(); k++) {
            Point left = line.get(k - 1), right = line.get(k);
            if (left.x() <= x && x < right.x()) {
                return left.plus(right.minus(left).times((x - left.x()) / (right.x() - left.x())));
            }
        }
        return new Point(x, level);
    }
}
