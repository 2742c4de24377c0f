package org.stratawave.internal.pulse;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.stratawave.value.Complex;

/**
 * The nodes of a {@link FrequencyPath} below the lowest that is solved. There ω times the integrand is extrapolated as a sum of terms ωⁿ and ωⁿ·log ω,
 * which spares solves at frequencies that vanish. See "The lowest frequencies" in docs/method/sums.md.
 */
public final class LowTail {
    /** The constant, and then two terms for each power. */
    private static final int TERMS = 7;

    /** About the ratio of the frequencies that it is fitted at. */
    private static final double SPACING = 1.5;

    /** The nodes are summed until ω has fallen by this power of e. */
    private static final double DEPTH = 36;

    private LowTail() {}

    /** From one node that it is fitted at to the next. */
    public static int stride(FrequencyPath path) {
        return (int) Math.max(1, Math.rint(Math.log(SPACING) * path.scale() / path.step()));
    }

    /** By node: what is added to its weight, for all below the lowest. */
    public static Map<Integer, Complex> weights(FrequencyPath path, int lowest) {
        int[] nodes =
                IntStream.range(0, TERMS).map(k -> lowest + k * stride(path)).toArray();
        Complex unit = path.omega(nodes[TERMS / 2]);
        ZMatrixRMaj matrix = new ZMatrixRMaj(TERMS, TERMS),
                moments = new ZMatrixRMaj(TERMS, 1),
                solution = new ZMatrixRMaj(TERMS, 1);
        for (int term = 0; term < TERMS; term++) {
            Complex moment = term == 0 ? path.arc() : Complex.ZERO;
            for (int node = lowest - 1; (lowest - node) * path.step() < DEPTH * path.scale(); node--) {
                // The constant leaves out the share of the ray itself, which is real and has no end.
                Complex share = path.weight(node).div(path.omega(node));
                moment = moment.plus(
                        term > 0
                                ? share.times(basis(term, path.omega(node).div(unit)))
                                : share.minus(path.step() / (Math.PI * path.scale())));
            }
            moments.set(term, 0, moment.re(), moment.im());
            for (int k = 0; k < TERMS; k++) {
                Complex value = basis(term, path.omega(nodes[k]).div(unit));
                matrix.set(term, k, value.re(), value.im());
            }
        }
        CommonOps_ZDRM.solve(matrix, moments, solution);
        return IntStream.range(0, TERMS)
                .boxed()
                .collect(Collectors.toMap(
                        k -> nodes[k],
                        k -> new Complex(solution.getReal(k, 0), solution.getImag(k, 0)).times(path.omega(nodes[k]))));
    }

    private static Complex basis(int term, Complex z) {
        Complex logarithm = new Complex(Math.log(z.abs()), z.arg()),
                power = logarithm.times(Math.ceil(term / 2.0)).exp();
        return term > 0 && term % 2 == 0 ? power.times(logarithm) : power;
    }
}
