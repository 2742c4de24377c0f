package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import java.util.List;
import org.stratawave.value.Complex;

/** Some consecutive nodes of a {@link SweepRule}, on one straight line: ξ = middle + half·u, where the place u is within ±1. */
final class PathSegment {
    final List<Complex> xi;

    /** With the factor 1/2π. */
    final List<Complex> weights;

    final Complex middle;
    final Complex half;
    final double[] places;

    /** What a {@link SegmentPolynomial} multiplies by between blocks of its terms, and before the first. */
    final double[] blockPowers;

    final double[] zeros;

    PathSegment(List<Complex> xi, List<Complex> weights) {
        this.xi = xi;
        this.weights = weights;
        half = xi.get(size() - 1).minus(xi.get(0)).div(2);
        middle = xi.get(0).plus(half);
        places = xi.stream()
                .mapToDouble(node -> (node.re() - middle.re()) / half.re())
                .toArray();
        blockPowers = Arrays.stream(places)
                .map(u -> Math.pow(u, SegmentPolynomial.BLOCK))
                .toArray();
        zeros = new double[size()];
    }

    int size() {
        return xi.size();
    }

    boolean isLevel() {
        return half.im() == 0;
    }
}
