package org.stratawave.internal.geometry.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Smooth paths joined at corners, with the waves on the right of the direction of travel. It compares by value. */
public final class Contour {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final List<Path> paths;
    private final boolean closed;

    /** The paths that go on from the one before with no corner. */
    private final Set<Integer> smoothStarts;

    /** Whether the paths run the other way, and in the other order, than they were given. */
    private final boolean turned;

    /** A fine polygon through the curve, for questions of topology. It is packed, for a scene may have thousands. */
    private final LineString line;

    private Contour(List<Path> paths, boolean closed, Set<Integer> smoothStarts, boolean turned) {
        this.smoothStarts = Set.copyOf(smoothStarts);
        this.turned = turned;
        this.paths = List.copyOf(paths);
        this.closed = closed;
        List<Coordinate> points = new ArrayList<>();
        for (Path path : paths) {
            for (int j = 0; j < path.steps(); j++) {
                points.add(coordinate(path.at((double) j / path.steps())));
            }
        }
        points.add(coordinate(end(paths.size() - 1)));
        line = FACTORY.createLineString(new PackedCoordinateSequence.Double(points.toArray(Coordinate[]::new), 2));
        Require.finite(size(), "the size of a shape");
    }

    /** Checks the curve, and makes a closed one run anticlockwise. */
    public static Contour of(List<Path> paths, boolean closed) {
        return of(paths, closed, paths.get(0).periodic() ? Set.of(0) : Set.of());
    }

    /** The same, where the paths with the given numbers go on from the one before with no corner. */
    public static Contour of(List<Path> paths, boolean closed, Set<Integer> smoothStarts) {
        Contour contour = new Contour(paths, closed, smoothStarts, false);
        double area = closed ? Area.ofRingSigned(contour.line.getCoordinates()) : 0;
        Coordinate crossing = new IsSimpleOp(contour.line).getNonSimpleLocation();
        if (crossing != null) {
            throw new IllegalArgumentException(
                    "the curve crosses or touches itself near " + Require.place(crossing.x, crossing.y));
        }
        Require.that(!closed || Math.abs(area) > 1e-12 * contour.size() * contour.size(), "the shape has no area");
        paths.forEach(Contour::requireRegular);
        return area > 0 ? contour.reversed() : contour;
    }

    private static void requireRegular(Path path) {
        Point before = path.velocity(0);
        for (int j = 1; j <= path.steps(); j++) {
            Point now = path.velocity((double) j / path.steps());
            double least = Math.min(now.length(), before.length());
            if (!(least > 1e-6 * (now.length() + before.length()))
                    || now.dot(before) < -0.999 * now.length() * before.length()) {
                Point z = path.at((double) j / path.steps());
                throw new IllegalArgumentException(
                        "the curve has a cusp, or stops, near " + Require.place(z.x(), z.y()));
            }
            before = now;
        }
    }

    private static Coordinate coordinate(Point z) {
        return new Coordinate(z.x(), z.y());
    }

    public List<Path> paths() {
        return paths;
    }

    public boolean closed() {
        return closed;
    }

    /** Whether a path goes on from the one before with no corner. */
    public boolean startsSmoothly(int path) {
        return smoothStarts.contains(path);
    }

    /** For each path, the number of the side that it is part of. Sides run between corners, in the order given. */
    public int[] sides() {
        int[] sides = new int[paths.size()];
        for (int k = 1; k < sides.length; k++) {
            int path = turned ? sides.length - 1 - k : k, before = turned ? path + 1 : path - 1;
            sides[path] = sides[before] + (startsSmoothly(Math.max(path, before)) ? 0 : 1);
        }
        int last = sides[turned ? 0 : sides.length - 1];
        // A closed curve that starts in the middle of a side ends on the same one.
        return closed && startsSmoothly(0)
                ? Arrays.stream(sides).map(side -> side == last ? 0 : side).toArray()
                : sides;
    }

    /** Where the corners are. The ends of an open contour are none. */
    public List<Point> corners() {
        return IntStream.range(closed ? 0 : 1, paths.size())
                .filter(k ->
                        !startsSmoothly(k) && !isTangent(paths.get(Math.floorMod(k - 1, paths.size())), paths.get(k)))
                .mapToObj(k -> paths.get(k).at(0))
                .toList();
    }

    /** Where a curve meets its tangent there is no corner to see. A polygon keeps all that it was given. */
    private static boolean isTangent(Path before, Path after) {
        return (before.isCurved() || after.isCurved())
                && before.normal(1).minus(after.normal(0)).length() < 1e-6;
    }

    /** Whether it is one periodic path. */
    public boolean periodic() {
        return paths.get(0).periodic();
    }

    /** Where a path ends. At a corner this is exactly where the next one starts. */
    public Point end(int path) {
        return closed || path + 1 < paths.size()
                ? paths.get((path + 1) % paths.size()).at(0)
                : paths.get(path).at(1);
    }

    public Point first() {
        return paths.get(0).at(0);
    }

    public Point last() {
        return end(paths.size() - 1);
    }

    public Contour reversed() {
        List<Path> backwards =
                new ArrayList<>(paths.stream().map(Path::reversed).toList());
        Collections.reverse(backwards);
        Set<Integer> starts = smoothStarts.stream()
                .map(k -> (paths.size() - k) % paths.size())
                .collect(Collectors.toSet());
        return new Contour(backwards, closed, starts, !turned);
    }

    /** Some paths in a row, as an open contour. */
    public Contour part(int from, int to) {
        return new Contour(
                paths.subList(from, to),
                false,
                smoothStarts.stream()
                        .filter(k -> k > from && k < to)
                        .map(k -> k - from)
                        .collect(Collectors.toSet()),
                turned);
    }

    public Contour mapped(Complex factor, Point shift) {
        return new Contour(
                paths.stream().map(path -> path.mapped(factor, shift)).toList(), closed, smoothStarts, turned);
    }

    public LineString line() {
        return line;
    }

    /** The polygon inside a closed contour, or the line of an open one. */
    public Geometry region() {
        return closed ? FACTORY.createPolygon(line.getCoordinateSequence()) : line;
    }

    public Envelope bounds() {
        return line.getEnvelopeInternal();
    }

    /** The diagonal of the bounds. */
    public double size() {
        return bounds().getDiameter();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Contour contour
                && closed == contour.closed
                && smoothStarts.equals(contour.smoothStarts)
                && paths.equals(contour.paths);
    }

    @Override
    public int hashCode() {
        return paths.hashCode();
    }

    Description describe() {
        return Description.of("Contour")
                .with("paths", paths)
                .with("closed", closed)
                .with("smoothStarts", smoothStarts)
                .with("turned", turned)
                .with("line", line);
    }
}
