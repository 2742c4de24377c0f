package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.depth.ExponentShift;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.ColumnPool;

/**
 * The factors of a cluster's points with one solution and one batch of a rule, term by term. The points are in bands of height, each
 * on the scale of its own exponents.
 *
 * @param starts where each band starts, and last the number of points
 */
record ClusterFactors(Column[] byTerm, int[] starts, int[][] exponents) {
    /** Terms are copied across for so many points at a time, which fill a line of the cache. */
    private static final int TOGETHER = 8;

    /** The turn is 1 if the other points are to the right, and else −1. */
    record FactorKey(BlockRules.RuleKey rule, boolean ofTargets, int batch, int turn, int solution) {}

    /** For each of some solutions. The factors are moved to each point by its number. */
    static List<ClusterFactors> of(
            PointCluster cluster, double span, int[] solutions, PointFactors factors, IntConsumer moveTo) {
        int[] starts = cluster.bands(span);
        List<ClusterFactors> all = IntStream.of(solutions)
                .mapToObj(solution -> new ClusterFactors(
                        ColumnPool.take(factors.size, cluster.size()), starts, new int[starts.length - 1][]))
                .toList();
        Column[][] waiting = Stream.generate(() -> Column.zeros(TOGETHER, factors.size))
                .limit(solutions.length)
                .toArray(Column[][]::new);
        ExponentShift[] shifts = {new ExponentShift(factors.size), new ExponentShift(factors.size)};
        for (int j = 0, band = -1; j < cluster.size(); j++) {
            if (j == starts[band + 1]) {
                band++;
                for (int s = 0; s < solutions.length; s++) {
                    // Each solution is largest at one end.
                    all.get(s).exponents[band] =
                            factors.exponentsAt(cluster, solutions[s] < 0 ? starts[band + 1] - 1 : j, solutions[s]);
                }
            }
            moveTo.accept(j);
            for (int s = 0; s < solutions.length; s++) {
                Column terms = waiting[s][j % TOGETHER];
                factors.read(solutions[s], terms);
                shifts[s].apply(terms, factors.exponents(solutions[s]), -1, all.get(s).exponents[band], terms);
                if (j % TOGETHER == TOGETHER - 1 || j == cluster.size() - 1) {
                    all.get(s).store(waiting[s], j - j % TOGETHER);
                }
            }
        }
        return all;
    }

    private void store(Column[] points, int first) {
        for (int k = 0; k < TOGETHER; k += 4) {
            Column p = points[k], q = points[k + 1], r = points[k + 2], s = points[k + 3];
            for (int m = 0; m < p.size(); m++) {
                store(byTerm[m].re(), first + k, p.re()[m], q.re()[m], r.re()[m], s.re()[m]);
                store(byTerm[m].im(), first + k, p.im()[m], q.im()[m], r.im()[m], s.im()[m]);
            }
        }
    }

    private static void store(double[] part, int first, double a, double b, double c, double d) {
        part[first] = a;
        part[first + 1] = b;
        part[first + 2] = c;
        part[first + 3] = d;
    }
}
