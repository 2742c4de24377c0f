package org.stratawave.internal.kernel.free;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** The kernel on one box: a carrier times polynomials. */
final class Patch {
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** Small and unique, for sorting pairs by patch. */
    final int number = COUNT.getAndIncrement();

    final PatchBox box;
    private final Carrier carrier;
    private final GeometricSpreading[] spreadings;
    private final BivariatePolynomial[][][] surfaces;

    Patch(PatchBox box, BivariatePolynomial[][][] surfaces) {
        this.box = box;
        carrier = box.carrier();
        spreadings = new GeometricSpreading[] {box.spreading(0), box.spreading(1)};
        this.surfaces = surfaces;
    }

    static Patch read(PatchBox box, ByteBuffer in) {
        BivariatePolynomial[][][] surfaces =
                new BivariatePolynomial[box.carrier().terms()][PhiKernel.CURVATURE + 1][];
        for (BivariatePolynomial[][] term : surfaces) {
            Arrays.setAll(term, output ->
                    new BivariatePolynomial[] {BivariatePolynomial.read(in), BivariatePolynomial.read(in)});
        }
        return new Patch(box, surfaces);
    }

    void write(DataOutput out) throws IOException {
        for (BivariatePolynomial[][] term : surfaces) {
            for (BivariatePolynomial[] parts : term) {
                parts[0].write(out);
                parts[1].write(out);
            }
        }
    }

    /** Writes the run's results into the batch, each output times its factor. */
    void evaluate(PatchPairs run, KernelBatch batch, int lastOutput, double[] factors, boolean returningRay) {
        int n = run.size;
        for (int term = 0; term < (returningRay ? carrier.terms() : 1); term++) {
            GeometricSpreading spreading = spreadings[term];
            carrier.fill(run, term, spreading.turns());
            if (spreading != GeometricSpreading.NONE) {
                spreading.fill(run, lastOutput);
            }
            for (int output = 0; output <= lastOutput; output++) {
                surfaces[term][output][0].evaluate(run.x, run.y, run.re, n);
                surfaces[term][output][1].evaluate(run.x, run.y, run.im, n);
                if (term == 0) {
                    PatchPairs.clear(run.sumRe[output], n);
                    PatchPairs.clear(run.sumIm[output], n);
                }
                if (spreading != GeometricSpreading.NONE) {
                    GeometricSpreading.multiply(run.re, run.sizes[output], run.re, n);
                    GeometricSpreading.multiply(run.im, run.sizes[output], run.im, n);
                }
                addProducts(run.sumRe[output], run.re, run.cos, -1, run.im, run.sin, n);
                addProducts(run.sumIm[output], run.re, run.sin, 1, run.im, run.cos, n);
            }
        }
        for (int output = 0; output <= lastOutput; output++) {
            scatter(run, output, factors[output], batch);
        }
    }

    private static void addProducts(double[] sum, double[] a, double[] b, double sign, double[] c, double[] d, int n) {
        for (int k = 0; k < n; k++) {
            sum[k] += a[k] * b[k] + sign * c[k] * d[k];
        }
    }

    private static void scatter(PatchPairs run, int output, double factor, KernelBatch batch) {
        double[] re = run.sumRe[output], im = run.sumIm[output], toRe = batch.re[output], toIm = batch.im[output];
        int[] index = run.index;
        for (int k = 0, n = run.size; k < n; k++) {
            toRe[index[k]] = factor * re[k];
            toIm[index[k]] = factor * im[k];
        }
    }
}
