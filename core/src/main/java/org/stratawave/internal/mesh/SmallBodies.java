package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * Finds the closed curves for which two panels are enough, and the order that those need. They must resolve the curve's
 * tangent, a wave from any side, and the field of the nearest neighbour. Whatever else there is, refinement finds.
 */
final class SmallBodies {
    /** Any order below this share of the usual one would take too many rounds to close in on a source. */
    private static final double LEAST_SHARE = 0.6;

    /** The strength of a neighbour's field, relative to the data, as far as the last coefficients overstate an error. */
    private static final double NEIGHBOUR = 0.05;

    /** A neighbour more radii away than this asks for no more than the least order. */
    private static final double FAR = 100;

    /** Enough for a curve that two panels could resolve, and for the extent of any other. */
    private static final int SAMPLES = 32;

    /** A series of higher degree may have a feature that the nodes step over. */
    private static final int MOST_STEPS = 1024;

    /** Nor can two panels of any order follow a body with more radians of wave than this to its radius. */
    private static final double MOST_RADIANS = 8;

    /** A circle round a piece. */
    private record BoundingDisc(Point centre, double radius) {
        static BoundingDisc round(Path path) {
            int count = Math.min(SAMPLES, path.steps());
            List<Point> points = IntStream.rangeClosed(0, count)
                    .mapToObj(j -> path.at((double) j / count))
                    .toList();
            Envelope box = Boxes.holding(points.stream());
            Point centre = Boxes.centre(box);
            return new BoundingDisc(
                    centre,
                    points.stream()
                            .mapToDouble(z -> z.minus(centre).length())
                            .max()
                            .orElse(0));
        }

        Envelope box(double radii) {
            Envelope box = Boxes.at(centre);
            box.expandBy(radii * radius);
            return box;
        }

        /** The radius over the distance to where the two discs' images in each other converge; 1 if they meet. */
        double closeness(BoundingDisc other) {
            double apart = centre.minus(other.centre).length();
            double axis = (apart * apart + radius * radius - other.radius * other.radius) / (2 * apart);
            return apart > radius + other.radius ? radius / (axis + Math.sqrt(axis * axis - radius * radius)) : 1;
        }
    }

    private final double tolerance;
    private final int usual;
    private final List<BoundingDisc> discs;
    private final STRtree index = new STRtree();

    private SmallBodies(List<Piece> pieces, double tolerance, int usual) {
        this.tolerance = tolerance;
        this.usual = usual;
        discs = pieces.stream().map(piece -> BoundingDisc.round(piece.path())).toList();
        for (int k = 0; k < discs.size(); k++) {
            index.insert(discs.get(k).box(1), k);
        }
        index.build();
    }

    /** By piece, the order that two panels need, or a higher one than any that is tried if they will not do. */
    static int[] orders(List<Piece> pieces, MeshPlanner.Rate waves, Slab slab, double tolerance, int usual) {
        SmallBodies bodies = new SmallBodies(pieces, tolerance, usual);
        int[] orders = new int[pieces.size()];
        Parallel.forEach("", orders.length, k -> {
            Path path = pieces.get(k).path();
            BoundingDisc disc = bodies.discs.get(k);
            double rate = waves.between(pieces.get(k), disc.centre.y() - disc.radius, disc.centre.y() + disc.radius);
            orders[k] = path.periodic() && path.steps() <= MOST_STEPS && rate * disc.radius < MOST_RADIANS
                    ? bodies.order(path, rate, bodies.closeness(k, slab))
                    : Integer.MAX_VALUE;
        });
        return orders;
    }

    /** The ratio at which the Fourier series of the neighbours' fields falls. */
    private double closeness(int piece, Slab slab) {
        BoundingDisc disc = discs.get(piece);
        double closeness = 1 / FAR;
        // The search widens only while nothing is found, so that a crowd costs no more than a pair.
        for (double radii = 4; radii < 2 / closeness; radii *= 2) {
            for (Object other : index.query(disc.box(radii))) {
                closeness = other.equals(piece)
                        ? closeness
                        : Math.max(closeness, disc.closeness(discs.get((Integer) other)));
            }
        }
        for (Wall wall : slab.walls()) {
            Point image = new Point(disc.centre.x(), 2 * wall.height() - disc.centre.y());
            closeness = Math.max(closeness, disc.closeness(new BoundingDisc(image, disc.radius)));
        }
        return closeness;
    }

    private int order(Path path, double rate, double closeness) {
        List<DoubleFunction<Complex>> models = new ArrayList<>();
        models.add(t -> new Complex(path.normal(t).x(), path.normal(t).y()));
        models.add(t -> Complex.polar(1, rate * t * path.meanVelocity(0, t).x()));
        models.add(t -> Complex.polar(1, rate * t * path.meanVelocity(0, t).y()));
        // A source that faces the middle of a panel is the worst.
        models.add(t -> Complex.of(NEIGHBOUR * Math.log1p(closeness * (closeness - 2 * Math.sin(2 * Math.PI * t)))));
        int order = Math.max(8, 2 * (int) Math.ceil(LEAST_SHARE * usual / 2));
        for (DoubleFunction<Complex> model : models) {
            while (order <= usual + MeshPlanner.MOST_ABOVE_USUAL && !resolves(model, GaussRule.of(order))) {
                order += 2;
            }
        }
        return order;
    }

    private boolean resolves(DoubleFunction<Complex> model, GaussRule rule) {
        double[] values = new double[2 * rule.order];
        for (int half = 0; half < 2; half++) {
            for (int j = 0; j < rule.order; j++) {
                Vectors.set(values, j, model.apply((half + rule.nodes[j]) / 2));
            }
            if (!(rule.tail(values, 0) <= tolerance)) {
                return false;
            }
        }
        return true;
    }
}
