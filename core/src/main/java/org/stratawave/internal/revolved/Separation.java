package org.stratawave.internal.revolved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.BoundaryEdge;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** Finds how far apart the bodies on two axes are, and refuses those that touch or lie within each other. */
final class Separation {
    /** Curves are known here only by their polygons, so a gap under this share of the smaller radius counts as touching. */
    private static final double TOUCHING = 2e-3;

    /** A straight side is swept in so many parts. */
    private static final int PARTS = 64;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Separation() {}

    /** By axis, the least distance to any body on another. */
    static double[] gaps(List<Meridian> axes) {
        double[] gaps = new double[axes.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        for (int a = 0; a < axes.size(); a++) {
            for (int b = 0; b < a; b++) {
                double gap = gap(axes.get(a), axes.get(b));
                requireOutside(axes.get(a), axes.get(b));
                requireOutside(axes.get(b), axes.get(a));
                gaps[a] = Math.min(gaps[a], gap);
                gaps[b] = Math.min(gaps[b], gap);
            }
        }
        return gaps;
    }

    static double greatestRadius(Meridian own) {
        return own.arrangement().scene().bounds().getMaxX();
    }

    /** Seen from one axis, each ring about the other covers a range of radii. */
    private static double gap(Meridian own, Meridian other) {
        double apart = own.axis().minus(other.axis()).length(),
                smaller = Math.min(greatestRadius(own), greatestRadius(other));
        double clear = apart - greatestRadius(own) - greatestRadius(other);
        if (clear > smaller) {
            return clear;
        }
        List<Geometry> swept = new ArrayList<>();
        for (BoundaryEdge edge : other.arrangement().edges()) {
            Path path = edge.piece().path();
            int steps = Math.max(PARTS, path.steps());
            for (int j = 0; j < steps; j++) {
                Coordinate[] corners = Stream.of(path.at((double) j / steps), path.at((j + 1.0) / steps))
                        .flatMap(z -> Stream.of(
                                new Coordinate(Math.abs(apart - z.x()), z.y()), new Coordinate(apart + z.x(), z.y())))
                        .toArray(Coordinate[]::new);
                swept.add(FACTORY.createMultiPointFromCoords(corners).convexHull());
            }
        }
        Geometry lines = FACTORY.buildGeometry(own.arrangement().edges().stream()
                .map(edge -> FACTORY.createLineString(edge.polyline().stream()
                        .map(z -> new Coordinate(z.x(), z.y()))
                        .toArray(Coordinate[]::new)))
                .toList());
        IndexedFacetDistance distances = new IndexedFacetDistance(lines);
        double gap = swept.stream()
                .mapToDouble(part -> lines.intersects(part) ? 0 : distances.distance(part))
                .min()
                .orElseThrow();
        Require.that(
                gap > TOUCHING * smaller,
                "bodies on " + other.name() + " and on " + own.name()
                        + " touch or overlap, which is supported only on one axis: move them apart by a hundredth of their radius");
        return gap;
    }

    private static void requireOutside(Meridian own, Meridian other) {
        double apart = own.axis().minus(other.axis()).length();
        Arrangement around = own.arrangement();
        for (BoundaryEdge edge : other.arrangement().edges()) {
            // A face along a wall has the ground just behind it.
            Point z = edge.piece()
                    .path()
                    .at(0.5)
                    .plus(edge.piece()
                            .path()
                            .normal(0.5)
                            .times(100
                                    * (around.tolerance()
                                            + around.scene().medium().slab().slack())));
            Require.that(
                    around.farRegion() != Piece.SOLID
                            && around.regionAt(new Point(apart + z.x(), z.y())) == around.farRegion(),
                    "a body on " + other.name() + " is within or enclosed by one on " + own.name()
                            + ": nested bodies must share their axis");
        }
    }
}
