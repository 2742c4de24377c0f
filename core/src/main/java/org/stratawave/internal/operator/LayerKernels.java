package org.stratawave.internal.operator;

import static org.stratawave.internal.medium.KernelBatch.USUAL;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Kernel;
import org.stratawave.internal.medium.KernelBatch;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.operator.Formulation.Density;
import org.stratawave.internal.operator.Formulation.Equation;
import org.stratawave.internal.operator.Formulation.Layer;
import org.stratawave.internal.operator.Formulation.Trace;
import org.stratawave.value.Complex;

/** The kernels of the four layer operators, in the outer and the inner medium, for a batch of pairs. */
final class LayerKernels {
    private static final int SINGLE = 0;
    private static final int DOUBLE = 1;
    private static final int ADJOINT = 2;
    private static final int HYPERSINGULAR = 3;

    /** Below this a·|b|, the two media's F_a agree in so many digits that a series must give their difference. */
    private static final double CLOSE = 1e-5;

    private static final ThreadLocal<LayerKernels> OWN = ThreadLocal.withInitial(LayerKernels::new);

    // The input: target less source, mean height, and the two normals.
    final double[] dx = new double[USUAL];
    final double[] dy = new double[USUAL];
    final double[] height = new double[USUAL];
    final double[] targetNx = new double[USUAL];
    final double[] targetNy = new double[USUAL];
    final double[] sourceNx = new double[USUAL];
    final double[] sourceNy = new double[USUAL];

    // The output of combine.
    final double[] re = new double[USUAL];
    final double[] im = new double[USUAL];

    private final double[] inverseSquare = new double[USUAL];
    private final double[] targetLean = new double[USUAL];
    private final double[] sourceLean = new double[USUAL];
    private final double[] closeness = new double[USUAL];

    /** By medium, operator and part. */
    private final double[][][][] kernels = new double[2][4][2][USUAL];

    private boolean hasInner;
    private int size;

    static LayerKernels own() {
        return OWN.get();
    }

    /** The inner medium is given only for pairs on one body. */
    void evaluate(int n, Profile outer, Kernel outerKernel, @Nullable Profile inner, boolean hypersingular) {
        size = n;
        KernelBatch batch = KernelBatch.own();
        prepare(batch.distance, n);
        System.arraycopy(height, 0, batch.meanHeight, 0, n);
        hasInner = inner != null && !decaysAway(inner, batch.distance);
        Arrays.fill(closeness, 0, hypersingular ? n : 0, Double.POSITIVE_INFINITY);
        if (inner != null && hasInner) {
            double floor = Math.pow(Math.max(outer.airyScale(), inner.airyScale()), 2);
            for (int k = 0; k < n; k++) {
                double b = Math.abs(outer.squaredWavenumber(height[k])) + Math.abs(inner.squaredWavenumber(height[k]));
                closeness[k] = 0.25 * (b + floor) / inverseSquare[k];
            }
            fill(kernels[1], batch, inner, inner.truncatedKernel(), true);
        }
        fill(kernels[0], batch, outer, outerKernel, hypersingular);
    }

    private void prepare(double[] distance, int n) {
        for (int k = 0; k < n; k++) {
            distance[k] = Math.sqrt(dx[k] * dx[k] + dy[k] * dy[k]);
        }
        for (int k = 0; k < n; k++) {
            inverseSquare[k] = 1 / (distance[k] * distance[k]);
        }
        lean(targetLean, targetNx, targetNy, 2, n);
        lean(sourceLean, sourceNx, sourceNy, -2, n);
    }

    /** ±2(d·n)/r², which turns a·F_a into a normal derivative. */
    private void lean(double[] result, double[] nx, double[] ny, double factor, int n) {
        for (int k = 0; k < n; k++) {
            result[k] = factor * (dx[k] * nx[k] + dy[k] * ny[k]) * inverseSquare[k];
        }
    }

    private boolean decaysAway(Profile inner, double[] distance) {
        double reach = inner.gradient() == 0 && inner.energy() < 0
                ? Profile.NEGLIGIBLE_DECAY / Math.sqrt(-inner.energy())
                : Double.POSITIVE_INFINITY;
        for (int k = 0; k < size; k++) {
            if (distance[k] < reach) {
                return false;
            }
        }
        return true;
    }

    private void fill(double[][][] result, KernelBatch batch, Profile profile, Kernel kernel, boolean hypersingular) {
        kernel.evaluate(batch, size, hypersingular ? Kernel.CURVATURE : Kernel.SLOPE);
        for (int part = 0; part < 2; part++) {
            double[][] f = part == 0 ? batch.re : batch.im;
            System.arraycopy(f[Kernel.VALUE], 0, result[SINGLE][part], 0, size);
            derivative(result[DOUBLE][part], f, sourceLean, sourceNy, profile.gradient() / 2, size);
            derivative(result[ADJOINT][part], f, targetLean, targetNy, profile.gradient() / 2, size);
            if (hypersingular) {
                hypersingular(result[HYPERSINGULAR][part], f, profile, part == 0);
            }
        }
    }

    private static void derivative(double[] result, double[][] f, double[] lean, double[] ny, double halfG, int n) {
        double[] radial = f[Kernel.RADIAL], slope = f[Kernel.SLOPE];
        for (int k = 0; k < n; k++) {
            result[k] = radial[k] * lean[k] + halfG * ny[k] * slope[k];
        }
    }

    /** Both normal derivatives of Φ, by F_ab = −F and a·F_aa + F_a = −H, where H = bF + g²F_bb/4. */
    private void hypersingular(double[] result, double[][] f, Profile profile, boolean real) {
        double g = profile.gradient(), quarterSquare = g * g / 4;
        double[] value = f[Kernel.VALUE],
                radial = f[Kernel.RADIAL],
                slope = f[Kernel.SLOPE],
                curvature = f[Kernel.CURVATURE];
        for (int k = 0; k < size; k++) {
            double b = profile.squaredWavenumber(height[k]), h = b * value[k] + quarterSquare * curvature[k];
            double fa = 4 * radial[k] * inverseSquare[k];
            if (closeness[k] < CLOSE) {
                // F_a + 1/4πa, which is minus the mean of H over [0, a]. The pole is the same in both media.
                double a = 0.25 / inverseSquare[k];
                fa = (b * radial[k] - quarterSquare * a * slope[k]) / 2
                        - h
                        - (real ? b * (2 + a * b) / (16 * Math.PI) : 0);
            }
            double alongTarget = dx[k] * targetNx[k] + dy[k] * targetNy[k];
            double alongSource = dx[k] * sourceNx[k] + dy[k] * sourceNy[k];
            result[k] = alongTarget * alongSource * inverseSquare[k] * (fa + h)
                    - 0.5 * (targetNx[k] * sourceNx[k] + targetNy[k] * sourceNy[k]) * fa
                    + 0.25 * g * value[k] * (alongSource * targetNy[k] - alongTarget * sourceNy[k])
                    + quarterSquare * targetNy[k] * sourceNy[k] * curvature[k];
        }
    }

    /**
     * Forms what a density gives to an equation, and says whether that is anything. By reciprocity the same kernels
     * serve with target and source swapped.
     */
    boolean combine(Equation equation, Density density, boolean swapped) {
        Arrays.fill(re, 0, size, 0);
        Arrays.fill(im, 0, size, 0);
        boolean outside = add(kernels[0], equation.outer(), density.outer(), swapped);
        boolean inside = hasInner && add(kernels[1], equation.inner(), density.inner(), swapped);
        return outside || inside;
    }

    private boolean add(double[][][] medium, Trace trace, Layer layer, boolean swapped) {
        Complex[] factors = new Complex[4];
        factors[SINGLE] = trace.value().times(layer.charge());
        factors[swapped ? ADJOINT : DOUBLE] = trace.value().times(layer.dipole());
        factors[swapped ? DOUBLE : ADJOINT] = trace.normal().times(layer.charge());
        factors[HYPERSINGULAR] = trace.normal().times(layer.dipole());
        boolean any = false;
        for (int operator = 0; operator < factors.length; operator++) {
            Complex c = factors[operator];
            if (c.re() != 0 || c.im() != 0) {
                addMultiples(re, c.re(), medium[operator][0], -c.im(), medium[operator][1], size);
                addMultiples(im, c.im(), medium[operator][0], c.re(), medium[operator][1], size);
                any = true;
            }
        }
        return any;
    }

    private static void addMultiples(double[] sum, double a, double[] x, double b, double[] y, int n) {
        for (int k = 0; k < n; k++) {
            sum[k] += a * x[k] + b * y[k];
        }
    }
}
