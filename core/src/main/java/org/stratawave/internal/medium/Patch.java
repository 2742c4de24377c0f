package org.stratawave.internal.medium;

import java.util.concurrent.atomic.AtomicInteger;

/** The kernel on one box: a carrier times polynomials. */
final class Patch {
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** Small and unique, for sorting pairs by patch. */
    final int number = COUNT.getAndIncrement();

    final Box box;
    private final Carrier carrier;
    private final Surface[][][] surfaces;

    Patch(Box box, Carrier carrier, Surface[][][] surfaces) {
        this.box = box;
        this.carrier = carrier;
        this.surfaces = surfaces;
    }

    /** Writes the run's results into the batch, each output times its factor. */
    void evaluate(Run run, KernelBatch batch, int lastOutput, double[] factors, boolean returningRay) {
        for (int term = 0; term < (returningRay ? carrier.terms() : 1); term++) {
            carrier.fill(run, term);
            for (int output = 0; output <= lastOutput; output++) {
                surfaces[term][output][0].evaluate(run.x, run.y, run.re, run.size);
                surfaces[term][output][1].evaluate(run.x, run.y, run.im, run.size);
                if (term == 1 && output == Kernel.RADIAL) {
                    timesA(run.distance, run.re, run.size);
                    timesA(run.distance, run.im, run.size);
                }
                store(run, batch.re[output], batch.im[output], factors[output], term == 1);
            }
        }
    }

    private static void timesA(double[] r, double[] values, int n) {
        for (int k = 0; k < n; k++) {
            values[k] *= 0.25 * r[k] * r[k];
        }
    }

    private static void store(Run run, double[] re, double[] im, double factor, boolean add) {
        for (int k = 0; k < run.size; k++) {
            int i = run.index[k];
            re[i] = factor * (run.re[k] * run.cos[k] - run.im[k] * run.sin[k]) + (add ? re[i] : 0);
            im[i] = factor * (run.re[k] * run.sin[k] + run.im[k] * run.cos[k]) + (add ? im[i] : 0);
        }
    }
}
