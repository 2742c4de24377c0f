package org.stratawave.internal.kernel.free;

import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/**
 * What one saddle t₀ of ψ = a/t + bt − t³/12 gives to each output of the kernel, with exp iψ(t₀) divided out. It is
 * slow and accurate to rounding; the tables are made from it.
 *
 * <p>With p = b + r/2 and m = b − r/2 the saddles are √p ± √m. The contours are polygons in t that leave a saddle
 * downhill. They end at t = 0, or at infinity in the directions π/2 and −π/6.
 */
final class RayIntegral {
    private static final GaussRule RULE = GaussRule.of(16);
    private static final Complex OUTWARDS = Complex.polar(1, -Math.PI / 6);
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** The contour is cut where the integrand has fallen by e to this power. */
    private static final double DEPTH = 44;

    private final double[] re = new double[PhiKernel.CURVATURE + 1];
    private final double[] im = new double[PhiKernel.CURVATURE + 1];

    // At the nodes of one step: 1/t, the integrand's size, and the cosine and sine of half its phase.
    private final double[] overRe = new double[RULE.order];
    private final double[] overIm = new double[RULE.order];
    private final double[] size = new double[RULE.order];
    private final double[] cos = new double[RULE.order];
    private final double[] sin = new double[RULE.order];

    private final double a;
    private final double b;
    private final Complex saddle;

    /** 3(t₁² − t₀²), t₁ being the other saddle. */
    private final Complex split;

    // The walker keeps both t and t − t₀, since either may be tiny beside t₀.
    private Complex position;
    private Complex offset = Complex.ZERO;
    private double sign;

    private RayIntegral(double r, double m, Complex saddle, Complex squaresApart) {
        this.a = r * r / 4;
        this.b = m + r / 2;
        this.saddle = saddle;
        this.split = squaresApart.times(3);
        position = saddle;
    }

    /** For m ≥ 0: the ray that arrives first. */
    static RayIntegral direct(double r, double m) {
        double low = Math.sqrt(m), high = Math.sqrt(m + r), time = r / (high + low);
        RayIntegral ray = new RayIntegral(r, m, Complex.of(time), Complex.of(4 * high * low));
        ray.start(-1)
                .walk(Complex.polar(1, -0.75 * Math.PI), time * Math.sqrt(0.5))
                .walkToOrigin();
        ray.start(1).walk(Complex.polar(1, 0.25 * Math.PI), low * Math.sqrt(2)).walk(Complex.I, ENDLESS);
        return ray;
    }

    /** For m ≥ 0: the ray that turns back below. */
    static RayIntegral returning(double r, double m) {
        double low = Math.sqrt(m), high = Math.sqrt(m + r);
        RayIntegral ray = new RayIntegral(r, m, Complex.of(high + low), Complex.of(-4 * high * low));
        ray.start(-1).walk(Complex.polar(1, 0.75 * Math.PI), low * Math.sqrt(2)).walk(Complex.I, ENDLESS);
        ray.start(1).walk(OUTWARDS, ENDLESS);
        return ray;
    }

    /** For m ≤ 0: the whole integral, through the one complex saddle that matters. */
    static RayIntegral forbidden(double r, double m) {
        double low = Math.sqrt(-m), high = Math.sqrt(Math.abs(m + r));
        RayIntegral ray;
        if (m + r > 0) {
            ray = new RayIntegral(r, m, new Complex(high, -low), new Complex(0, 4 * high * low));
            Complex inwards = Complex.polar(1, ray.saddle.arg() + Math.PI * 10 / 9);
            ray.start(-1).walk(inwards, Math.sqrt(r) / 2).walkToOrigin();
            ray.start(1).walk(OUTWARDS, ENDLESS);
        } else {
            ray = new RayIntegral(r, m, new Complex(0, -r / (high + low)), Complex.of(-4 * high * low));
            ray.start(-1).walkToOrigin();
            ray.start(1).walk(new Complex(0, -1), 2 * high).walk(OUTWARDS, ENDLESS);
        }
        return ray;
    }

    Complex output(int output) {
        return new Complex(re[output], im[output]).div(4 * Math.PI);
    }

    /** Returns to the saddle. The sign is −1 for the half of the contour that is walked backwards. */
    private RayIntegral start(double direction) {
        position = saddle;
        offset = Complex.ZERO;
        sign = direction;
        return this;
    }

    private RayIntegral walk(Complex direction, double length) {
        for (double left = length; left > 0 && sign != 0; ) {
            double stride = Math.min(left, stride());
            advance(direction.times(stride));
            left -= stride;
        }
        return this;
    }

    private void walkToOrigin() {
        while (sign != 0) {
            advance(position.times(-stride() / modulus(position.re(), position.im())));
        }
    }

    /** The length that the Gauss rule resolves, from the pole at 0 and the first three derivatives of ψ. */
    private double stride() {
        double x = position.re(), y = position.im(), norm = 1 / (x * x + y * y), inverse = Math.sqrt(norm);
        double squareRe = (x - y) * (x + y), squareIm = 2 * x * y, pole = a * norm * norm;
        double first = modulus(b - squareRe * (0.25 + pole), squareIm * (pole - 0.25));
        double second = modulus(
                2 * pole * norm * (squareRe * x - squareIm * y) - x / 2,
                2 * pole * norm * (squareRe * y + squareIm * x) + y / 2);
        return 1 / (first / 18 + Math.sqrt(second) / 5 + Math.cbrt(6 * pole + 0.5) / 2.5 + 1.4 * inverse);
    }

    /** Without the cost of guarding against overflow. */
    private static double modulus(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /** In short loops, whose iterations the processor can overlap. */
    private void advance(Complex step) {
        exponents(step);
        for (int j = 0; j < RULE.order; j++) {
            sin[j] = Turns.nearSin(cos[j]);
        }
        for (int j = 0; j < RULE.order; j++) {
            cos[j] = Turns.nearCos(cos[j]);
        }
        boolean ended = !(size[RULE.order - 1] > -DEPTH);
        for (int j = 0; j < RULE.order; j++) {
            size[j] = sign * RULE.weights[j] * Math.exp(size[j]);
        }
        accumulate(step);
        position = position.plus(step);
        offset = offset.plus(step);
        sign = ended ? 0 : sign;
    }

    /** ψ − ψ(t₀) = d²·(split − d(4t₀ + d))/12t, with d = t − t₀, has no cancellation even at the caustic. */
    private void exponents(Complex step) {
        for (int j = 0; j < RULE.order; j++) {
            double x = RULE.nodes[j];
            double tRe = position.re() + x * step.re(), tIm = position.im() + x * step.im();
            double dRe = offset.re() + x * step.re(), dIm = offset.im() + x * step.im();
            double norm = 1 / (tRe * tRe + tIm * tIm);
            double uRe = 4 * saddle.re() + dRe, uIm = 4 * saddle.im() + dIm;
            double vRe = split.re() - (dRe * uRe - dIm * uIm), vIm = split.im() - (dRe * uIm + dIm * uRe);
            double sRe = (dRe - dIm) * (dRe + dIm), sIm = 2 * dRe * dIm;
            double wRe = sRe * tRe + sIm * tIm, wIm = sIm * tRe - sRe * tIm;
            overRe[j] = tRe * norm;
            overIm[j] = -tIm * norm;
            cos[j] = Turns.halfAngle((vRe * wRe - vIm * wIm) * norm * (Turns.PER_RADIAN / 12));
            size[j] = (vRe * wIm + vIm * wRe) * norm * (-1.0 / 12);
        }
    }

    private void accumulate(Complex step) {
        for (int j = 0; j < RULE.order; j++) {
            double c = size[j] * (cos[j] - sin[j]) * (cos[j] + sin[j]), s = size[j] * 2 * sin[j] * cos[j];
            double eRe = c * step.re() - s * step.im(), eIm = c * step.im() + s * step.re();
            double fRe = eRe * overRe[j] - eIm * overIm[j], fIm = eRe * overIm[j] + eIm * overRe[j];
            double tRe = position.re() + RULE.nodes[j] * step.re(), tIm = position.im() + RULE.nodes[j] * step.im();
            re[PhiKernel.VALUE] += fRe;
            im[PhiKernel.VALUE] += fIm;
            re[PhiKernel.RADIAL] -= a * (fRe * overIm[j] + fIm * overRe[j]);
            im[PhiKernel.RADIAL] += a * (fRe * overRe[j] - fIm * overIm[j]);
            re[PhiKernel.SLOPE] -= eIm;
            im[PhiKernel.SLOPE] += eRe;
            re[PhiKernel.CURVATURE] -= eRe * tRe - eIm * tIm;
            im[PhiKernel.CURVATURE] -= eRe * tIm + eIm * tRe;
        }
    }
}
