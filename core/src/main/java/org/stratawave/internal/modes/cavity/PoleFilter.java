package org.stratawave.internal.modes.cavity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/**
 * Finds the poles of a matrix's inverse for z in [−1, 1], given that they are real and have real null vectors.
 *
 * <p>This is Beyn's method, with real samples in place of a contour. A divided difference over n Chebyshev points
 * removes what is smooth in A(z)⁻¹V and weights each pole by 1/Tₙ, which is at least 1 on the interval and falls fast
 * outside. Two such moments give a small linear eigenvalue problem.
 */
final class PoleFilter {
    /** With so many samples, a pole twice as far out as the interval's end weighs 1e-11. */
    static final int FEWEST_SAMPLES = 20;

    /** Up to this size a factorisation hardly keeps two threads busy, so each thread takes samples of its own. */
    private static final int SMALL = 1500;

    /** Each gives two real columns, and there must be more columns than poles that count. */
    static final int PROBES = 16;

    /** Poles closer than this come as one cluster. */
    private static final double CLUSTER = 1e-6;

    /** Noise splits a pole by less than this, and the two unit vectors then have a singular value below the next. */
    private static final double SPLIT = 1e-4;

    private static final double INDEPENDENT = 0.01;

    /** Nearly equal poles, with real vectors that span their null spaces. */
    record PoleCluster(double place, List<double[]> vectors) {}

    private PoleFilter() {}

    /** Given the solutions for all the probes at any z. Null if the interval is too wide. The noise is relative to the solutions. */
    static @Nullable List<PoleCluster> find(
            DoubleFunction<List<double[]>> solutions, int size, int samples, double noise) {
        Chebyshev points = new Chebyshev(samples);
        SimpleMatrix zeroth = new SimpleMatrix(size, 2 * PROBES), first = zeroth.copy();
        double[] norms = new double[samples];
        SimpleMatrix[] all = new SimpleMatrix[samples];
        IntConsumer take = j -> all[j] = columns(solutions.apply(points.node(j)), size);
        double bytes = (double) (DenseMatrix.ENTRY_BYTES + DenseMatrix.FACTOR_BYTES) * size * size;
        if (size <= SMALL && Parallel.threads() * bytes < Memory.budget() / 4) {
            Parallel.forEach("", samples, take);
        } else {
            IntStream.range(0, samples).forEach(take);
        }
        for (int j = 0; j < samples; j++) {
            double z = points.node(j), weight = (j % 2 == 0 ? 1 : -1) * Math.sqrt(1 - z * z) / samples;
            norms[j] = all[j].normF() / Math.sqrt(size);
            zeroth = zeroth.plus(weight, all[j]);
            first = first.plus(weight * z, all[j]);
        }
        Arrays.sort(norms);
        SimpleSVD<SimpleMatrix> svd = zeroth.svd(true);
        double threshold = noise * Math.max(norms[samples / 2], svd.getSingleValue(0) / 10);
        int rank = (int) Arrays.stream(svd.getSingularValues())
                .filter(value -> value > threshold)
                .count();
        if (rank == 0 || rank > 2 * PROBES - 3) {
            return rank == 0 ? List.of() : null;
        }
        SimpleMatrix range = svd.getU().cols(0, rank);
        SimpleMatrix reduced = range.transpose()
                .mult(first)
                .mult(svd.getV().cols(0, rank))
                .mult(svd.getW().extractMatrix(0, rank, 0, rank).invert());
        return clusters(reduced, range);
    }

    private static SimpleMatrix columns(List<double[]> solutions, int size) {
        SimpleMatrix sample = new SimpleMatrix(size, 2 * PROBES);
        for (int probe = 0; probe < PROBES; probe++) {
            double[] solution = solutions.get(probe);
            for (int k = 0; k < solution.length; k++) {
                sample.set(k / 2, 2 * probe + k % 2, solution[k]);
            }
        }
        return sample;
    }

    private static @Nullable List<PoleCluster> clusters(SimpleMatrix reduced, SimpleMatrix range) {
        int rank = reduced.getNumRows();
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(rank, false);
        if (!eigen.decompose(reduced.getDDRM().copy())) {
            return null;
        }
        List<Double> places = new ArrayList<>();
        for (int k = 0; k < rank; k++) {
            Complex_F64 pole = eigen.getEigenvalue(k);
            if (Math.abs(pole.real) <= 1 && Math.abs(pole.imaginary) < 0.01) {
                places.add(pole.real);
            }
        }
        places.sort(null);
        List<PoleCluster> clusters = new ArrayList<>();
        for (int from = 0, to = 1; to <= places.size(); to++) {
            if (to == places.size() || places.get(to) - places.get(to - 1) > CLUSTER) {
                double middle = (places.get(from) + places.get(to - 1)) / 2;
                SimpleMatrix shifted = reduced.minus(SimpleMatrix.identity(rank).scale(middle));
                SimpleMatrix vectors = range.mult(shifted.svd().getV().cols(rank - (to - from), rank));
                List<double[]> columns = new ArrayList<>();
                for (int k = 0; k < to - from; k++) {
                    columns.add(vectors.getColumn(k).getDDRM().getData());
                }
                add(clusters, new PoleCluster(middle, columns));
                from = to;
            }
        }
        return clusters;
    }

    /** Noise may split one pole in two that have nearly the same vector. Those are joined. */
    private static void add(List<PoleCluster> clusters, PoleCluster next) {
        PoleCluster last = clusters.isEmpty() ? null : clusters.get(clusters.size() - 1);
        if (last != null && next.place - last.place <= SPLIT) {
            double[][] all =
                    Stream.concat(last.vectors.stream(), next.vectors.stream()).toArray(double[][]::new);
            SimpleSVD<SimpleMatrix> span = new SimpleMatrix(all).transpose().svd(true);
            List<double[]> independent = IntStream.range(0, all.length)
                    .filter(k -> span.getSingleValue(k) > INDEPENDENT)
                    .mapToObj(k -> span.getU().getColumn(k).getDDRM().getData())
                    .toList();
            if (independent.size() < all.length) {
                clusters.set(clusters.size() - 1, new PoleCluster((last.place + next.place) / 2, independent));
                return;
            }
        }
        clusters.add(next);
    }
}
