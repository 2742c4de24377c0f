package org.stratawave.internal.kernel.free;

import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/**
 * The fast factor that is divided out of Φ before it is tabulated. In terms of p = b + r/2 and m = b − r/2, the rays
 * have phases ⅔(p^(3/2) ∓ m^(3/2)); each part is taken out only where it is smooth, that is, away from zero.
 */
enum Carrier {
    /** Two rays, each with its whole phase. */
    RAYS,
    /** Near the caustic m = 0: the phase in p. */
    CAUSTIC,
    /** Beyond the caustic: the phase in p and the decay in m. */
    SHADOW,
    /** Near p = 0: the decay in m. */
    DECAY,
    /** Both far below zero: the decay in both. */
    EVANESCENT,
    /** Both near zero. */
    NONE;

    /** From this |m| on, m^(3/2) is smooth enough. */
    static final double CLEAR = 2;

    /** The carrier for a patch on which m and p stay in the given ranges. */
    static Carrier over(double mLow, double mHigh, double pLow, double pHigh) {
        double margin = Math.max(1, pHigh - pLow);
        if (mLow >= CLEAR) {
            return RAYS;
        } else if (mHigh > -CLEAR) {
            return pLow > margin ? CAUSTIC : NONE;
        }
        return pLow > margin ? SHADOW : pHigh < -margin ? EVANESCENT : DECAY;
    }

    int terms() {
        return this == RAYS ? 2 : 1;
    }

    /** The slow factors, by term and output. */
    Complex[][] amplitudes(double r, double m) {
        Complex[][] result = new Complex[terms()][PhiKernel.CURVATURE + 1];
        RayIntegral first = m > 0 ? RayIntegral.direct(r, m) : RayIntegral.forbidden(r, m);
        RayIntegral second = m > 0 ? RayIntegral.returning(r, m) : first;
        double p = m + r;
        double high = this == NONE || this == DECAY ? threeHalves(Math.abs(p)) : 0;
        double low = this == NONE || this == CAUSTIC ? threeHalves(Math.abs(m)) : 0;
        for (int k = 0; k <= PhiKernel.CURVATURE; k++) {
            if (this == RAYS) {
                result[0][k] = first.output(k);
                result[1][k] = second.output(k);
            } else if (m > 0) {
                result[0][k] = first.output(k)
                        .times(Complex.polar(1, high - low))
                        .plus(second.output(k).times(Complex.polar(1, high + low)));
            } else {
                result[0][k] = first.output(k).times((p > 0 ? new Complex(-low, high) : Complex.of(high - low)).exp());
            }
        }
        return result;
    }

    /** Fills the run's carrier for one term, advanced by some turns. */
    void fill(PatchPairs run, int term, double advance) {
        int n = run.size;
        double[] r = run.distance, m = run.lower, turns = run.turns, high = run.highRoot, low = run.lowRoot;
        if (term == 0) {
            for (int k = 0; k < n; k++) {
                high[k] = Math.sqrt(Math.abs(m[k] + r[k]));
            }
            for (int k = 0; k < n; k++) {
                low[k] = Math.sqrt(Math.abs(m[k]));
            }
        }
        if (this == RAYS && term == 0) {
            directPhase(run, advance);
        } else if (this == RAYS) {
            returningPhase(run, advance);
        } else {
            double factor = this == CAUSTIC || this == SHADOW ? 2 * Turns.PER_RADIAN / 3 : 0;
            for (int k = 0; k < n; k++) {
                turns[k] = (m[k] + r[k]) * high[k] * factor;
            }
        }
        Turns.toCosSin(turns, run.cos, run.sin, n);
        if (this == SHADOW || this == DECAY || this == EVANESCENT) {
            for (int k = 0; k < n; k++) {
                double cubes =
                        this == EVANESCENT ? r[k] * (low[k] + high[k] * high[k] / (low[k] + high[k])) : -m[k] * low[k];
                double size = Math.exp(cubes * (-2.0 / 3));
                run.cos[k] *= size;
                run.sin[k] *= size;
            }
        }
    }

    private static void directPhase(PatchPairs run, double advance) {
        int n = run.size;
        double[] r = run.distance,
                high = run.highRoot,
                low = run.lowRoot,
                early = run.early,
                late = run.late,
                turns = run.turns;
        for (int k = 0; k < n; k++) {
            late[k] = high[k] + low[k];
        }
        for (int k = 0; k < n; k++) {
            early[k] = r[k] / late[k];
        }
        for (int k = 0; k < n; k++) {
            turns[k] = early[k] * (3 * late[k] * late[k] + early[k] * early[k]) * (Turns.PER_RADIAN / 6) + advance;
        }
    }

    private static void returningPhase(PatchPairs run, double advance) {
        int n = run.size;
        double[] r = run.distance, m = run.lower, rise = run.rise, turns = run.turns;
        double[] high = run.highRoot, low = run.lowRoot;
        double factor = 2 * Turns.PER_RADIAN / 3;
        if (!run.nearEnergy) {
            for (int k = 0; k < n; k++) {
                turns[k] = ((m[k] + r[k]) * high[k] + m[k] * low[k]) * factor + advance;
            }
            return;
        }
        // At huge E the rounding of the phase would be noise. Measured from its value at p = m = E, it is smooth.
        double energy = run.energy, root = Math.sqrt(energy);
        double base = run.baseTurns + advance;
        for (int k = 0; k < n; k++) {
            turns[k] = (rise[k] + 0.5 * r[k]) * (high[k] + energy / (high[k] + root));
        }
        for (int k = 0; k < n; k++) {
            turns[k] = (turns[k] + (rise[k] - 0.5 * r[k]) * (low[k] + energy / (low[k] + root))) * factor + base;
        }
    }

    private static double threeHalves(double x) {
        return x * Math.sqrt(x) * (2.0 / 3);
    }
}
