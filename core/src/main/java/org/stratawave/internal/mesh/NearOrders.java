package org.stratawave.internal.mesh;

import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.quadrature.LogRule;

/**
 * How fine the near rules of a mesh are.
 *
 * @param accuracy what they may cost an entry, or zero if they reach rounding level
 */
public record NearOrders(double accuracy) {
    public static final NearOrders EXACT = new NearOrders(0);

    /** Below this, shorter rules would save too little. */
    private static final double TIGHTEST = 9e-10;

    /** A step's rule reaches rounding level with so many nodes. */
    private static final int MOST_NODES = 16;

    /** At a step's clearance, each node gains this power of e. */
    private static final double GAIN = 2.24;

    /** The longest steps, times the order, on which the Gauss and the log rule resolve the panel's polynomials. */
    private static final double LONGEST = 11;

    private static final double LONGEST_SINGULAR = 6;
    private static final double LONGEST_FOR_SHORT_RULE = 4;

    /** Beyond this many weights from each of its nodes, a panel's own rule reaches rounding level. */
    private static final double REACH = 7;

    /** A panel has up to this many radians of wave for each node. */
    private static final double RADIANS_FOR_NODE = 1.1;

    public static NearOrders of(double accuracy) {
        return accuracy < TIGHTEST ? EXACT : new NearOrders(accuracy);
    }

    private double digits() {
        return -Math.log(accuracy);
    }

    /** In weights. */
    double reach() {
        return accuracy == 0 ? REACH : REACH * digits() / 32 + 0.7;
    }

    /** As a share of the panel. */
    double longestStep(int order) {
        return Math.min(1, LONGEST / order);
    }

    double longestSingular(int order) {
        return accuracy == 0 ? Math.min(0.25, LONGEST_SINGULAR / order) : Math.min(0.3, LONGEST_FOR_SHORT_RULE / order);
    }

    LogRule singular() {
        return accuracy == 0 ? LogRule.GAUSS : LogRule.SHORT_GAUSS;
    }

    /** For a step that spans so many of the panel's nodes, on average. It follows the singularity, and the product of two waves. */
    GaussRule step(double nodes) {
        if (accuracy == 0) {
            return GaussRule.of(MOST_NODES);
        }
        double radians = RADIANS_FOR_NODE * nodes, ofWaves = (radians + Math.cbrt(digits() * digits() * radians)) / 2;
        return GaussRule.of(Math.min(MOST_NODES, (int) Math.ceil(Math.max(digits() / GAIN + 0.5, ofWaves + 0.5))));
    }
}
