package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.valid.IsSimpleOp;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.value.Point;

/** Finds where a fit crosses itself or doubles back. */
final class SelfIntersections {
    private SelfIntersections() {}

    /** The spans whose curve may pass through such a place. */
    static Set<Integer> spans(OutlinePoints ring, List<OutlineSection> sections) {
        Set<Integer> spans = new TreeSet<>();
        List<Point> places = new ArrayList<>();
        List<Coordinate> line = new ArrayList<>();
        Path before = sections.get(sections.size() - 1).path();
        for (OutlineSection section : sections) {
            Path path = section.path();
            // At a thin tip the sides may have changed places, too close to it for the samples to show.
            if (Math.abs(PlaneVectors.angle(before.velocity(1), path.velocity(0)) - ring.turn(section.from()))
                    > Math.PI) {
                spans.addAll(List.of(ring.index(section.from() - 1), section.from()));
            }
            Point last = path.velocity(0);
            for (int j = 0; j < path.steps(); j++) {
                Point z = path.at((double) j / path.steps()), next = path.velocity((j + 1.0) / path.steps());
                line.add(new Coordinate(z.x(), z.y()));
                if (!(last.dot(next) > 0)) {
                    places.add(z);
                }
                last = next;
            }
            before = path;
        }
        line.add(line.get(0));
        IsSimpleOp test = new IsSimpleOp(new GeometryFactory().createLineString(line.toArray(Coordinate[]::new)));
        test.setFindAllLocations(true);
        for (Object crossing : test.getNonSimpleLocations()) {
            places.add(new Point(((Coordinate) crossing).x, ((Coordinate) crossing).y));
        }
        if (!places.isEmpty()) {
            spans.addAll(near(ring, sections, places));
        }
        return spans;
    }

    private record SpanRange(int span, double distance) {}

    private static Set<Integer> near(OutlinePoints ring, List<OutlineSection> sections, List<Point> places) {
        STRtree tree = new STRtree();
        for (OutlineSection section : sections) {
            for (int span = section.from(); span < section.to(); span++) {
                // The stray is sampled, and so is the curve whose crossings were found.
                double distance = 1.5 * section.strays()[span - section.from()] + 1e-9 * ring.size;
                Point a = ring.at(span), b = ring.at(span + 1);
                Envelope box = new Envelope(a.x(), b.x(), a.y(), b.y());
                box.expandBy(distance);
                tree.insert(box, new SpanRange(ring.index(span), distance));
            }
        }
        Set<Integer> spans = new TreeSet<>();
        for (Point z : places) {
            List<Integer> found = new ArrayList<>();
            tree.query(Boxes.at(z), item -> {
                if (item instanceof SpanRange reach && distance(ring, reach.span, z) <= reach.distance) {
                    found.add(reach.span);
                }
            });
            spans.addAll(found.isEmpty() ? List.of(nearest(ring, z)) : found);
        }
        return spans;
    }

    private static int nearest(OutlinePoints ring, Point z) {
        int best = 0;
        for (int span = 1; span < ring.count; span++) {
            best = distance(ring, span, z) < distance(ring, best, z) ? span : best;
        }
        return best;
    }

    private static double distance(OutlinePoints ring, int span, Point z) {
        return PlaneVectors.distance(z, ring.at(span), ring.at(span + 1));
    }
}
