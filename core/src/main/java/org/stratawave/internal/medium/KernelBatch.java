package org.stratawave.internal.medium;

/** The arguments and results of a {@link Kernel} for many pairs of points. */
public final class KernelBatch {
    /** Pairs from all over the plane fall on hundreds of patches, and need this many to make long vector loops. */
    public static final int CAPACITY = 20480;

    /** Enough for pairs that lie close together, and small enough for the second-level cache. */
    public static final int USUAL = 4096;

    private static final ThreadLocal<KernelBatch> OWN = ThreadLocal.withInitial(KernelBatch::new);

    public final double[] distance = new double[CAPACITY];
    public final double[] meanHeight = new double[CAPACITY];
    public final double[][] re = new double[Kernel.CURVATURE + 1][CAPACITY];
    public final double[][] im = new double[Kernel.CURVATURE + 1][CAPACITY];

    private KernelBatch() {}

    /** This thread's batch. Fill it, evaluate it and read it with no other user in between. */
    public static KernelBatch own() {
        return OWN.get();
    }

    void fill(int pair, double value) {
        for (int output = 0; output < re.length; output++) {
            re[output][pair] = value;
            im[output][pair] = value;
        }
    }
}
