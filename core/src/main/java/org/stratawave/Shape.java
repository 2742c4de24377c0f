package org.stratawave;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.FourierPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.fit.FormulaFit;
import org.stratawave.internal.geometry.fit.OutlineFit;
import org.stratawave.internal.geometry.fit.PathChain;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A closed curve, or an open one with no thickness. It must not cross itself. A formula is sampled once, when the shape
 * is made. A closed curve may be given in either direction; its normal points outwards. The normal of an open one
 * points to the right of the direction of travel.
 *
 * <p>A body of a plain shape runs on without end along z. A {@linkplain #revolved() revolved} one is finite.
 */
public final class Shape {
    /** The share of a hole that may seem misplaced, since polygons stand for the curves in that check. */
    private static final double STRAYING = 1e-3;

    final Contour contour;
    private final List<Shape> holes;
    private final double fitError;
    private final double stray;

    /** The x and z of the axis of a revolved shape, whose contour then has the radius for its x. */
    private final @Nullable Point axis;

    private Shape(Contour contour, List<Shape> holes, double fitError, double stray, @Nullable Point axis) {
        this.axis = axis;
        this.contour = contour;
        this.holes = holes;
        this.fitError = fitError;
        this.stray = stray;
    }

    private Shape(Contour contour, double fitError, double stray) {
        this(contour, List.of(), fitError, stray, null);
    }

    private Shape(Contour contour) {
        this(contour, 0, 0);
    }

    private static Shape of(Path path) {
        return new Shape(Contour.of(List.of(path), path.periodic()));
    }

    /** {@return the smooth closed curve with this radius at each angle from 0 to 2π} */
    public static Shape polar(DoubleUnaryOperator radius) {
        return curve(t -> new Point(Math.cos(t), Math.sin(t)).times(radius.applyAsDouble(t)));
    }

    /** {@return the smooth closed curve through these points, for t from 0 to 2π} */
    public static Shape curve(DoubleFunction<Point> point) {
        return new Shape(FormulaFit.closed(point));
    }

    /** {@return the circle about the origin} */
    public static Shape circle(double radius) {
        return of(FourierPath.ellipse(Require.positive(radius, "the radius"), radius));
    }

    /** {@return the ellipse about the origin with these semi-axes} */
    public static Shape ellipse(double alongX, double alongY) {
        return of(
                FourierPath.ellipse(Require.positive(alongX, "a semi-axis"), Require.positive(alongY, "a semi-axis")));
    }

    /** {@return the ball about the origin} */
    public static Shape sphere(double radius) {
        return circle(radius).revolved();
    }

    /** {@return the polygon with these corners, each a radius and a height, turned about the y axis} */
    public static Shape revolved(List<Point> corners) {
        for (Point corner : corners) {
            Require.that(
                    !(corner.x() < 0),
                    "the corner " + Require.place(corner.x(), corner.y())
                            + " has a negative radius: give the distance from the axis, and then the height");
        }
        return polygon(corners).revolved();
    }

    /** {@return the body that the part of this shape with x ≥ 0 sweeps out, when it is turned about the y axis} An open shape gives a thin shell. */
    public Shape revolved() {
        Require.that(axis == null, "the shape is already revolved");
        Require.that(
                contour.bounds().getMaxX() > 1e-9 * contour.size(),
                "only the part of a shape with x ≥ 0 is revolved, and this one has none: its x would be a negative radius");
        return about(new Point(0, 0));
    }

    private Shape about(Point other) {
        return new Shape(
                contour,
                holes.stream().map(hole -> hole.about(other)).toList(),
                fitError,
                stray,
                new Point(other.x() + 0.0, other.y() + 0.0));
    }

    /** {@return where the axis of a revolved shape is, as its x and then its z; or null for any other shape} */
    public @Nullable Point getAxis() {
        return axis;
    }

    /** Its contour, for something that takes only a plain shape. */
    Contour plane(String use) {
        Require.that(axis == null, use + " takes a curve in the plane, and no sphere or revolved shape");
        return contour;
    }

    /** {@return the polygon with these corners} The first may be repeated at the end, even if off by rounding. */
    public static Shape polygon(List<Point> corners) {
        int count = PathChain.withoutClosingPoint(corners).size();
        Require.that(count >= 3, "a polygon needs at least three corners");
        List<Path> sides = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sides.add(segment(
                    corners.get(i), corners.get((i + 1) % count), "the polygon is degenerate: it repeats the corner "));
        }
        return new Shape(Contour.of(sides, true));
    }

    /** {@return the open straight segment} */
    public static Shape screen(Point from, Point to) {
        return of(segment(from, to, "the screen has no length: both ends are at "));
    }

    /** {@return the open line of straight segments through these corners, in either direction} */
    public static Shape screen(List<Point> corners) {
        Require.that(corners.size() >= 2, "a screen needs at least two corners");
        List<Path> segments = new ArrayList<>();
        for (int i = 1; i < corners.size(); i++) {
            segments.add(segment(corners.get(i - 1), corners.get(i), "the screen repeats the corner "));
        }
        Contour contour = Contour.of(segments, false);
        Require.that(
                corners.get(corners.size() - 1).minus(corners.get(0)).length() > 1e-9 * contour.size(),
                "the ends of the screen meet: use polygon for a closed shape");
        return new Shape(contour);
    }

    /**
     * {@return these open shapes joined, each starting where the one before ends} The result is closed if the last ends
     * where the first starts. A joint is a corner unless both pieces have the same direction there.
     *
     * @param pieces screens and arcs, in order
     * @param gap how far apart two ends may be. {@link #getFitError} gives the widest gap that was closed.
     */
    public static Shape join(List<Shape> pieces, double gap) {
        Require.that(!pieces.isEmpty(), "there are no pieces to join");
        Require.that(pieces.stream().noneMatch(Shape::isClosed), "a closed shape has no ends to join");
        Require.that(gap >= 0, "the gap must not be negative");
        PathChain.Joined joined = PathChain.of(
                pieces.stream()
                        .flatMap(piece -> piece.plane("join").paths().stream())
                        .toList(),
                gap);
        return new Shape(joined.contour(), joined.widestGap(), 0);
    }

    private static Path segment(Point from, Point to, String ifEqual) {
        Require.that(
                Require.finite(to.minus(from).length(), "every coordinate") > 0,
                ifEqual + Require.place(to.x(), to.y()));
        return ChebyshevPath.segment(from, to);
    }

    /** {@return the smooth open curve through these points, for t between two bounds} */
    public static Shape arc(double from, double to, DoubleFunction<Point> point) {
        Shape arc = new Shape(FormulaFit.open(point, Require.finite(from, "a bound"), Require.finite(to, "a bound")));
        double gap = arc.contour.last().minus(arc.contour.first()).length();
        Require.that(gap > 1e-9 * arc.contour.size(), "the ends of the arc meet: use curve for a closed shape");
        return arc;
    }

    /** {@return the closest smooth closed fit to the points, with their corners and straight sides kept} */
    public static Shape outline(List<Point> points) {
        return outline(points, 0);
    }

    /** {@return the smoothest fit that comes within a distance of the points, or else the closest} */
    public static Shape outline(List<Point> points, double distance) {
        return fitted(points, distance, true);
    }

    /**
     * {@return the same as {@link #outline(List, double)}, but with no point taken for a corner} It has corners only
     * where a smooth curve would cross itself.
     */
    public static Shape smoothOutline(List<Point> points, double distance) {
        return fitted(points, distance, false);
    }

    private static Shape fitted(List<Point> points, double distance, boolean withCorners) {
        Require.that(distance >= 0, "the distance of the fit must not be negative");
        OutlineFit.FittedOutline fit = OutlineFit.of(points, distance, withCorners);
        return new Shape(fit.contour(), fit.error(), fit.stray());
    }

    /**
     * {@return this closed shape with one more hole} The hole must lie within the shape, apart from any others, and may
     * touch them. A body's sides are counted round its outside first, and then round each hole.
     */
    public Shape withHole(Shape hole) {
        Require.that(axis == null && hole.axis == null, "make the hole before the shape is revolved");
        Require.that(isClosed() && hole.isClosed(), "a shape and its hole must both be closed");
        Require.that(hole.holes.isEmpty(), "a hole cannot have holes: make what is in it a body of its own");
        Geometry taken = hole.contour.region();
        double slack = STRAYING * taken.getArea();
        Require.that(taken.difference(contour.region()).getArea() <= slack, "the hole must lie within the shape");
        for (Shape other : holes) {
            Require.that(
                    !other.contour.bounds().intersects(hole.contour.bounds())
                            || other.contour.region().intersection(taken).getArea() <= slack,
                    "two holes overlap");
        }
        return new Shape(
                contour,
                Stream.concat(holes.stream(), Stream.of(hole)).toList(),
                Math.max(fitError, hole.fitError),
                Math.max(stray, hole.stray),
                null);
    }

    /** {@return its holes, in the order given} Whatever else tells of a shape's curve tells of its outer one. */
    public List<Shape> getHoles() {
        return holes;
    }

    /** The outer one, and then those of the holes. All have their normals out of the shape. */
    List<Contour> contours() {
        return Stream.concat(Stream.of(contour), holes.stream().map(hole -> hole.contour.reversed()))
                .toList();
    }

    /** A revolved shape keeps its axis. */
    private Shape mapped(Complex factor, Point shift, double scale) {
        return new Shape(
                contour.mapped(factor, shift),
                holes.stream().map(hole -> hole.mapped(factor, shift, scale)).toList(),
                fitError * scale,
                stray * scale,
                axis);
    }

    /** {@return this shape enlarged about the origin} */
    public Shape scale(double factor) {
        Shape scaled = mapped(Complex.of(Require.positive(factor, "the scale")), new Point(0, 0), factor);
        return axis == null ? scaled : scaled.about(axis.times(factor));
    }

    /** {@return this shape turned anticlockwise about the origin} */
    public Shape rotate(double radians) {
        Require.that(axis == null || radians == 0, "a body of revolution cannot be tilted: its axis must be upright");
        return mapped(Complex.polar(1, Require.finite(radians, "the angle")), new Point(0, 0), 1);
    }

    /** {@return this shape moved} */
    public Shape translate(double dx, double dy) {
        Require.finite(dx + dy, "the position");
        return axis == null ? mapped(Complex.ONE, new Point(dx, dy), 1) : translate(dx, dy, 0);
    }

    /** {@return this revolved shape moved in space} */
    public Shape translate(double dx, double dy, double dz) {
        Require.finite(dx + dy + dz, "the position");
        if (axis == null) {
            throw new IllegalArgumentException(
                    "only a sphere or a revolved shape has a z: any other runs on without end along it");
        }
        return mapped(Complex.ONE, new Point(0, dy), 1).about(axis.plus(new Point(dx, dz)));
    }

    /** {@return whether the shape has an inside} */
    public boolean isClosed() {
        return contour.closed();
    }

    /** {@return the corners of a closed shape, anticlockwise} */
    public List<Point> getCorners() {
        return isClosed()
                ? contour.corners().stream()
                        .filter(corner -> axis == null || corner.x() >= 0)
                        .map(this::placed)
                        .toList()
                : List.of();
    }

    /**
     * {@return points on the curve, close enough to draw it} A closed curve ends at its first point. A revolved shape gives the right half of its section
     * through its axis.
     */
    public List<Point> getPolyline() {
        CoordinateSequence line = contour.line().getCoordinateSequence();
        List<Point> points = IntStream.range(0, line.size())
                .mapToObj(j -> new Point(line.getX(j), line.getY(j)))
                .toList();
        return axis == null
                ? points
                : rightHalf(points).stream().map(this::placed).toList();
    }

    /** With each excursion to x < 0 replaced by its two ends. */
    private List<Point> rightHalf(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (int j = 0; j < points.size(); j++) {
            Point own = points.get(j), before = points.get(Math.max(0, j - 1));
            if ((own.x() < 0) != (before.x() < 0)) {
                kept.add(new Point(0, before.y() + (own.y() - before.y()) * before.x() / (before.x() - own.x())));
            }
            if (own.x() >= 0) {
                kept.add(own);
            }
        }
        if (isClosed() && !kept.isEmpty() && !kept.get(0).equals(kept.get(kept.size() - 1))) {
            kept.add(kept.get(0));
        }
        return kept;
    }

    /** From a point of its contour to one of the scene. */
    Point placed(Point point) {
        return axis == null ? point : new Point(axis.x() + point.x(), point.y());
    }

    /** {@return how far an outline's curve is from its farthest point; zero for exact shapes} */
    public double getFitError() {
        return fitError;
    }

    /** {@return how far an outline's curve gets from the straight lines between its points; zero for other shapes} */
    public double getStray() {
        return stray;
    }

    @Override
    public String toString() {
        if (axis != null) {
            return "shape of radius " + (float) contour.bounds().getMaxX() + " about x = " + (float) axis.x() + ", z = "
                    + (float) axis.y() + ", from y = "
                    + (float) contour.bounds().getMinY() + " to "
                    + (float) contour.bounds().getMaxY();
        }
        return (isClosed() ? "closed" : "open") + " shape from "
                + Require.place(contour.bounds().getMinX(), contour.bounds().getMinY()) + " to "
                + Require.place(contour.bounds().getMaxX(), contour.bounds().getMaxY())
                + (holes.isEmpty() ? "" : holes.size() == 1 ? " with a hole" : " with " + holes.size() + " holes");
    }

    Description describe() {
        return Description.of("Shape")
                .with("contour", contour)
                .with("holes", holes)
                .with("fitError", fitError)
                .with("stray", stray)
                .with("axis", axis);
    }
}
