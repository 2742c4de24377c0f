package org.stratawave.internal.geometry.curve;

import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.stratawave.value.Point;

/** A contour's fine polygon, indexed so that a coast can be asked about each of many islands. Any thread may use it. */
public final class IndexedContour {
    private final Contour contour;
    private final IndexedFacetDistance distance;
    private final IndexedPointInAreaLocator area;

    /** No point of the curve is farther from the polygon than the longest chord of a curved path. */
    private final double doubt;

    IndexedContour(Contour contour) {
        this.contour = contour;
        distance = new IndexedFacetDistance(contour.line());
        area = new IndexedPointInAreaLocator(contour.region());
        double longest = 0;
        int first = 0;
        for (Path path : contour.paths()) {
            for (int j = first; path.steps() > 1 && j < first + path.steps(); j++) {
                longest = Math.max(
                        longest,
                        contour.line().getCoordinateN(j).distance(contour.line().getCoordinateN(j + 1)));
            }
            first += path.steps();
        }
        Coordinate centre = contour.bounds().centre();
        doubt = longest + 1e-9 * (contour.size() + Math.abs(centre.x) + Math.abs(centre.y));
    }

    public boolean isWithin(double gap, Contour other) {
        return distance.isWithinDistance(other.line(), gap);
    }

    /** Its nearest point to another. */
    public Coordinate nearest(Contour other) {
        return distance.nearestPoints(other.line())[0];
    }

    /** Whether the point is so far from the curve that the polygon has it on the right side. */
    public boolean isClearOf(Point z) {
        return !distance.isWithinDistance(contour.line().getFactory().createPoint(new Coordinate(z.x(), z.y())), doubt);
    }

    public boolean encloses(Point z) {
        return contour.closed() && area.locate(new Coordinate(z.x(), z.y())) == Location.INTERIOR;
    }
}
