package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.LossyMedium;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/** A layer of one k², in which the Green's function is the free one plus {@link LayerReflections}. Any thread may use it. */
record UniformLayer(Stratum stratum, Green free) {
    /** Where k² is a smaller share of its typical size, the free function's branch point would be too near ξ = 0. */
    private static final double LEAST_SQUARE = 0.05;

    /** The pairs that are evaluated together, in buffers that each thread keeps. */
    private static final int BATCH = 4096;

    private static final ThreadLocal<Pairs> OWN_PAIRS = ThreadLocal.withInitial(() -> new Pairs(BATCH));
    private static final ThreadLocal<GreenValues> OWN_VALUES =
            ThreadLocal.withInitial(() -> new GreenValues(BATCH, BATCH));

    /** Empty if the stratum is not such a layer. */
    static Optional<UniformLayer> of(Stratum stratum, double typicalSquare) {
        Complex squared = stratum.series().get(0);
        if (stratum.series().size() > 1
                || squared.abs() < LEAST_SQUARE * typicalSquare
                || (Double.isInfinite(stratum.bottom()) && Double.isInfinite(stratum.top()))) {
            return Optional.empty();
        } else if (squared.im() > 0) {
            return Optional.of(new UniformLayer(stratum, new LossyMedium(squared).green()));
        }
        return squared.re() > 0
                ? Optional.of(new UniformLayer(stratum, new LinearMedium(squared.re(), 0).green()))
                : Optional.empty();
    }

    boolean holdsSource(Pairs pairs, int pair) {
        return (pairs.sourceY[pair] - stratum.bottom()) + pairs.sourceRest[pair] >= 0
                && (pairs.sourceY[pair] - stratum.top()) + pairs.sourceRest[pair] < 0;
    }

    /** Adds the free function to the columns that are wanted. */
    void addDirect(Pairs pairs, int[] chosen, Derivatives wanted, GreenValues result) {
        Pairs own = OWN_PAIRS.get();
        GreenValues values = OWN_VALUES.get();
        for (int from = 0; from < chosen.length; from += BATCH) {
            int[] some = Arrays.copyOfRange(chosen, from, Math.min(chosen.length, from + BATCH));
            own.size = 0;
            for (int pair : some) {
                own.add(pairs.dx[pair], pairs.dy[pair], 0, 0);
            }
            free.evaluate(own, wanted, values);
            List<Column> parts = values.columns(wanted), sums = result.columns(wanted);
            for (int k = 0; k < sums.size(); k++) {
                sums.get(k).addAt(some, parts.get(k));
            }
        }
    }
}
