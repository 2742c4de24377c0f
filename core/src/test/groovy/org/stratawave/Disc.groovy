package org.stratawave

import org.stratawave.value.Complex
import org.stratawave.value.Point

/** The unit circle in a uniform medium, lit by a source on the x axis, and its exact field as a Bessel series. */
class Disc {
    double k
    double source = 2

    /** Null for a soft wall. */
    Complex lambda

    /** The wavenumber inside, if waves enter. */
    Double inner
    double density = 1

    Problem problem() {
        def boundary = inner ? Boundary.penetrable(inner).density(density) : lambda == null ? Boundary.soft() : Boundary.impedance(lambda)
        def empty = Fixtures.at(k * k, 0).source(source, 0)
        source < 1 ? empty.cavity(Shape.circle(1), boundary) : empty.obstacle(Shape.circle(1), boundary)
    }

    /** On the wall and away from it, on each side that has waves. */
    List<Point> probes() {
        def radii = source < 1 ? [0.3, 0.7, 0.93, 1] : [1, 1.05, 1.4] + (inner ? [0.3, 0.7, 0.93, 0.9999] : [])
        [radii, 0..<23].combinations().collect { r, step -> Fixtures.point(Math.cos(0.137 * step), Math.sin(0.137 * step)).times(r) }
    }

    /** The scattered field among the waves, and the total one in a penetrable disc. */
    Closure<Complex> exact() {
        int orders = Math.max(k, inner ?: 0) + 70
        def (wall, far, within) = [k, k * source, inner ?: k].collect { new BesselRecurrence(it, orders) }
        def terms = (0..orders).collect { n -> coefficients(n, wall, far, within) }
        return { Point z ->
            boolean entered = inner && z.length() < 0.99999
            def here = new BesselRecurrence((entered ? inner : k) * z.length(), orders)
            (0..orders).inject(Complex.ZERO) { sum, n ->
                def radial = entered || source < 1 ? Complex.of(here.j[n]) : hankel(here, n)
                sum + terms[n][entered ? 1 : 0].times(radial).times((n ? 2 : 1) * Math.cos(n * Math.atan2(z.y(), z.x())))
            }
        }
    }

    private static Complex hankel(BesselRecurrence b, int n) { new Complex(b.j[n], b.y[n]) }

    /** Of the scattered and the transmitted wave, by Graf's theorem. */
    private List<Complex> coefficients(int n, BesselRecurrence wall, BesselRecurrence far, BesselRecurrence within) {
        def regular = [Complex.of(wall.j[n]), Complex.of(k * wall.jPrime(n))]
        def outgoing = [hankel(wall, n), new Complex(wall.jPrime(n), wall.yPrime(n)).times(k)]
        def (arriving, leaving) = source < 1 ? [outgoing, regular] : [regular, outgoing]
        def amplitude = Complex.I.times(source < 1 ? Complex.of(far.j[n]) : hankel(far, n)).div(4)
        def condition = { List<Complex> wave ->
            if (inner) {
                return wave[1].times(within.j[n]) - wave[0].times(inner * within.jPrime(n) / density)
            }
            lambda == null ? wave[0] : wave[1].times(source < 1 ? -1d : 1d) + wave[0].times(lambda).times(Complex.I)
        }
        def scattered = amplitude.times(condition(arriving).div(condition(leaving))).unaryMinus()
        // By the Wronskian, which does not cancel when little gets in.
        [scattered, amplitude.times(new Complex(0, 2 / Math.PI)).div(condition(leaving))]
    }

    /** The largest error, relative to the incident wave on the wall. */
    double error(Solution solution) {
        def points = probes()
        def (xs, ys) = [points*.x() as double[], points*.y() as double[]]
        def (scattered, total) = [solution.scattered.at(xs, ys), inner ? solution.total.at(xs, ys) : null]
        def got = points.indices.collect { inner && points[it].length() < 0.99999 ? total[it] : scattered[it] }
        Fixtures.apart(got, points.collect(exact())) / solution.incident.at(1, 0).abs()
    }

    /** The wavenumber near a guess at which the field of one order is greatest. */
    Disc tuned(int order, double width) {
        def (low, high, ratio) = [k - width, k + width, inner ? inner / k : null]
        100.times {
            def sizes = [(2 * low + high) / 3, (low + 2 * high) / 3].collect { trial ->
                (k, inner) = [trial, ratio ? ratio * trial : null]
                def (wall, far, within) = [k, k * source, inner ?: k].collect { new BesselRecurrence(it, order) }
                coefficients(order, wall, far, within)[1].abs()
            }
            (low, high) = sizes[0] > sizes[1] ? [low, (low + 2 * high) / 3] : [(2 * low + high) / 3, high]
        }
        this
    }
}
