package org.stratawave.internal.medium;

import org.stratawave.internal.quadrature.GaussRule;
import org.stratawave.internal.special.Turns;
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

    private final double[] re = new double[Kernel.CURVATURE + 1];
    private final double[] im = new double[Kernel.CURVATURE + 1];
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
            advance(position.times(-stride() / size(position)));
        }
    }

    /** The length that the Gauss rule resolves, from the pole at 0 and the first three derivatives of ψ. */
    private double stride() {
        Complex inverse = Complex.ONE.div(position);
        Complex pole = inverse.times(inverse).times(a);
        double first = size(position.times(position).div(-4).minus(pole).plus(b));
        double second = size(pole.times(inverse).times(2).minus(position.div(2)));
        double third = size(pole.times(inverse).times(inverse).times(6).plus(0.5));
        return 1 / (first / 18 + Math.sqrt(second) / 5 + Math.cbrt(third) / 2.5 + 1.4 * size(inverse));
    }

    /** The modulus, without the cost of guarding against overflow. */
    private static double size(Complex z) {
        return Math.sqrt(z.re() * z.re() + z.im() * z.im());
    }

    private void advance(Complex step) {
        double fall = 0;
        for (int j = 0; j < RULE.order; j++) {
            double x = RULE.nodes[j];
            double tRe = position.re() + x * step.re(), tIm = position.im() + x * step.im();
            double dRe = offset.re() + x * step.re(), dIm = offset.im() + x * step.im();
            double norm = 1 / (tRe * tRe + tIm * tIm), overRe = tRe * norm, overIm = -tIm * norm;
            // ψ − ψ(t₀) = d²·(split − d(4t₀ + d))/12t has no cancellation, even at the caustic.
            double uRe = 4 * saddle.re() + dRe, uIm = 4 * saddle.im() + dIm;
            double vRe = split.re() - (dRe * uRe - dIm * uIm), vIm = split.im() - (dRe * uIm + dIm * uRe);
            double sRe = (dRe - dIm) * (dRe + dIm) / 12, sIm = dRe * dIm / 6;
            double wRe = sRe * overRe - sIm * overIm, wIm = sRe * overIm + sIm * overRe;
            double phase = vRe * wRe - vIm * wIm;
            fall = vRe * wIm + vIm * wRe;
            double half = Turns.halfAngle(phase * Turns.PER_RADIAN), c = Turns.nearCos(half), s = Turns.nearSin(half);
            double size = sign * RULE.weights[j] * Math.exp(-fall), cos = (c - s) * (c + s), sin = 2 * s * c;
            double eRe = size * (cos * step.re() - sin * step.im()), eIm = size * (cos * step.im() + sin * step.re());
            double fRe = eRe * overRe - eIm * overIm, fIm = eRe * overIm + eIm * overRe;
            re[Kernel.VALUE] += fRe;
            im[Kernel.VALUE] += fIm;
            re[Kernel.RADIAL] -= a * (fRe * overIm + fIm * overRe);
            im[Kernel.RADIAL] += a * (fRe * overRe - fIm * overIm);
            re[Kernel.SLOPE] -= eIm;
            im[Kernel.SLOPE] += eRe;
            re[Kernel.CURVATURE] -= eRe * tRe - eIm * tIm;
            im[Kernel.CURVATURE] -= eRe * tIm + eIm * tRe;
        }
        position = position.plus(step);
        offset = offset.plus(step);
        if (!(fall < DEPTH)) {
            sign = 0;
        }
    }
}
