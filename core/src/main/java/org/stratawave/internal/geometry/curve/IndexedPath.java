package org.stratawave.internal.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.value.Point;

/** A path with its fine polygon, indexed so that the places near a point or another path are found quickly. */
public final class IndexedPath {
    final Path path;
    final int steps;
    private final Envelope[] boxes;
    private final Envelope bounds = new Envelope();
    private final STRtree index = new STRtree();
    private double length;

    public IndexedPath(Path path) {
        this.path = path;
        steps = path.steps();
        boxes = new Envelope[steps];
        Point from = path.at(0);
        for (int j = 0; j < steps; j++) {
            Point to = path.at((j + 1.0) / steps);
            boxes[j] = box(from, to, steps);
            bounds.expandToInclude(boxes[j]);
            index.insert(boxes[j], j);
            length += to.minus(from).length();
            from = to;
        }
        index.build();
    }

    /** The {@link #bounds} of a path, without the cost of indexing it. */
    public static Envelope around(Path path) {
        Envelope bounds = new Envelope();
        Point from = path.at(0);
        for (int j = 1; j <= path.steps(); j++) {
            Point to = path.at((double) j / path.steps());
            bounds.expandToInclude(box(from, to, path.steps()));
            from = to;
        }
        return bounds;
    }

    private static Envelope box(Point from, Point to, int steps) {
        Envelope box = new Envelope(from.x(), to.x(), from.y(), to.y());
        box.expandBy(steps == 1 ? 0 : Path.SAG * to.minus(from).length());
        return box;
    }

    public Envelope bounds() {
        return bounds;
    }

    Envelope box(int step) {
        return boxes[step];
    }

    /** The mean length of a step. It is infinite for a straight path, whose one step is exact. */
    double coarseness() {
        return steps == 1 ? Double.POSITIVE_INFINITY : length / steps;
    }

    /** The middles of the steps that may come within a distance of a box. */
    List<Double> near(Envelope box, double distance) {
        Envelope padded = new Envelope(box);
        padded.expandBy(distance);
        List<Double> found = new ArrayList<>();
        index.query(padded, step -> found.add(((Integer) step + 0.5) / steps));
        return found;
    }

    /** The parameter of the nearest place to a point, from a guess. It may be up to a step past either end. */
    double foot(Point point, double guess) {
        double t = guess, room = steps == 1 ? Double.POSITIVE_INFINITY : 2.0 / steps;
        for (int i = 0; i < 20; i++) {
            Point v = path.velocity(t);
            double next = Math.max(
                    guess - room,
                    Math.min(guess + room, t + point.minus(path.at(t)).dot(v) / v.dot(v)));
            if (Math.abs(next - t) < 1e-16) {
                break;
            }
            t = next;
        }
        return t;
    }

    /** The parameter at which the path comes within a distance of a point, or NaN if it does not. */
    public double placeOf(Point point, double distance) {
        for (double guess : near(Boxes.at(point), distance)) {
            double t = Math.max(0, Math.min(1, foot(point, guess)));
            if (path.at(t).minus(point).length() <= distance) {
                return t;
            }
        }
        return Double.NaN;
    }
}
