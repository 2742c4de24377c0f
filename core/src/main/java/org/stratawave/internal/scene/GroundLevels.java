package org.stratawave.internal.scene;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.run.Require;

/**
 * The height of what things stand on: the seabed, or else the ground.
 *
 * @param flatSeabed the height of a fluid seabed that has no bathymetry, or −∞
 */
public record GroundLevels(Topography topography, double flatSeabed) {
    /** Points within this share of a shape's size from its lowest are its base. */
    private static final double BASE = 1e-12;

    /** It is −∞ if there is neither. */
    public double at(double x) {
        Require.that(!Double.isNaN(x), "x must be a number, but is NaN");
        Relief bottom = topography.bottom();
        return bottom == null ? flatSeabed : Math.max(flatSeabed, bottom.height(x));
    }

    /** How far a contour must rise, once it has moved along by dx, for its base to touch and to be nowhere above the ground. */
    public double rise(Contour contour, double dx) {
        Require.that(Double.isFinite(at(dx)), "there is no ground or seabed to stand on: give it first");
        double bottom = contour.bounds().getMinY();
        DoubleSummaryStatistics base = Stream.of(contour.line().getCoordinates())
                .filter(z -> z.y <= bottom + BASE * contour.size())
                .mapToDouble(z -> z.x + dx)
                .summaryStatistics();
        DoubleStream between = Stream.ofNullable(topography.bottom())
                .flatMap(Relief::samples)
                .filter(z -> z.x() > base.getMin() && z.x() < base.getMax())
                .mapToDouble(z -> Math.max(flatSeabed, z.y()));
        return between.reduce(Math.min(at(base.getMin()), at(base.getMax())), Math::min) - bottom;
    }
}
