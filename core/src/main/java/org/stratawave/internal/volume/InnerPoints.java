package org.stratawave.internal.volume;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.value.Point;

/** The vertices within the graded regions: a lattice of equilateral triangles, which is halved towards short segments. */
final class InnerPoints {
    /** Beside a segment the spacing may be so many times its length, and grows by this share of the distance. */
    private static final double BESIDE = 1.6;

    private static final double GROWTH = 0.9;

    /** No vertex is nearer to a segment than this share of the spacing. */
    private static final double CLEARANCE = 0.5;

    private static final double HEIGHT = Math.sqrt(0.75);

    private final double size;
    private final Predicate<Point> isGraded;
    private final STRtree index = new STRtree();
    private final Set<Point> found = new LinkedHashSet<>();

    /** The spacing is at most some size. */
    InnerPoints(Constraints constraints, double size, Predicate<Point> isGraded) {
        this.size = size;
        this.isGraded = isGraded;
        for (Constraints.Segment each : constraints.segments()) {
            Point from = constraints.points.get(each.start()), to = constraints.points.get(each.end());
            index.insert(
                    new Envelope(from.x(), to.x(), from.y(), to.y()),
                    new LineSegment(from.x(), from.y(), to.x(), to.y()));
        }
    }

    private Stream<LineSegment> near(Point at, double distance) {
        List<?> some =
                index.query(new Envelope(at.x() - distance, at.x() + distance, at.y() - distance, at.y() + distance));
        return some.stream().map(LineSegment.class::cast);
    }

    /** That which suits a point, or some other if that is less. */
    double spacing(Point at, double most) {
        Coordinate place = new Coordinate(at.x(), at.y());
        return near(at, most / GROWTH)
                .mapToDouble(each -> BESIDE * each.getLength() + GROWTH * each.distance(place))
                .reduce(most, Math::min);
    }

    private boolean isClear(Point at, double distance) {
        return near(at, distance).allMatch(each -> each.distance(new Coordinate(at.x(), at.y())) > distance);
    }

    List<Point> within(Envelope box) {
        double side = size * Math.pow(2, Math.ceil(Math.log(3 * box.getDiameter() / size) / Math.log(2)));
        Point centre = Boxes.centre(box);
        visit(centre, new Point(-0.5, -0.5).times(side / size), side / size);
        return List.copyOf(found);
    }

    /** A rhombus, by its first corner and its side in the lattice's own coordinates, in which halving is exact. */
    private void visit(Point origin, Point corner, double side) {
        UnaryOperator<Point> placed = at -> origin.plus(new Point(at.x() + at.y() / 2, HEIGHT * at.y()).times(size));
        Point middle = placed.apply(corner.plus(new Point(side, side).times(0.5)));
        double length = side * size;
        if (isClear(middle, length) && !isGraded.test(middle)) {
            return;
        } else if (side > 1 || spacing(middle, length) < length) {
            IntStream.range(0, 4)
                    .forEach(k -> visit(origin, corner.plus(new Point(k % 2, k >> 1).times(side / 2)), side / 2));
            return;
        }
        for (int k = 0; k < 4; k++) {
            Point at = placed.apply(corner.plus(new Point(k % 2, k >> 1).times(side)));
            if (!found.contains(at) && isClear(at, CLEARANCE * length) && isGraded.test(at)) {
                found.add(at);
            }
        }
    }
}
