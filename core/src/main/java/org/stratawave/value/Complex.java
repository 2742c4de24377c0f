package org.stratawave.value;

import java.io.Serializable;
import java.util.List;

/**
 * A complex number. Kotlin sees {@code + - * /} and destructuring.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) implements Serializable {
    /** Zero. */
    public static final Complex ZERO = new Complex(0, 0);

    /** One. */
    public static final Complex ONE = new Complex(1, 0);

    /** The imaginary unit. */
    public static final Complex I = new Complex(0, 1);

    /** No value: what a field gives where it is not defined. */
    public static final Complex NAN = new Complex(Double.NaN, Double.NaN);

    /** {@return the real number as a complex one} */
    public static Complex of(double re) {
        return new Complex(re, 0);
    }

    /** {@return modulus · exp(i · angle)} */
    public static Complex polar(double modulus, double angle) {
        return new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    /** {@return the real and then the imaginary part of each of some numbers} That is NumPy's and C's layout. */
    public static double[] toArray(List<Complex> numbers) {
        double[] parts = new double[2 * numbers.size()];
        int next = 0;
        for (Complex number : numbers) {
            parts[next++] = number.re;
            parts[next++] = number.im;
        }
        return parts;
    }

    /** {@return the sum} */
    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    /** {@return the sum} */
    public Complex plus(double other) {
        return new Complex(re + other, im);
    }

    /** {@return the difference} */
    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    /** {@return the difference} */
    public Complex minus(double other) {
        return new Complex(re - other, im);
    }

    /** {@return the product} */
    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    /** {@return the product} */
    public Complex times(double other) {
        return new Complex(re * other, im * other);
    }

    /** {@return the quotient} */
    public Complex div(Complex other) {
        // Scaled, because fields below the turning line are too small to square.
        double size = Math.max(Math.abs(other.re), Math.abs(other.im));
        Complex unit = other.div(size);
        return div(size).times(unit.conjugate()).div(unit.re * unit.re + unit.im * unit.im);
    }

    /** {@return the quotient} */
    public Complex div(double other) {
        return new Complex(re / other, im / other);
    }

    /** {@return the negative} */
    public Complex unaryMinus() {
        return new Complex(-re, -im);
    }

    /** {@return the complex conjugate} */
    public Complex conjugate() {
        return new Complex(re, -im);
    }

    /** {@return the modulus} */
    public double abs() {
        return Math.hypot(re, im);
    }

    /** {@return the phase, from −π to π} */
    public double arg() {
        return Math.atan2(im, re);
    }

    /** {@return the exponential} */
    public Complex exp() {
        return polar(Math.exp(re), im);
    }

    /** {@return whether neither part is infinite or NaN} */
    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    /** {@return the real part, for Kotlin's destructuring} */
    public double component1() {
        return re;
    }

    /** {@return the imaginary part, for Kotlin's destructuring} */
    public double component2() {
        return im;
    }

    @Override
    public String toString() {
        return re + (im < 0 ? " - " : " + ") + Math.abs(im) + "i";
    }
}
