package org.stratawave.internal.kernel.free;

import org.stratawave.internal.kernel.Pairs;

/** The arguments and results of a {@link PhiKernel} for many pairs of points. */
final class KernelBatch {
    static final int CAPACITY = Pairs.MOST;

    private static final ThreadLocal<KernelBatch> OWN = ThreadLocal.withInitial(KernelBatch::new);

    final double[] distance = new double[CAPACITY];
    final double[] meanHeight = new double[CAPACITY];
    final double[][] re = new double[PhiKernel.CURVATURE + 1][CAPACITY];
    final double[][] im = new double[PhiKernel.CURVATURE + 1][CAPACITY];

    /** 1/r², for the caller. */
    final double[] inverseSquare = new double[CAPACITY];

    private KernelBatch() {}

    /** This thread's batch. Fill it, evaluate it and read it with no other user in between. */
    static KernelBatch own() {
        return OWN.get();
    }

    void fill(int pair, double value) {
        for (int output = 0; output < re.length; output++) {
            re[output][pair] = value;
            im[output][pair] = value;
        }
    }
}
