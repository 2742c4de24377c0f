package org.stratawave.internal.kernel.free;

/**
 * The leading term of a ray's amplitude, by stationary phase. With it divided out, the amplitude is a constant plus terms
 * in one over the ray's phase, and its polynomials need half as many coefficients.
 *
 * <p>A ray of travel time t has ψ″ = ±2√(pm)/t, so F goes as exp(±iπ/4)/√(t·√(pm)). The other outputs have the further
 * factors a/t, t and t².
 */
enum GeometricSpreading {
    /** Near the source or a caustic, where there is no such term. */
    NONE,
    DIRECT,
    RETURNING;

    /** The phase, in turns. */
    double turns() {
        return this == NONE ? 0 : this == DIRECT ? 0.125 : -0.125;
    }

    /** The size of an output. It is the plain twin of the loops below. */
    double size(int output, double r, double m) {
        if (this == NONE) {
            return 1;
        }
        double high = Math.sqrt(m + r), low = Math.sqrt(m), time = this == DIRECT ? r / (high + low) : high + low;
        double factor = switch (output) {
            case PhiKernel.RADIAL -> r * r / time;
            case PhiKernel.SLOPE -> time;
            case PhiKernel.CURVATURE -> time * time;
            default -> 1;
        };
        return factor / Math.sqrt(time * high * low);
    }

    /** Fills the run's sizes, once it has its roots. */
    void fill(PatchPairs run, int lastOutput) {
        int n = run.size;
        double[] r = run.distance, high = run.highRoot, low = run.lowRoot;
        double[] time = this == DIRECT ? run.early : run.late, other = this == DIRECT ? run.late : run.early;
        double[] value = run.sizes[PhiKernel.VALUE], radial = run.sizes[PhiKernel.RADIAL];
        for (int k = 0; k < n; k++) {
            value[k] = 1 / Math.sqrt(time[k] * high[k] * low[k]);
        }
        // The two times multiply to r.
        for (int k = 0; k < n; k++) {
            radial[k] = value[k] * r[k] * other[k];
        }
        for (int output = PhiKernel.SLOPE; output <= lastOutput; output++) {
            multiply(output == PhiKernel.SLOPE ? value : run.sizes[PhiKernel.SLOPE], time, run.sizes[output], n);
        }
    }

    static void multiply(double[] first, double[] second, double[] product, int n) {
        for (int k = 0; k < n; k++) {
            product[k] = first[k] * second[k];
        }
    }
}
