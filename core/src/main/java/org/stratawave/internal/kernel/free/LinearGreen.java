package org.stratawave.internal.kernel.free;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.sum.StripSum;
import org.stratawave.internal.numerics.algebra.Column;

/** Φ as a function of two points: the chain rule applied to a {@link PhiKernel}. The manual's method page derives it. */
public final class LinearGreen implements Green {
    /** Above this a·|b|, taking the pole from F_a costs under a digit. Below it, a recurrence gives the rest. */
    private static final double CLOSE = 0.05;

    /** The recurrence's error after n steps is (a·b)ⁿ/n!², so this many reach rounding. */
    private static final double[] RECIPROCALS = {1, 1 / 2.0, 1 / 3.0, 1 / 4.0, 1 / 5.0, 1 / 6.0, 1 / 7.0};

    // Nanoseconds for a pair in a sum.
    private static final double ONE_RAY = 50;
    private static final double TWO_RAYS = 90;

    private final LinearMedium medium;
    private final PhiKernel kernel;
    private final double negligibleDecay;

    LinearGreen(LinearMedium medium, PhiKernel kernel, double negligibleDecay) {
        this.medium = medium;
        this.kernel = kernel;
        this.negligibleDecay = negligibleDecay;
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        KernelBatch batch = evaluate(pairs, wanted == Derivatives.FIRST ? PhiKernel.SLOPE : PhiKernel.CURVATURE);
        System.arraycopy(batch.re[PhiKernel.VALUE], 0, result.value().re(), 0, pairs.size);
        System.arraycopy(batch.im[PhiKernel.VALUE], 0, result.value().im(), 0, pairs.size);
        inverseSquares(batch.distance, batch.inverseSquare, pairs.size);
        for (ComplexPart part : ComplexPart.values()) {
            double[][] outputs = part == ComplexPart.REAL ? batch.re : batch.im;
            double[] radial = outputs[PhiKernel.RADIAL], slope = outputs[PhiKernel.SLOPE];
            chain(part.of(result.dx()), radial, 2, pairs.dx, batch.inverseSquare, slope, 0, pairs.size);
            chain(
                    part.of(result.dy()),
                    radial,
                    2,
                    pairs.dy,
                    batch.inverseSquare,
                    slope,
                    medium.gradient() / 2,
                    pairs.size);
            chain(
                    part.of(result.sourceDy()),
                    radial,
                    -2,
                    pairs.dy,
                    batch.inverseSquare,
                    slope,
                    medium.gradient() / 2,
                    pairs.size);
            if (wanted != Derivatives.FIRST) {
                mixed(pairs, batch, part, wanted, result);
            }
        }
    }

    @Override
    public boolean isHomogeneous() {
        return medium.gradient() == 0;
    }

    private enum ComplexPart {
        REAL,
        IMAGINARY;

        double[] of(Column column) {
            return this == REAL ? column.re() : column.im();
        }
    }

    private KernelBatch evaluate(Pairs pairs, int lastOutput) {
        KernelBatch batch = KernelBatch.own();
        distances(pairs.dx, pairs.dy, batch.distance, pairs.size);
        means(pairs.targetY, pairs.sourceY, batch.meanHeight, pairs.size);
        kernel.evaluate(batch, pairs.size, lastOutput);
        return batch;
    }

    private static void means(double[] first, double[] second, double[] result, int n) {
        for (int k = 0; k < n; k++) {
            result[k] = (first[k] + second[k]) / 2;
        }
    }

    private static void distances(double[] dx, double[] dy, double[] result, int n) {
        for (int k = 0; k < n; k++) {
            result[k] = Math.sqrt(dx[k] * dx[k] + dy[k] * dy[k]);
        }
    }

    private static void inverseSquares(double[] distance, double[] result, int n) {
        for (int k = 0; k < n; k++) {
            result[k] = 1 / (distance[k] * distance[k]);
        }
    }

    /** ±(d/2)·F_a + rise·F_b, where F_a is 4/r² times the radial output. */
    private static void chain(
            double[] result,
            double[] radial,
            double twice,
            double[] d,
            double[] inverseSquare,
            double[] slope,
            double rise,
            int n) {
        for (int k = 0; k < n; k++) {
            result[k] = radial[k] * (twice * d[k] * inverseSquare[k]) + rise * slope[k];
        }
    }

    /** By F_ab = −F and a·F_aa + F_a = −H, where H = bF + g²F_bb/4. */
    private void mixed(Pairs pairs, KernelBatch batch, ComplexPart part, Derivatives wanted, GreenValues result) {
        double[][] outputs = part == ComplexPart.REAL ? batch.re : batch.im;
        double[] value = outputs[PhiKernel.VALUE], radial = outputs[PhiKernel.RADIAL];
        double[] slope = outputs[PhiKernel.SLOPE], curvature = outputs[PhiKernel.CURVATURE];
        double[] xx = part.of(result.xx()),
                xy = part.of(result.xy()),
                yx = part.of(result.yx()),
                yy = part.of(result.yy());
        double g = medium.gradient(), quarterSquare = g * g / 4, floor = medium.airyScale() * medium.airyScale();
        boolean regularised = wanted == Derivatives.MIXED_REGULARISED;
        double pole = regularised && part == ComplexPart.REAL ? 1 / (4 * Math.PI) : 0;
        for (int k = 0; k < pairs.size; k++) {
            double dx = pairs.dx[k], dy = pairs.dy[k], inverseSquare = batch.inverseSquare[k];
            double b = medium.squaredWavenumber(batch.meanHeight[k]), h = b * value[k] + quarterSquare * curvature[k];
            double a = (dx * dx + dy * dy) / 4, fa = 4 * (radial[k] + pole) * inverseSquare;
            if (regularised && a * (Math.abs(b) + floor) < CLOSE) {
                fa = -meanOfH(a, b, h, value[k], radial[k], slope[k]);
            }
            double along = (fa + h) * inverseSquare, twist = 0.25 * g * dx * value[k];
            xx[k] = dx * dx * along - fa / 2;
            xy[k] = dx * dy * along - twist;
            yx[k] = dx * dy * along + twist;
            yy[k] = dy * dy * along - fa / 2 + quarterSquare * curvature[k];
        }
    }

    /** The mean of H over [0, a], which is −(F_a + 1/4πa), from the moments of H, a·F_a, F_b and F, highest first. */
    private double meanOfH(double a, double b, double h, double value, double radial, double slope) {
        double quarterSquare = medium.gradient() * medium.gradient() / 4;
        double ofH = 0, ofSlope = 0, ofValue = 0;
        for (int n = RECIPROCALS.length - 1; n >= 0; n--) {
            double ofRadial = (radial + a * ofH) * RECIPROCALS[n];
            ofH = (h - b * ofRadial + quarterSquare * a * ofSlope) * RECIPROCALS[n];
            ofSlope = (slope + a * ofValue) * RECIPROCALS[n];
            ofValue = (value - ofRadial) * RECIPROCALS[n];
        }
        return ofH;
    }

    /** ∂Φ/∂E, for a single layer only: its first derivatives are NaN, and the mixed ones are left as they were. */
    public Green byEnergy() {
        return (pairs, wanted, result) -> {
            KernelBatch batch = evaluate(pairs, PhiKernel.SLOPE);
            System.arraycopy(batch.re[PhiKernel.SLOPE], 0, result.value().re(), 0, pairs.size);
            System.arraycopy(batch.im[PhiKernel.SLOPE], 0, result.value().im(), 0, pairs.size);
            for (Column unknown : List.of(result.dx(), result.dy(), result.sourceDy())) {
                Arrays.fill(unknown.re(), 0, pairs.size, Double.NaN);
            }
        };
    }

    @Override
    public double reach() {
        return medium.gradient() == 0 && medium.energy() < 0
                ? negligibleDecay / Math.sqrt(-medium.energy())
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        if (kernel.isOutgoing()) {
            new StripSum(this, VerticalWaves.profile(medium, 0), medium.gradient() == 0 ? ONE_RAY : TWO_RAYS)
                    .add(emitters, targets, chosen, result);
        } else {
            PairSum.addAll(this, emitters, targets, chosen, result);
        }
    }
}
