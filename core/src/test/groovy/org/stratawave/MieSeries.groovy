package org.stratawave

import org.stratawave.value.Complex

/** The series for a sphere about the origin in the plane wave exp(ikx). It owes the solver nothing. */
class MieSeries {
    final double k
    final List<Complex> coefficients

    /** The closure gives, for a degree, the value and the slope at the surface of a solution that the inside allows. */
    MieSeries(double k, double radius, Closure<List<Complex>> inside) {
        this.k = k
        int terms = (int) (k * radius) + 22
        def (j, h) = [regular(k * radius, terms), outgoing(k * radius, terms)]
        coefficients = (0..<terms).collect { n ->
            def (value, slope) = inside(n)
            def match = { List<Complex> f -> slopeOf(f, n, k * radius).times(k).times(value) - f[n].times(slope) }
            (match(j) / match(h)).times(-1d)
        }
    }

    /** Spherical Bessel functions, by Miller's recurrence. */
    static List<Complex> regular(double x, int highest) {
        int start = highest + (int) x + 40
        double[] j = new double[start + 2]
        j[start] = 1e-200d
        for (n in start..1) {
            j[n - 1] = (2 * n + 1) / x * j[n] - j[n + 1]
        }
        double scale = Math.abs(Math.sin(x)) > 0.3 ? Math.sin(x) / x / j[0] : (Math.sin(x) / x - Math.cos(x)) / x / j[1]
        (0..highest).collect { Complex.of(scale * j[it]) }
    }

    static List<Complex> outgoing(double x, int highest) {
        def y = [-Math.cos(x) / x, -(Math.cos(x) / x + Math.sin(x)) / x]
        (1..<highest).each { n -> y << (2 * n + 1) / x * y[n] - y[n - 1] }
        regular(x, highest).withIndex().collect { j, n -> new Complex(j.re(), y[n]) }
    }

    static Complex slopeOf(List<Complex> f, int n, double x) { f[n].times(n / x) - f[n + 1] }

    private Complex sum(double cosine, Closure<Complex> radial) {
        def p = [1d, cosine]
        (1..<coefficients.size()).each { n -> p << ((2 * n + 1) * cosine * p[n] - n * p[n - 1]) / (n + 1) }
        coefficients.withIndex().collect { c, n -> c.times(radial(n)).times((2 * n + 1) * p[n]) }.inject { a, b -> a + b }
    }

    Complex scattered(double x, double y, double z) {
        double r = Math.sqrt(x * x + y * y + z * z)
        def h = outgoing(k * r, coefficients.size())
        sum(x / r) { int n -> h[n].times(Complex.polar(1, n * Math.PI / 2)) }
    }

    Complex far(double angle) { sum(Math.cos(angle)) { new Complex(0, -1 / k) } }

    double scattering() { 4 * Math.PI / (k * k) * coefficients.withIndex().sum { c, n -> (2 * n + 1) * c.abs()**2 } }
}
