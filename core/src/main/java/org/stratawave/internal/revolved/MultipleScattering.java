package org.stratawave.internal.revolved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Gmres;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.synthesis.SpaceField;

/** Solves for the layers on all the axes together. Each axis is solved exactly for the waves of the others, and GMRES sums those echoes. */
record MultipleScattering(List<AxisAttempt> attempts, List<OrderMatrices> matrices) {
    /**
     * @param unknowns by axis
     * @param leftover what the iteration left, relative to the layers of the bodies alone
     * @param gain by how much the echoes magnify those layers, or 1
     */
    record CoupledLayers(List<Harmonics> unknowns, double leftover, double gain, int iterations) {}

    CoupledLayers solve(double tolerance, int limit) {
        List<Harmonics> alone = IntStream.range(0, attempts.size())
                .mapToObj(
                        a -> matrices.get(a).solve(attempts.get(a).data.values().withOrders(attempts.get(a).orders)))
                .toList();
        double[] rightSide = attempts.size() > 1 ? joined(alone) : new double[0];
        if (Vectors.norm(rightSide) == 0) {
            return new CoupledLayers(alone, 0, 1, 0);
        }
        Gmres.Iterate result = new Gmres(
                        vector -> Vectors.minus(vector, joined(echoes(divided(vector, alone)))),
                        vector -> vector,
                        limit)
                .solve(rightSide, tolerance, limit);
        double size = Vectors.norm(rightSide);
        return new CoupledLayers(
                divided(result.solution(), alone),
                2 * Vectors.norm(result.residual()) / size,
                Math.max(1, Vectors.norm(result.solution()) / size),
                result.iterations());
    }

    /** The field outside of all the axes but one, if there are any. */
    Optional<SpaceField> others(List<Harmonics> unknowns, int axis) {
        List<SpaceField> fields = IntStream.range(0, attempts.size())
                .filter(other -> other != axis)
                .mapToObj(other -> attempts.get(other)
                        .layers
                        .field(
                                unknowns.get(other),
                                attempts.get(other).layers.domain.farRegion()))
                .toList();
        return fields.isEmpty() ? Optional.empty() : Optional.of(SpaceField.sum(fields));
    }

    private List<Harmonics> echoes(List<Harmonics> unknowns) {
        Harmonics[] caused = new Harmonics[attempts.size()];
        Parallel.forEach("", caused.length, a -> {
            AxisAttempt own = attempts.get(a);
            caused[a] = matrices.get(a)
                    .solve(own.fromOthers(others(unknowns, a).orElseThrow(), own.layers.mesh.nodes(), own.orders));
        });
        return List.of(caused);
    }

    private static double[] joined(List<Harmonics> all) {
        return Column.joined(
                        all.stream().flatMap(each -> Stream.of(each.columns())).toList())
                .interleaved();
    }

    /** Into parts like some others. */
    private static List<Harmonics> divided(double[] vector, List<Harmonics> like) {
        Column whole = Column.of(vector);
        List<Harmonics> parts = new ArrayList<>();
        int next = 0;
        for (Harmonics each : like) {
            Column[] columns = new Column[each.columns().length];
            for (int h = 0; h < columns.length; h++, next += each.rows()) {
                columns[h] = whole.part(next, next + each.rows());
            }
            parts.add(new Harmonics(columns));
        }
        return parts;
    }
}
