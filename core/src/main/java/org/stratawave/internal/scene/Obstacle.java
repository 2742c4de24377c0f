package org.stratawave.internal.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Variation;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A body that waves meet. Every contour has the body on its left, so a cavity's runs clockwise, and so does a hole's.
 *
 * @param sides the condition on each path of the contour, and then of the holes
 */
public record Obstacle(Contour contour, List<Contour> holes, List<Condition> sides, ObstacleKind kind) {
    /** Where the waves are. */
    public enum ObstacleKind {
        /** Outside it. */
        BODY,
        /** Inside it. */
        CAVITY;

        Description describe() {
            return Description.ofConstant(name(), "Kind");
        }
    }

    private static final int SAMPLES = 400;

    private static final double NEARLY_ALL = 0.98;

    public boolean isCavity() {
        return kind == ObstacleKind.CAVITY;
    }

    public boolean isSoft() {
        return sides.stream().allMatch(Condition.Soft.class::isInstance);
    }

    /** What fills it, if waves enter. */
    public Optional<Condition.Penetrable> filling() {
        return sides.get(0) instanceof Condition.Penetrable body ? Optional.of(body) : Optional.empty();
    }

    public boolean isPenetrable() {
        return filling().isPresent();
    }

    /** The contour, and then the holes. */
    public List<Contour> contours() {
        return Stream.concat(Stream.of(contour), holes.stream()).toList();
    }

    /** The polygon within the contour and outside the holes, or the line of a screen. */
    Geometry polygon() {
        return holes.stream().map(Contour::region).reduce(contour.region(), Geometry::difference);
    }

    /** If it is graded, with the k² that stands for it: nearly the greatest within it, since a formula may have no bound in a part that another body takes. */
    public Obstacle sampled() {
        if (!(sides.get(0) instanceof Condition.Penetrable body) || body.variation() == null) {
            return this;
        }
        Variation given = body.variation();
        Geometry region = polygon();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(region);
        Coordinate within = region.getInteriorPoint().getCoordinate();
        List<Point> places = Stream.concat(
                        Stream.of(new Point(within.x, within.y)), Boxes.lattice(contour.bounds(), SAMPLES))
                .filter(at -> locator.locate(new Coordinate(at.x(), at.y())) == Location.INTERIOR)
                .toList();
        double[] sizes = places.stream()
                .mapToDouble(at -> given.at(at.x(), at.y()).abs())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double typical = Math.max(
                sizes.length == 0 ? 0 : sizes[(int) (NEARLY_ALL * sizes.length)],
                1 / (contour.size() * contour.size()));
        Condition own =
                new Condition.Penetrable(Complex.of(typical), body.inside(), body.density(), given.sampledAt(places));
        return with(side -> own);
    }

    public Obstacle with(UnaryOperator<Condition> change) {
        return new Obstacle(contour, holes, sides.stream().map(change).toList(), kind);
    }

    /** The paper's η = √E, made local and kept away from zero. */
    public double eta(Background medium) {
        return Math.max(
                medium.typicalWavenumber(
                        contour.bounds().getMinY(), contour.bounds().getMaxY()),
                2 / contour.size());
    }

    Description describe() {
        return Description.of("Obstacle")
                .with("contour", contour)
                .with("holes", holes)
                .with("sides", sides)
                .with("kind", kind);
    }
}
