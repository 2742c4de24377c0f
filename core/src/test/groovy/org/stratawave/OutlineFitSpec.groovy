package org.stratawave

import static java.lang.Math.PI
import static java.lang.Math.cos
import static java.lang.Math.hypot
import static java.lang.Math.sin
import static java.lang.Math.toRadians

import org.stratawave.value.Point
import spock.lang.Specification

/** Fits to samples of known curves. */
class OutlineFitSpec extends Specification {
    static List<Point> arc(double x, double y, double radius, double from, double to, int chords) {
        (0..chords).collect { toRadians(from + (to - from) * it / chords) }
                .collect { new Point(x + radius * cos(it), y + radius * sin(it)) }
    }

    static List<Point> sampled(List corners, double step) {
        def points = corners.collect { new Point(it[0], it[1]) }
        [points, points.tail() + points.head()].transpose().collectMany { Point from, Point to ->
            int count = Math.round((to - from).length() / step)
            (0..<count).collect { from + (to - from).times(it / count) }
        }
    }

    static List<Point> rounded(List<Point> points, int places, double angle = 0) {
        points.collect {
            new Point((it.x() * cos(angle) - it.y() * sin(angle)).round(places), (it.x() * sin(angle) + it.y() * cos(angle)).round(places))
        }
    }

    /** The half thickness of a four-digit NACA section. */
    static double naca(double thickness, double x) {
        5 * thickness * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x * x + 0.2843 * x**3 - 0.1015 * x**4)
    }

    static List<Point> symmetric(List<Point> upper) { upper.reverse() + upper.tail().collect { new Point(it.x(), -it.y()) } }

    def 'sides of half-lengths #a and #b between arcs of #chords chords stay straight'() {
        given:
        def points = [[a, b], [-a, b], [-a, -b], [a, -b]].withIndex().collectMany { at, k -> arc(*at, 1, 90 * k, 90 * k + 90, chords) }

        when:
        def shape = Shape.outline(rounded(points, 6))

        then: 'the chords of the arcs are what it strays from'
        shape.corners.empty
        shape.polyline.collect { (hypot(Math.max(0, it.x().abs() - a), Math.max(0, it.y().abs() - b)) - 1).abs() }.max() < 0.01
        shape.polyline.every { it.x().abs() > a - 1e-6 || (it.y().abs() - b - 1).abs() < 1e-9 }
        (shape.stray / (1 - cos(PI / 4 / chords)) - 1).abs() < 0.15

        where:
        a   | b | chords
        2   | 0 | 2
        0.7 | 0 | 3
        9   | 0 | 10
        4   | 2 | 2
        4   | 2 | 6
    }

    def '#name has #count corners, from any start and in either direction'() {
        expect:
        [points, points.reverse(), points.drop(3) + points.take(3)].collect { Shape.outline(it).corners.size() } == [count] * 3

        where:
        name                | count | points
        'a fine rectangle'  | 4     | rounded(sampled([[0, 0], [2, 0], [2, 1], [0, 1]], 0.01), 2)
        'a turned one'      | 4     | rounded(sampled([[0, 0], [2, 0], [2, 1], [0, 1]], 0.02), 3, 0.5)
        'half a ring'       | 4     | arc(0, 0, 2, 0, 180, 10) + arc(0, 0, 1, 180, 0, 6)
        'a sector'          | 3     | arc(0, 0, 1, 30, 330, 15) + new Point(0, 0)
        'a star'            | 10    | (0..9).collect { new Point(cos(it * PI / 5), sin(it * PI / 5)).times(2 + it % 2) }
        'a drop'            | 1     | arc(0, 0, 1, 60, 300, 10) + new Point(2, 0)
        'a thin ellipse'    | 0     | (0..<20).collect { new Point(5 * cos(it * PI / 10), 0.5 * sin(it * PI / 10)) }
        'a coarse flower'   | 0     | (0..<32).collect { new Point(cos(it * PI / 16), sin(it * PI / 16)).times(4 + cos(it * PI / 4)) }
        'a lens'            | 2     | arc(0, -3, Math.sqrt(12), 60, 120, 12) + arc(0, 3, Math.sqrt(12), 240, 300, 12)[1..-2]
    }

    def 'a coarse airfoil of thickness #thickness has a round nose and a blunt tail'() {
        given:
        def stations = [0, 1.25, 2.5, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 95, 100].collect { it / 100d }

        when:
        def shape = Shape.outline(rounded(symmetric(stations.collect { new Point(it, naca(thickness, it)) }), 5))

        then:
        shape.corners.collect { it.x().round(9) } == [1d, 1d]
        shape.polyline.findAll { it.x() > 0.002 && it.x() < 0.999 }.collect { (it.y().abs() - naca(thickness, it.x())).abs() }.max() < 1e-3

        where:
        thickness << [0.06d, 0.09d, 0.12d, 0.21d]
    }

    def 'the fit of a tail that narrows to #gap does not cross itself'() {
        given:
        def upper = [[0, 0], [0.02, 0.03], [0.1, 0.06], [0.3, 0.08], [0.6, 0.06], [0.8, 0.02], [0.9, gap], [1, 0]]

        when:
        def shape = Shape.outline(symmetric(upper.collect { new Point(it[0], it[1]) }))

        then: 'it runs anticlockwise, so the upper side goes left'
        shape.fitError < 1e-3
        [shape.polyline, shape.polyline.tail()].transpose().every { a, b -> a.x() < 0.5 || (b.x() - a.x()) * (a.y() + b.y()) <= 0 }

        where:
        gap << [1e-3, 1e-4, 1e-6]
    }

    def 'a ragged coast is fitted without crossing, with corners or without'() {
        given:
        def random = new Random(seed)
        def points = (0..<80).collect { new Point(cos(it * PI / 40), sin(it * PI / 40)).times(1 + 0.6 * random.nextDouble()) }

        expect:
        [Shape.outline(points), Shape.smoothOutline(points, 0)].every { it.fitError < 0.05 }

        where:
        seed << [1, 2]
    }

    def 'joined pieces have a corner only where they turn, and must meet'() {
        given:
        def half = Shape.arc(-PI / 2, PI / 2) { new Point(cos(it), sin(it)) }
        def sides = Shape.screen([new Point(0, 1), new Point(-1, 1), new Point(-1, -1), new Point(0, -1)])

        expect:
        Shape.join([half, sides], 1e-12).with { closed && corners*.x() == [-1d, -1d] }

        when:
        Shape.join([half, sides.translate(0.1, 0)], 0.01)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains('do not meet')
    }
}
