package org.stratawave.internal.numerics.special;

import org.stratawave.value.Complex;

/** Elementary functions of complex numbers whose squares neither overflow nor underflow. */
public final class ComplexMath {
    private ComplexMath() {}

    public static double modulus(Complex z) {
        return Math.sqrt(z.re() * z.re() + z.im() * z.im());
    }

    public static Complex inverse(Complex z) {
        return z.conjugate().times(1 / (z.re() * z.re() + z.im() * z.im()));
    }

    /** The principal root, but on the negative axis the limit from below, which makes waves outgoing. */
    public static Complex sqrt(Complex z) {
        double larger = Math.sqrt((modulus(z) + Math.abs(z.re())) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(z.im()) / (2 * larger), sign = z.im() > 0 ? 1 : -1;
        return new Complex(z.re() >= 0 ? larger : smaller, sign * (z.re() >= 0 ? smaller : larger));
    }

    public static Complex log(Complex z) {
        return new Complex(Math.log(modulus(z)), z.arg());
    }

    /** The exponential, with a quicker sine and cosine than the platform's. */
    public static Complex exp(Complex z) {
        double half = Turns.halfAngle(z.im() * Turns.PER_RADIAN), size = Math.exp(z.re());
        double cos = Turns.nearCos(half), sin = Turns.nearSin(half);
        return new Complex(size * (cos - sin) * (cos + sin), 2 * size * sin * cos);
    }

    /** exp(−z)·sinh(z)/z, for Re z ≥ 0, without cancellation near 0. */
    public static Complex scaledSinhc(Complex z) {
        Complex twice = z.times(-2);
        if (modulus(z) > 0.25) {
            return exp(twice).minus(1).times(inverse(twice));
        }
        Complex sum = Complex.ONE;
        for (int n = 15; n > 1; n--) {
            sum = sum.times(twice).div(n).plus(1);
        }
        return sum;
    }
}
