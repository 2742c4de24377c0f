package org.stratawave.internal.numerics.algebra;

import org.stratawave.value.Complex;

/** A formal power series, cut at some length. It is never altered. */
public record PowerSeries(Column terms) {
    public static PowerSeries constant(Complex value, int length) {
        PowerSeries series = new PowerSeries(new Column(length));
        series.terms.set(0, value);
        return series;
    }

    public int length() {
        return terms.size();
    }

    public Complex get(int power) {
        return terms.get(power);
    }

    public PowerSeries minus(PowerSeries other) {
        Column result = terms.part(0, length());
        result.add(-1, 0, other.terms, 0, length());
        return new PowerSeries(result);
    }

    public PowerSeries times(PowerSeries other) {
        Column result = new Column(length());
        for (int i = 0; i < length(); i++) {
            addShifted(result, i, terms.re()[i], terms.im()[i], other.terms, length() - i);
        }
        return new PowerSeries(result);
    }

    /** Its constant must not be zero. */
    public PowerSeries inverse() {
        Column result = new Column(length()), rest = constant(Complex.ONE, length()).terms;
        for (int i = 0; i < length(); i++) {
            Complex next = rest.get(i).div(terms.get(0));
            result.set(i, next);
            addShifted(rest, i, -next.re(), -next.im(), terms, length() - i);
        }
        return new PowerSeries(result);
    }

    /** The derivative of its logarithm. */
    public PowerSeries logSlope() {
        Column slope = new Column(length());
        for (int n = 1; n < length(); n++) {
            slope.set(n - 1, get(n).times(n));
        }
        return new PowerSeries(slope).times(inverse());
    }

    /** Adds a multiple of some first terms, from a place on. */
    public static void addShifted(Column sum, int first, double a, double b, Column terms, int count) {
        double[] re = terms.re(), im = terms.im(), x = sum.re(), y = sum.im();
        for (int j = a == 0 && b == 0 ? count : 0; j < count; j++) {
            x[first + j] += a * re[j] - b * im[j];
            y[first + j] += a * im[j] + b * re[j];
        }
    }
}
