package org.stratawave.internal.kernel.free;

import static org.stratawave.internal.kernel.free.BivariatePolynomial.CHEBYSHEV;
import static org.stratawave.internal.kernel.free.BivariatePolynomial.SAMPLES;

import java.util.stream.IntStream;
import org.stratawave.value.Complex;

/** Samples the amplitudes on a box, and judges from their Chebyshev coefficients whether polynomials fit them. */
final class PatchFit {
    /** Relative to the amplitude. Smaller coefficients are rounding noise. */
    private static final double NEGLIGIBLE = 1e-15;

    /** The last two coefficients in each direction may be this many times the noise. */
    private static final double ACCEPTED = 10;

    private static final int OUTPUTS = PhiKernel.CURVATURE + 1;

    private final PatchBox box;
    private final Carrier carrier;
    private final GeometricSpreading[] spreadings;

    /** By term, output and part (real or imaginary). */
    private final BivariatePolynomial[][][] surfaces;

    private double tailInW;
    private double tailInM;

    PatchFit(PatchBox box) {
        this.box = box;
        carrier = box.carrier();
        spreadings =
                IntStream.range(0, carrier.terms()).mapToObj(box::spreading).toArray(GeometricSpreading[]::new);
        surfaces = new BivariatePolynomial[carrier.terms()][OUTPUTS][2];
        Complex[][][][] samples = new Complex[SAMPLES][SAMPLES][][];
        for (int j = 0; j < SAMPLES; j++) {
            double y = CHEBYSHEV.node(j);
            for (int i = 0; i < SAMPLES; i++) {
                samples[j][i] = sample(box.distance(CHEBYSHEV.node(i), y), box.lower(y));
            }
        }
        // Near p = 0, forming p = m + r rounds in proportion to m.
        double noise = NEGLIGIBLE * (carrier == Carrier.DECAY ? 1 - box.mLow() / 2 : 1);
        for (int term = 0; term < carrier.terms(); term++) {
            for (int output = 0; output < OUTPUTS; output++) {
                fit(samples, term, output, noise);
            }
        }
    }

    private Complex[][] sample(double r, double m) {
        Complex[][] amplitudes = carrier.amplitudes(r, m);
        for (int term = 0; term < amplitudes.length; term++) {
            Complex back = Complex.polar(1, -2 * Math.PI * spreadings[term].turns());
            for (int output = 0; output < OUTPUTS; output++) {
                amplitudes[term][output] =
                        amplitudes[term][output].times(back).div(spreadings[term].size(output, r, m));
            }
        }
        return amplitudes;
    }

    private void fit(Complex[][][][] samples, int term, int output, double noise) {
        double[][][] parts = new double[2][SAMPLES][SAMPLES];
        double scale = 0;
        for (int j = 0; j < SAMPLES; j++) {
            for (int i = 0; i < SAMPLES; i++) {
                Complex value = samples[j][i][term][output];
                parts[0][j][i] = value.re();
                parts[1][j][i] = value.im();
                scale = Math.max(scale, Math.abs(value.re()) + Math.abs(value.im()));
            }
        }
        double r = box.distance(CHEBYSHEV.node(0), CHEBYSHEV.node(0)), m = box.lower(CHEBYSHEV.node(0));
        double value = samples[0][0][0][PhiKernel.VALUE].abs() * spreadings[0].size(PhiKernel.VALUE, r, m);
        scale = Math.max(
                scale, Math.min(1000 * scale, companion(value, term, output) / spreadings[term].size(output, r, m)));
        for (int part = 0; part < 2; part++) {
            double[][] c = BivariatePolynomial.coefficients(parts[part]);
            for (int k = 0; k < SAMPLES; k++) {
                for (int last = SAMPLES - 2; last < SAMPLES; last++) {
                    tailInW = Math.max(tailInW, Math.abs(c[k][last]) / (noise * scale));
                    tailInM = Math.max(tailInM, Math.abs(c[last][k]) / (noise * scale));
                }
            }
            surfaces[term][output][part] = BivariatePolynomial.of(c, noise * scale);
        }
    }

    /** The size of the terms to which an output is added in the derivatives of Φ. It needs no digits below theirs. */
    private double companion(double value, int term, int output) {
        double wavenumber = PatchBox.radiansPerLength(box.lower(0));
        return switch (output) {
            case PhiKernel.RADIAL ->
                term == 0
                        ? 0
                        : value
                                * wavenumber
                                * Math.pow(box.distance(-1, 1) / 2, 2)
                                / (box.distance(1, 0) + 1 / wavenumber);
            case PhiKernel.SLOPE -> value * wavenumber;
            case PhiKernel.CURVATURE -> value * wavenumber * wavenumber;
            default -> value;
        };
    }

    boolean converged() {
        return Math.max(tailInW, tailInM) <= ACCEPTED;
    }

    boolean worseAlongW() {
        return tailInW > tailInM;
    }

    Patch patch() {
        return new Patch(box, surfaces);
    }
}
