package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.value.Point;

/** The ground and the surface, with their slopes. They hide the parts of bodies that are beyond them. */
record WallOverlay(Problem problem) {
    static final Color EARTH = new Color(205, 190, 160);
    private static final Color BEYOND_SURFACE = new Color(220, 230, 238);
    private static final Color ICE = new Color(170, 215, 230);
    private static final int ICE_HALVINGS = 30;
    private static final Color STRETCH = new Color(70, 70, 70);

    /** A default window shows this share of its height beyond a wall, and this share of the water's depth beneath a sloping seabed. */
    private static final double MARGIN = 0.05;

    private static final double SEDIMENT = 0.25;

    /** Its height is infinite if there is none, as is the surface's. */
    BoundaryPolyline ground() {
        return problem.getBathymetry().isEmpty() || problem.getMedium().getGround() == null
                ? BoundaryPolyline.of(problem.getTerrain(), problem.getMedium().getGroundHeight())
                : BoundaryPolyline.of(problem.getBathymetry(), 0)
                        .startingAt(problem.mediumAt(Double.NEGATIVE_INFINITY).getGroundHeight());
    }

    private BoundaryPolyline surface() {
        return BoundaryPolyline.of(problem.getAltimetry(), problem.getMedium().getSurfaceHeight());
    }

    private BoundaryPolyline wallOf(Problem.Stretch stretch) {
        return stretch.onGround() ? ground() : surface();
    }

    /** Points of the slopes, and the ends of the stretches. */
    List<Point> variations() {
        List<Point> points = new ArrayList<>();
        Stream.of(problem.getTerrain(), problem.getBathymetry(), problem.getAltimetry())
                .flatMap(List::stream)
                .forEach(part -> points.addAll(part.getPolyline()));
        problem.getStretches()
                .forEach(stretch -> DoubleStream.of(stretch.from(), stretch.to())
                        .filter(Double::isFinite)
                        .forEach(x -> points.add(wallOf(stretch).at(x))));
        return points.stream().filter(z -> Double.isFinite(z.y())).toList();
    }

    /** The window, cut or extended to just beyond each wall that is in it or near it. Under a sloping seabed it still holds some points. */
    Viewport fitted(Viewport window, List<Point> kept) {
        double lowest = ground().heights().getMin(),
                surface = surface().heights().getMax();
        if (!problem.getBathymetry().isEmpty() && Double.isFinite(surface)) {
            double deepest = kept.stream().mapToDouble(Point::y).min().orElseThrow();
            lowest = Math.max(lowest, deepest - SEDIMENT * (surface - deepest));
        }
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
                    ground().between(all.left(), all.right()),
                    Math.min(all.bottom(), ground().heights().getMin()),
                    EARTH);
        }
        if (problem.getMedium().getSurface() != null) {
            draw(
                    canvas,
                    surface().between(all.left(), all.right()),
                    Math.max(all.top(), surface().heights().getMax()),
                    BEYOND_SURFACE);
        }
        drawSolids(canvas, window);
        problem.getStretches().stream()
                .filter(stretch -> stretch.from() < all.right() && stretch.to() > all.left())
                .forEach(stretch -> canvas.line(
                        wallOf(stretch)
                                .between(Math.max(all.left(), stretch.from()), Math.min(all.right(), stretch.to())),
                        STRETCH,
                        3f));
    }

    /** Ice, and the faces between solid layers. */
    private void drawSolids(Canvas canvas, Viewport window) {
        Medium medium = problem.getMedium();
        double bottom = medium.getSurfaceHeight(), top = bottom;
        if (bottom < window.top() && medium.squaredShearWavenumber(bottom) > 0) {
            for (int halving = 0; halving < ICE_HALVINGS; halving++) {
                double step = Math.scalb(window.top() - bottom, -halving);
                top += medium.squaredShearWavenumber(top + step) > 0 ? step : 0;
            }
            draw(canvas, BoundaryPolyline.flat(top).between(window.left(), window.right()), bottom, ICE);
        }
        medium.getBreaks().stream()
                .filter(y -> medium.isSolid(y) && medium.density(y) != medium.density(Math.nextDown(y)))
                .forEach(y -> canvas.line(
                        BoundaryPolyline.flat(y).between(window.left(), window.right()), Color.BLACK, 0.6f));
    }

    private static void draw(Canvas canvas, List<Point> line, double edge, Color colour) {
        fill(canvas, line, edge, colour);
        canvas.line(line, Color.BLACK, 0.9f);
    }

    /** Between a line and some height. */
    static void fill(Canvas canvas, List<Point> line, double edge, Color colour) {
        List<Point> region = new ArrayList<>(line);
        region.addAll(List.of(
                new Point(line.get(line.size() - 1).x(), edge),
                new Point(line.get(0).x(), edge)));
        canvas.fill(List.of(region), colour, false);
    }
}
