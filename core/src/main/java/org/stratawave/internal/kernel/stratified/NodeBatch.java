package org.stratawave.internal.kernel.stratified;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.ColumnPool;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Some nodes of a rule in ξ, which are solved for together.
 *
 * @param weights those of dξ/2π
 * @param divisors as for {@link DepthSolutions}
 */
record NodeBatch(
        List<SpectralPoint> points, Column xi, Column weights, Termination.Branch branch, List<Complex> divisors) {
    /** Long enough for vector loops, and short enough that their series in ξ² are. */
    static final int MOST = ColumnPool.MOST;

    /** A run at one depth that is this long has batches of its own, which a lattice sums by Fourier transforms. */
    private static final int LONG_RUN = 48;

    static NodeBatch of(WavenumberPath path, int from, int to) {
        Column xi = path.xi().part(from, to);
        return new NodeBatch(
                new IndexedPoints(xi), xi, path.weights().part(from, to), Termination.Branch.PHYSICAL, List.of());
    }

    /** They are made as they are asked for, since a path may have millions. */
    private static final class IndexedPoints extends AbstractList<SpectralPoint> {
        private final Column xi;

        IndexedPoints(Column xi) {
            this.xi = xi;
        }

        @Override
        public SpectralPoint get(int node) {
            return SpectralPoint.ofWavenumber(xi.get(node));
        }

        @Override
        public int size() {
            return xi.size();
        }
    }

    static List<NodeBatch> of(WavenumberPath path) {
        List<NodeBatch> batches = new ArrayList<>();
        double[] depths = path.xi().im();
        int start = 0;
        for (int from = 0, to = 1; to <= path.size(); to++) {
            if (to == path.size() || depths[to] != depths[from]) {
                if (to - from >= LONG_RUN) {
                    divide(start, from, (first, end) -> batches.add(of(path, first, end)));
                    divide(from, to, (first, end) -> batches.add(of(path, first, end)));
                    start = to;
                }
                from = to;
            }
        }
        divide(start, path.size(), (first, end) -> batches.add(of(path, first, end)));
        return batches;
    }

    /** In batches of about one size. */
    static List<NodeBatch> evenly(WavenumberPath path) {
        List<NodeBatch> batches = new ArrayList<>();
        divide(0, path.size(), (first, end) -> batches.add(of(path, first, end)));
        return batches;
    }

    /** Nodes anywhere in the plane of ξ², for outgoing waves. The weights are those of dξ²/2πi. */
    static List<NodeBatch> outgoing(List<SpectralPoint> points, List<Complex> weights, List<Complex> divisors) {
        return outgoing(points, weights, divisors, SpectralPoint::wavenumber);
    }

    /** The same with a choice of each node's ξ. */
    static List<NodeBatch> outgoing(
            List<SpectralPoint> points,
            List<Complex> weights,
            List<Complex> divisors,
            Function<SpectralPoint, Complex> root) {
        List<NodeBatch> batches = new ArrayList<>();
        divide(0, points.size(), (from, to) -> {
            Column xi = new Column(to - from), own = new Column(to - from);
            for (int m = from; m < to; m++) {
                xi.set(m - from, root.apply(points.get(m)));
                own.set(
                        m - from,
                        weights.get(m).times(Complex.I).div(xi.get(m - from).times(2)));
            }
            batches.add(new NodeBatch(
                    points.subList(from, to),
                    xi,
                    own,
                    Termination.Branch.ANALYTIC,
                    divisors.isEmpty() ? divisors : divisors.subList(from, to)));
        });
        return batches;
    }

    private static void divide(int from, int to, Parallel.RangeTask each) {
        int count = (to - from + MOST - 1) / MOST;
        for (int k = 0; k < count; k++) {
            each.run(
                    from + (int) ((long) (to - from) * k / count), from + (int) ((long) (to - from) * (k + 1) / count));
        }
    }

    int size() {
        return xi.size();
    }

    double greatest() {
        return xi.largest();
    }

    DepthSolutions solve(DepthEquation equation, double spacing, long[] edges) {
        return new DepthSolutions(equation, List.copyOf(points), branch, divisors, spacing, edges);
    }
}
