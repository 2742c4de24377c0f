package org.stratawave

import org.stratawave.internal.formulation.Domain
import org.stratawave.internal.topology.Arrangement
import org.stratawave.value.Complex
import org.stratawave.value.Point

/** Shapes and reference tables that several specifications share. */
class Fixtures {
    static final Shape STAR = Shape.polar { t -> 9 + 2 * Math.sin(5 * t) }
    static final Shape FLOWER = Shape.polar { t -> 15 + 3 * Math.cos(10 * t) }
    static final Shape TREFOIL = Shape.polar { t -> 5 + 1.5d * Math.cos(3 * t) }
    static final Shape BEAN = Shape.polar { t -> 2 + 0.4d * Math.cos(3 * t) }
    static final Shape ELL = polygon([0, 0], [3, 0], [3, 1.5], [1.5, 1.5], [1.5, 3], [0, 3])

    static Point point(x, y) { new Point(x as double, y as double) }

    static Shape polygon(List... corners) { Shape.polygon(corners.collect { point(it[0], it[1]) }) }

    static Shape line(List... corners) { Shape.screen(corners.collect { point(it[0], it[1]) }) }

    static Boundary impedance(re, im = 0) { Boundary.impedance(new Complex(re as double, im as double)) }

    static Problem above(Boundary ground, energy = 8, gradient = 0.3) {
        Problem.of(Medium.of(energy as double, gradient as double).ground(ground))
    }

    static List<Complex> values(Field field, List<Point> points) { field.at(points*.x() as double[], points*.y() as double[]) }

    static Domain domain(Problem problem, double tolerance) {
        Domain.of(new Arrangement(problem.scene(), tolerance), 1e-14)
    }

    static Problem at(energy, gradient = 1) { Problem.of(Medium.of(energy as double, gradient as double)) }

    static List<Map> table(String name) {
        def lines = Fixtures.getResource("/reference/${name}.csv").readLines()*.split(',')
        lines.tail().collect { cells ->
            [lines[0], cells.collect { it.double ? it.toDouble() : it }].transpose().collectEntries()
        }
    }

    static Complex complex(Map row, String prefix = '') { new Complex(row[prefix + 're'], row[prefix + 'im']) }

    /** The largest distance between two lists of complex numbers. NaN counts as infinite. */
    static double apart(List<Complex> got, List<Complex> wanted) {
        assert got.size() == wanted.size() && got
        [got, wanted].transpose().collect { a, b -> (a - b).abs() }.collect { it.naN ? Double.POSITIVE_INFINITY : it }.max()
    }

    static double apart(Complex got, Complex wanted) { apart([got], [wanted]) }

    /** The problem whose scattered field is that of a source inside the body. */
    static Problem exact(Problem problem, Point inside) {
        problem.boundaryData { x, y -> problem.medium.phi(x, y, inside.x(), inside.y()).value() }
    }
}
