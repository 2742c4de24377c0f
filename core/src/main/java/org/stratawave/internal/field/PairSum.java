package org.stratawave.internal.field;

import org.stratawave.internal.medium.Kernel;
import org.stratawave.internal.medium.KernelBatch;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.mesh.Anchor;

/** Adds what sources give at targets, pair by pair, through batches of the kernel. One thread uses it. */
final class PairSum {
    private static final int BATCH = KernelBatch.CAPACITY / 2;
    private static final ThreadLocal<Pending> PENDING = ThreadLocal.withInitial(Pending::new);

    private static final class Pending {
        final int[] target = new int[BATCH];
        final int[] source = new int[BATCH];
        final double[] dx = new double[BATCH];
        final double[] dy = new double[BATCH];
    }

    private final Profile medium;
    private final Source[] sources;
    private final double[][] results;
    private final double sign;
    private final Pending pending = PENDING.get();
    private final KernelBatch batch = KernelBatch.own();
    private int size;

    /** Finish one sum before starting another on the same thread. */
    PairSum(Profile medium, Source[] sources, double[][] results, double sign) {
        this.medium = medium;
        this.sources = sources;
        this.results = results;
        this.sign = sign;
    }

    /** Sums a range of the sources at a range of the chosen targets. */
    void addAll(int firstSource, int endSource, Targets targets, int[] chosen, int from, int to) {
        Anchor[] points = targets.pick(chosen, from, to);
        for (int j = firstSource; j < endSource; j++) {
            for (int k = 0; k < points.length; k++) {
                add(chosen[from + k], points[k], j);
            }
        }
        finish();
    }

    void add(int target, Anchor point, int source) {
        Anchor from = sources[source].position();
        double dx = (point.x() - from.x()) + (point.xRest() - from.xRest());
        double dy = (point.y() - from.y()) + (point.yRest() - from.yRest());
        if (dx * dx + dy * dy >= sources[source].cutoff() * sources[source].cutoff()) {
            add(target, dx, dy, source);
        }
    }

    void add(int target, double dx, double dy, int source) {
        pending.target[size] = target;
        pending.source[size] = source;
        pending.dx[size] = dx;
        pending.dy[size] = dy;
        batch.distance[size] = Math.sqrt(dx * dx + dy * dy);
        batch.meanHeight[size] = sources[source].position().y() + dy / 2;
        if (++size == BATCH) {
            finish();
        }
    }

    void finish() {
        boolean gradient = results.length > 1;
        medium.kernel().evaluate(batch, size, gradient ? Kernel.CURVATURE : Kernel.SLOPE);
        addValues();
        if (gradient) {
            addGradients();
        }
        size = 0;
    }

    private void addValues() {
        double halfG = medium.gradient() / 2;
        double[] sum = results[0], fRe = batch.re[Kernel.VALUE], fIm = batch.im[Kernel.VALUE];
        double[] rRe = batch.re[Kernel.RADIAL], rIm = batch.im[Kernel.RADIAL];
        double[] bRe = batch.re[Kernel.SLOPE], bIm = batch.im[Kernel.SLOPE];
        for (int k = 0; k < size; k++) {
            Source s = sources[pending.source[k]];
            double r = batch.distance[k], lean = -2 * (pending.dx[k] * s.nx() + pending.dy[k] * s.ny()) / (r * r);
            double dRe = lean * rRe[k] + halfG * s.ny() * bRe[k], dIm = lean * rIm[k] + halfG * s.ny() * bIm[k];
            int at = 2 * pending.target[k];
            sum[at] += sign * (fRe[k] * s.chargeRe() - fIm[k] * s.chargeIm() + dRe * s.dipoleRe() - dIm * s.dipoleIm());
            sum[at + 1] +=
                    sign * (fRe[k] * s.chargeIm() + fIm[k] * s.chargeRe() + dRe * s.dipoleIm() + dIm * s.dipoleRe());
        }
    }

    /**
     * The double layer is integrated by parts round the closed boundary, as in Maue's identity, so that no kernel is
     * worse than 1/r: ∇Dμ = ∫ k²Φnμ + (−∂Φ/∂y′, ∂Φ/∂x′)·dμ/ds + (0, g)·(∂F_b/∂n)μ.
     */
    private void addGradients() {
        double g = medium.gradient();
        for (int k = 0; k < size; k++) {
            Source s = sources[pending.source[k]];
            double dx = pending.dx[k], dy = pending.dy[k], pull = 2 / (batch.distance[k] * batch.distance[k]);
            double squared = medium.squaredWavenumber(s.position().y());
            for (int part = 0; part < 2; part++) {
                double[][] f = part == 0 ? batch.re : batch.im;
                double value = f[Kernel.VALUE][k],
                        radial = pull * f[Kernel.RADIAL][k],
                        rise = g / 2 * f[Kernel.SLOPE][k];
                double extra = g / 2 * ((dx * s.nx() + dy * s.ny()) * value + g * s.ny() * f[Kernel.CURVATURE][k]);
                add(results[1], k, part, s, radial * dx, squared * value * s.nx(), radial * dy - rise);
                add(results[2], k, part, s, radial * dy + rise, squared * value * s.ny() + extra, -radial * dx);
            }
        }
    }

    /** Adds the strengths times one part, real (0) or imaginary (1), of their kernels. */
    private void add(double[] sum, int k, int part, Source s, double charge, double dipole, double slope) {
        double re = sign * (charge * s.chargeRe() + dipole * s.dipoleRe() + slope * s.slopeRe());
        double im = sign * (charge * s.chargeIm() + dipole * s.dipoleIm() + slope * s.slopeIm());
        sum[2 * pending.target[k]] += part == 0 ? re : -im;
        sum[2 * pending.target[k] + 1] += part == 0 ? im : re;
    }
}
