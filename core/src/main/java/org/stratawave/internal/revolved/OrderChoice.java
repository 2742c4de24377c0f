package org.stratawave.internal.revolved;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.ring.AzimuthRules;
import org.stratawave.internal.mesh.Mesh;

/** Chooses how many azimuthal orders one axis needs. See "Orders" in docs/method/revolved.md. */
final class OrderChoice {
    /** The rules round the axis take time as the square of this. */
    static final int MOST = 1500;

    /** The orders that are left out may have this share of the tolerance; or the second, where they could still resonate. */
    private static final double SHARE = 0.02;

    private static final double IF_TRAVELLING = 1e-4;

    private final Mesh mesh;
    private final double tolerance;
    private final double digits;

    /** The most radians of wave that any ring has for each radian of its angle. */
    private final double radians;

    OrderChoice(Domain domain, Mesh mesh, double tolerance) {
        this.mesh = mesh;
        this.tolerance = tolerance;
        digits = -Math.log(Math.max(1e-15, SHARE * tolerance / 10));
        radians = mesh.nodes().stream()
                .mapToDouble(node -> node.position().x() * domain.rate(node))
                .max()
                .orElse(0);
    }

    /** So many hold any wave from a distance. */
    int ofWaves() {
        return 3 + (int) AzimuthRules.bandwidth(radians, digits);
    }

    /** No more are needed for these sources, which are given by their place in the half-plane, and perhaps for waves from afar. */
    int bound(List<DoubleDoublePoint> sources, boolean fromAfar) {
        double bound = fromAfar ? ofWaves() + digits / 4 : 1;
        for (DoubleDoublePoint source : sources) {
            double least = Stream.concat(mesh.nodes().stream(), mesh.beneath(source).stream())
                    .mapToDouble(node -> AzimuthRules.separation(
                            source.minus(node.position()).length(),
                            source.x(),
                            node.position().x()))
                    .min()
                    .orElseThrow();
            // The slope of a source's field has a stronger singularity than its value.
            bound = source.x() == 0 ? bound : Math.max(bound, ofWaves() + Math.max(digits / 4, (digits + 4) / least));
        }
        return (int) Math.min(MOST, bound);
    }

    /** A first guess for the waves of a neighbour that is some way off. Between two spheres their series falls as this says. */
    int forNeighbour(double gap, double radius) {
        double share = gap / (2 * radius);
        return (int) Math.min(
                MOST, Math.max(ofWaves(), 0.6 * digits / Math.log(1 + share + Math.sqrt(share * (2 + share)))));
    }

    /** The fewest that hold some data, whose harmonics that are only noise are zero. */
    int needed(Harmonics data, double largest) {
        double tail = 0;
        for (int order = data.orders() - 1; order > 0; order--) {
            tail += data.size(order);
            if (tail > (order < radians ? IF_TRAVELLING : SHARE) * tolerance * largest) {
                return order + 1;
            }
        }
        return 1;
    }

    /** The most that the data's orders from some on add up to. If it has all that are allowed, those beyond may add as much as its last third. */
    static double tail(Harmonics data, int from) {
        return IntStream.range(data.orders() >= MOST ? Math.min(from, 2 * MOST / 3) : from, data.orders())
                .mapToDouble(data::size)
                .sum();
    }
}
