package org.stratawave.internal.revolved;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.ring.CylindricalTargets;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.internal.synthesis.SpaceValues;
import org.stratawave.internal.topology.Piece;

/** The regions round one axis, on one mesh: which a point is in, and what layers radiate there. It holds no matrix. Any thread may use it. */
final class AxisLayers {
    final Meridian axis;
    final Domain domain;
    final Mesh mesh;

    private final PointLocator locator;
    private final Map<Integer, RegionRings> regions = new ConcurrentHashMap<>();

    AxisLayers(Meridian axis, Domain domain, Mesh mesh) {
        this.axis = axis;
        this.domain = domain;
        this.mesh = mesh;
        locator = domain.locator(mesh);
    }

    /** That of each target, which is {@link Piece#SOLID} where no waves are. */
    int[] regionsOf(Targets targets, IntToDoubleFunction z) {
        int[] found = new int[targets.size()];
        Parallel.forRanges("", found.length, 4096, (from, to) -> {
            for (int i = from; i < to; i++) {
                int region = locator.region(
                        axis.radius(targets.point(i).x(), z.applyAsDouble(i)),
                        targets.point(i).y());
                found[i] = domain.isPhysical(region) ? region : Piece.SOLID;
            }
        });
        return found;
    }

    RegionRings rings(int region) {
        return regions.computeIfAbsent(region, key -> new RegionRings(domain, mesh, locator, key));
    }

    /** What some layers radiate into a region. It may be asked for only there. */
    SpaceField field(Harmonics unknowns, int region) {
        return (targets, z) -> {
            SpaceValues result = SpaceValues.forAll(targets);
            CylindricalTargets round = new CylindricalTargets(
                    new double[targets.size()],
                    new double[targets.size()],
                    new double[targets.size()],
                    result.plane().hasGradient());
            for (int i = 0; i < targets.size(); i++) {
                DoubleDoublePoint point = targets.point(i);
                round.radii()[i] = axis.radius(point.x(), z.applyAsDouble(i));
                round.ys()[i] = point.sidedY();
                round.angles()[i] = axis.angle(point.x(), z.applyAsDouble(i));
            }
            Column[] parts = rings(region).field(unknowns, round);
            for (int i = 0; i < targets.size(); i++) {
                Vectors.set(result.plane().value(), i, parts[0].get(i));
                if (round.withGradient()) {
                    // At a corner the gradient has no limit.
                    double scale = locator.isAtCorner(new DoubleDoublePoint(round.radii()[i], round.ys()[i], 0, 0))
                            ? Double.NaN
                            : 1;
                    double cos = scale * Math.cos(round.angles()[i]), sin = scale * Math.sin(round.angles()[i]);
                    result.plane()
                            .setGradient(
                                    i,
                                    parts[1].get(i)
                                            .times(cos)
                                            .minus(parts[3].get(i).times(sin)),
                                    parts[2].get(i).times(scale));
                    Vectors.set(
                            result.dz(),
                            i,
                            parts[1].get(i).times(sin).plus(parts[3].get(i).times(cos)));
                }
            }
            return result;
        };
    }
}
