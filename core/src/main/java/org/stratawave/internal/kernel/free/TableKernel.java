package org.stratawave.internal.kernel.free;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The default kernel: pairs are sorted by patch of the {@link PatchTable}, and each patch is evaluated in vector
 * loops. A pair's result does not depend on the rest of its batch. {@link SaddleKernel} is its plain twin.
 */
final class TableKernel implements PhiKernel {
    /**
     * A uniform medium is the direct ray alone, at this scaled energy. That ray's amplitude is then the Hankel
     * function's, or for negative E that of K₀, with a relative difference of (kr)²/10³⁶.
     */
    private static final double UNIFORM_ENERGY = 0x1.2p40;

    /** From this scaled energy on, the phase of the returning ray is found to more than double precision, or it would be noisy. */
    private static final double HIGH_ENERGY = 40;

    /** Within so many radians, F changes only by −log(r)/2π, and the other outputs not at all. */
    private static final double CLOSEST = 1e-9;

    /** Which rays make up the result. */
    enum RayTerms {
        DIRECT,
        BOTH
    }

    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    private final LinearMedium medium;
    private final boolean uniform;
    private final boolean returningRay;
    private final double negligibleDecay;
    private final double baseTurns;
    private final double scale;
    private final double energy;
    private final double risePerHeight;
    private final double[] factors;

    private static final class Scratch {
        final PatchSorter sorter = new PatchSorter();
        final PatchPairs run = new PatchPairs();
        boolean anyClose;
        final double[] distance = new double[KernelBatch.CAPACITY];
        final double[] w = new double[KernelBatch.CAPACITY];
        final double[] lower = new double[KernelBatch.CAPACITY];
    }

    /** Values below exp(−negligibleDecay) may be given as zero. */
    TableKernel(LinearMedium medium, double negligibleDecay, RayTerms rays) {
        this.medium = medium;
        this.negligibleDecay = negligibleDecay;
        uniform = medium.gradient() == 0;
        returningRay = rays == RayTerms.BOTH && !uniform;
        scale = uniform ? Math.sqrt(Math.abs(medium.energy()) / UNIFORM_ENERGY) : medium.airyScale();
        double square = scale * scale;
        energy = medium.energy() / square;
        risePerHeight = medium.gradient() / square;
        factors = new double[] {1, 1, 1 / square, 1 / (square * square)};
        baseTurns = !uniform && energy > HIGH_ENERGY ? returnTurns(medium.energy(), Math.abs(medium.gradient())) : 0;
    }

    /** The fraction of (2/3π)·E^(3/2)/g, with the rounding error of each step carried along. */
    static double returnTurns(double energy, double gradient) {
        double root = Math.sqrt(energy), power = energy * root, ratio = power / gradient;
        double powerError = Math.fma(energy, root, -power) + Math.fma(-root, root, energy) * root / 2;
        double ratioError = (Math.fma(-ratio, gradient, power) + powerError) / gradient;
        double factor = 0.2122065907891938, factorError = -1.3119117783454992e-17, turns = ratio * factor;
        return turns - Math.rint(turns) + (Math.fma(ratio, factor, -turns) + ratioError * factor + ratio * factorError);
    }

    @Override
    public void evaluate(KernelBatch batch, int size, int lastOutput) {
        Scratch scratch = SCRATCH.get();
        PatchSorter sorter = scratch.sorter;
        locate(batch, size, scratch);
        sorter.sort();
        int tabulated = uniform ? Math.min(lastOutput, RADIAL) : lastOutput;
        for (int group = 0, from = 0; group < sorter.groups; from = sorter.ends[group++]) {
            Patch patch = sorter.patches[group];
            for (int start = from; start < sorter.ends[group]; start += PatchPairs.CAPACITY) {
                gather(batch, scratch, patch.box, start, Math.min(PatchPairs.CAPACITY, sorter.ends[group] - start));
                patch.evaluate(scratch.run, batch, tabulated, factors, returningRay);
            }
        }
        for (int i = 0; i < size && scratch.anyClose; i++) {
            double ratio = scratch.distance[i] / (batch.distance[i] * scale);
            batch.re[VALUE][i] += ratio > 1 ? Math.log(ratio) / (2 * Math.PI) : 0;
        }
        if (lastOutput > tabulated) {
            // Here F depends on a·b alone.
            for (int i = 0; i < size; i++) {
                batch.re[SLOPE][i] = batch.re[RADIAL][i] / medium.energy();
                batch.im[SLOPE][i] = batch.im[RADIAL][i] / medium.energy();
            }
            Arrays.fill(batch.re[CURVATURE], 0, size, 0);
            Arrays.fill(batch.im[CURVATURE], 0, size, 0);
        }
    }

    @Override
    public boolean isOutgoing() {
        return uniform || returningRay;
    }

    private void locate(KernelBatch batch, int size, Scratch scratch) {
        scratch.sorter.clear();
        scratch.anyClose = false;
        double[] r = scratch.distance, m = scratch.lower, z = scratch.w;
        measure(batch, size, r, m, z);
        for (int from = 0, to = 1; from < size; from = to++) {
            Patch patch = patchOf(batch, from, scratch);
            if (patch != null) {
                // Neighbouring pairs mostly share a patch.
                PatchBox box = patch.box;
                while (to < size && m[to] >= -Carrier.CLEAR && box.holds(PatchBox.Axis.RADIANS, z[to], m[to])) {
                    to++;
                }
                scratch.sorter.add(from, to, patch);
            }
        }
    }

    /** Each pair's r, m and distance in radians, in loops that vectorise. */
    private void measure(KernelBatch batch, int size, double[] r, double[] m, double[] z) {
        double[] distance = batch.distance, height = batch.meanHeight;
        double perLength = scale, base = energy, perHeight = risePerHeight;
        for (int i = 0; i < size; i++) {
            r[i] = distance[i] * perLength;
        }
        for (int i = 0; i < size; i++) {
            m[i] = base + height[i] * perHeight - 0.5 * r[i];
        }
        for (int i = 0; i < size; i++) {
            z[i] = r[i] * PatchBox.radiansPerLength(m[i]);
        }
    }

    /** Turns a pair's radians into its w, and gives its patch; or fills in a pair that needs none. */
    private @Nullable Patch patchOf(KernelBatch batch, int i, Scratch scratch) {
        double r = scratch.distance[i], m = scratch.lower[i], z = scratch.w[i];
        if (z < CLOSEST && z > 0) {
            double least = CLOSEST / PatchBox.radiansPerLength(m);
            m += 0.5 * (r - least);
            r = least;
            z = r * PatchBox.radiansPerLength(m);
            scratch.distance[i] = r;
            scratch.anyClose = true;
        }
        if (m < -Carrier.CLEAR && PatchBox.radiansPerLength(m) * Math.min(r, -m) > 1.5 * negligibleDecay) {
            batch.fill(i, 0);
            return null;
        } else if (!(r > 0 && z < PatchTable.LIMIT && Math.abs(m) < PatchTable.LIMIT)) {
            batch.fill(i, Double.NaN);
            return null;
        }
        boolean upper = m < -Carrier.CLEAR && r > -0.6 * m;
        scratch.w[i] = upper ? m + r : z < 1 ? 1 - Math.log(z) : z;
        return PatchTable.find(
                upper ? PatchBox.Axis.UPPER : z < 1 ? PatchBox.Axis.LOGARITHM : PatchBox.Axis.RADIANS, scratch.w[i], m);
    }

    private void gather(KernelBatch batch, Scratch scratch, PatchBox box, int start, int size) {
        PatchPairs run = scratch.run;
        run.size = size;
        run.energy = energy;
        run.baseTurns = baseTurns;
        run.nearEnergy = energy > HIGH_ENERGY && box.mLow() > energy / 2;
        System.arraycopy(scratch.sorter.order, start, run.index, 0, size);
        double wMiddle = (box.wLow() + box.wHigh()) / 2, wScale = 2 / (box.wHigh() - box.wLow());
        double mMiddle = (box.mLow() + box.mHigh()) / 2, mScale = 2 / (box.mHigh() - box.mLow());
        for (int k = 0; k < size; k++) {
            int i = run.index[k];
            double r = scratch.distance[i], rise = batch.meanHeight[i] * risePerHeight;
            double m = energy + rise - 0.5 * r;
            run.distance[k] = r;
            run.rise[k] = rise;
            run.lower[k] = m;
            run.x[k] = (scratch.w[i] - wMiddle) * wScale;
            run.y[k] = (m - mMiddle) * mScale;
        }
    }
}
