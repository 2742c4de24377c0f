package org.stratawave.internal.medium.linear;

import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.special.AiryValues;

/**
 * The spectra of a band of rows in a {@link Sweep}, over a short range of wavenumbers ξ.
 *
 * <p>Each source joins the sum of the first row clear above it, and of the first row clear below; the sums then pass
 * from row to row. Each is scaled by its row's Airy exponent, so nothing overflows. A sum has four numbers for each ξ:
 * the parts even and odd in ξ, both complex.
 */
final class Spectra {
    /** Short enough for phases to be stepped by rotation. */
    static final int LONGEST = 48;

    private final SweepPlan plan;
    private final int firstWavenumber;
    private final double[] xi;
    private final double[][] ai;
    private final double[][] bi;
    private final double[][] exponent;
    private final double[][] fromBelow;
    private final double[][] fromAbove;
    private final AiryValues airy = new AiryValues();

    Spectra(SweepPlan plan, int firstRank, int rows, int from, int to) {
        this.plan = plan;
        firstWavenumber = from;
        xi = new double[to - from];
        ai = new double[rows][xi.length];
        bi = new double[rows][xi.length];
        exponent = new double[rows][xi.length];
        fromBelow = new double[rows][4 * xi.length];
        fromAbove = new double[rows][4 * xi.length];
        for (int k = 0; k < xi.length; k++) {
            xi[k] = (from + k) * plan.spacing();
        }
        int[] clearBelow = new int[rows], firstAbove = new int[rows];
        for (int row = 0; row < rows; row++) {
            double level = plan.rowLevel(firstRank + row);
            clearBelow[row] = plan.below(level - plan.gap());
            firstAbove[row] = plan.below(level + plan.gap());
            for (int k = 0; k < xi.length; k++) {
                airy.at(xi[k] * xi[k] - level);
                ai[row][k] = airy.ai;
                bi[row][k] = airy.bi;
                exponent[row][k] = airy.exponent;
            }
        }
        for (int j = 0, upper = 0, lower = -1; j < plan.sources().length; j++) {
            while (upper < rows && clearBelow[upper] <= j) {
                upper++;
            }
            while (lower + 1 < rows && firstAbove[lower + 1] <= j) {
                lower++;
            }
            add(plan.sources()[j], plan.levels()[j], upper, lower);
        }
    }

    private void add(Emitter s, double level, int upper, int lower) {
        double scale = plan.medium().airyScale();
        double across = s.nx() * scale,
                up = s.ny() * Math.copySign(scale, plan.medium().gradient());
        double x = (s.position().x() - plan.lattice().firstX()) * scale;
        double cos = Math.cos(xi[0] * x), sin = Math.sin(xi[0] * x);
        double stepCos = Math.cos(plan.spacing() * x), stepSin = Math.sin(plan.spacing() * x);
        for (int k = 0; k < xi.length; k++) {
            airy.at(xi[k] * xi[k] - level);
            if (upper < ai.length) {
                double fall = decay(exponent[upper][k] - airy.exponent);
                add(fromBelow[upper], k, s, cos, sin, airy.ai * fall, airy.aiPrime * fall * up, xi[k] * across, false);
            }
            if (lower >= 0) {
                double fall = decay(airy.exponent - exponent[lower][k]);
                add(fromAbove[lower], k, s, cos, sin, airy.bi * fall, airy.biPrime * fall * up, xi[k] * across, false);
                // Where the functions are scaled, Ai is below the rounding of Bi.
                if (airy.exponent == 0) {
                    add(
                            fromAbove[lower],
                            k,
                            s,
                            cos,
                            sin,
                            airy.ai * fall,
                            airy.aiPrime * fall * up,
                            xi[k] * across,
                            true);
                }
            }
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
        }
    }

    private static double decay(double power) {
        return power == 0 ? 1 : Math.exp(power);
    }

    /** The source's factor is exp(∓iξx)·(α ∓ iβ) = even ∓ i·odd, here perhaps times i. */
    private static void add(
            double[] sums,
            int k,
            Emitter s,
            double cos,
            double sin,
            double value,
            double slope,
            double across,
            boolean timesI) {
        double alphaRe = s.chargeRe() * value - s.dipoleRe() * slope,
                alphaIm = s.chargeIm() * value - s.dipoleIm() * slope;
        double betaRe = s.dipoleRe() * (across * value), betaIm = s.dipoleIm() * (across * value);
        double evenRe = cos * alphaRe - sin * betaRe, evenIm = cos * alphaIm - sin * betaIm;
        double oddRe = sin * alphaRe + cos * betaRe, oddIm = sin * alphaIm + cos * betaIm;
        sums[4 * k] += timesI ? -evenIm : evenRe;
        sums[4 * k + 1] += timesI ? evenRe : evenIm;
        sums[4 * k + 2] += timesI ? -oddIm : oddRe;
        sums[4 * k + 3] += timesI ? oddRe : oddIm;
    }

    /** Each row's spectrum is interleaved, with ξ = 0 in its middle. */
    void writeTo(double[][] spectra) {
        for (int row = 1; row < ai.length; row++) {
            pass(fromBelow, row - 1, row);
            pass(fromAbove, ai.length - row, ai.length - row - 1);
        }
        double weight = plan.spacing() / 2;
        int direction = plan.lattice().stepX() > 0 ? 1 : -1;
        double[] sum = new double[4];
        for (int row = 0; row < ai.length; row++) {
            for (int k = 0; k < xi.length; k++) {
                double[] below = fromBelow[row], above = fromAbove[row];
                double imaginary = exponent[row][k] == 0 ? ai[row][k] : 0;
                for (int i = 0; i < 4; i++) {
                    double turned = i % 2 == 0 ? -below[4 * k + i + 1] : below[4 * k + i - 1];
                    sum[i] = weight
                            * (bi[row][k] * below[4 * k + i] + imaginary * turned + ai[row][k] * above[4 * k + i]);
                }
                for (int sign = -1; sign <= 1; sign += 2) {
                    int at = 2 * (plan.count() - 1 + direction * sign * (firstWavenumber + k));
                    spectra[row][at] = sum[0] + sign * sum[3];
                    spectra[row][at + 1] = sum[1] - sign * sum[2];
                }
            }
        }
    }

    private void pass(double[][] sums, int from, int to) {
        for (int k = 0; k < xi.length; k++) {
            double fall = decay(-Math.abs(exponent[from][k] - exponent[to][k]));
            for (int i = 4 * k; i < 4 * k + 4; i++) {
                sums[to][i] += fall * sums[from][i];
            }
        }
    }
}
