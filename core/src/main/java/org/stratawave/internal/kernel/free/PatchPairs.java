package org.stratawave.internal.kernel.free;

/** Scratch arrays for pairs that lie on one patch, in units where the gradient is 1. They fit the first-level cache. */
final class PatchPairs {
    /** The few arrays that one loop reads then fill that cache. */
    static final int CAPACITY = 512;

    private static final double[] ZEROS = new double[CAPACITY];

    int size;
    double energy;

    /** The returning ray's phase at p = m = E, less whole turns. */
    double baseTurns;

    /** Whether m exceeds half the energy all over the patch, and the energy is large. */
    boolean nearEnergy;

    /** Each pair's place in its batch. */
    final int[] index = new int[CAPACITY];

    final double[] distance = new double[CAPACITY];

    /** b − E. */
    final double[] rise = new double[CAPACITY];

    /** m = b − r/2. */
    final double[] lower = new double[CAPACITY];

    /** The patch's own coordinates, from −1 to 1. */
    final double[] x = new double[CAPACITY];

    final double[] y = new double[CAPACITY];
    final double[] highRoot = new double[CAPACITY];
    final double[] lowRoot = new double[CAPACITY];

    /** The travel times of the two rays. */
    final double[] early = new double[CAPACITY];

    final double[] late = new double[CAPACITY];
    final double[] turns = new double[CAPACITY];
    final double[] cos = new double[CAPACITY];
    final double[] sin = new double[CAPACITY];
    final double[] re = new double[CAPACITY];
    final double[] im = new double[CAPACITY];

    /** By output. */
    final double[][] sizes = new double[PhiKernel.CURVATURE + 1][CAPACITY];

    final double[][] sumRe = new double[PhiKernel.CURVATURE + 1][CAPACITY];

    final double[][] sumIm = new double[PhiKernel.CURVATURE + 1][CAPACITY];

    /** On short runs a copy is quicker than a fill, which is a compiled loop. */
    static void clear(double[] values, int n) {
        System.arraycopy(ZEROS, 0, values, 0, n);
    }
}
