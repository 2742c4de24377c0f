package org.stratawave

import static org.stratawave.Fixtures.BEAN
import static org.stratawave.Fixtures.ELL
import static org.stratawave.Fixtures.STAR
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon

import org.stratawave.value.Complex
import spock.lang.Specification

class InputSpec extends Specification {
    def 'silly input is refused with "#cause"'() {
        when:
        action()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                 | action
        'is open'             | { Shape.polar { t -> 2 + t } }
        'crosses'             | { Shape.polar { t -> 1 + 2 * Math.cos(t) } }
        'crosses'             | { Shape.curve { t -> point(Math.cos(2 * t), Math.sin(2 * t)) } }
        'NaN'                 | { Shape.polar { t -> Math.sqrt(Math.cos(t)) } }
        'not smooth'          | { Shape.polar { t -> 2 + Math.abs(Math.cos(t)) } }
        'cusp'                | { Shape.polar { t -> 1 + Math.cos(t) } }
        'positive'            | { Shape.circle(0) }
        'repeats the corner'  | { polygon([0, 0], [1, 0], [1, 0], [0, 1]) }
        'touches itself'      | { polygon([0, 0], [1, 0], [2, 0]) }
        'no obstacle'         | { at(1).solve() }
        'inside the body'     | { at(1).obstacle(BEAN).source(2.4 - 1e-9, 0).solve() }
        'on the boundary'     | { at(1).obstacle(ELL).source(1, 0).solve() }
        'outside the cavity'  | { at(1).cavity(BEAN).source(9, 0).solve() }
        'hidden by body 2'    | { at(1).obstacle(BEAN).obstacle(STAR).check() }
        'wholly hidden'       | { at(1).cavity(BEAN).obstacle(STAR).check() }
        'has no inside'       | { at(1).obstacle(Shape.screen(point(0, 0), point(1, 0)), Boundary.penetrable(2)) }
        'must be soft'        | { at(1).obstacle(BEAN, Boundary.hard()).boundaryData { x, y -> Complex.ONE }.solve() }
        'only one of them'    | { at(1).source(0, 0).boundaryData { x, y -> Complex.ONE } }
        'NaN or infinite'     | { at(1).obstacle(BEAN).boundaryData { x, y -> Complex.NAN }.solve() }
        'need a cavity'       | { at(1).obstacle(BEAN).modes(0, 1) }
        'frequency'           | { Medium.acoustic(-1, 0, 1500, 1, 1500) }
        'both zero'           | { Medium.of(0, 0) }
        'gives out energy'    | { Boundary.impedance(-1) }
        'GB of memory'        | { at(1e5).obstacle(STAR).matrix(MatrixKind.DENSE).solve() }
        'use fewer nodes'     | { at(1).obstacle(STAR).nodes(500_000).solve() }
        'past the limit'      | { Grid.of(0, 1, 0, 1, 1e-5) }
        'enters a body'       | { at(1).obstacle(BEAN).solve().total.flux(Shape.circle(2)) }
    }

    def 'the direction of a curve does not matter, nor its parameter'() {
        when:
        def backwards = Shape.curve { t -> point(2 * Math.cos(t + 0.3d * Math.sin(t)), -Math.sin(t + 0.3d * Math.sin(t))) }
        def values = [Shape.ellipse(2, 1), backwards].collect { at(5).obstacle(it).source(-4, 1).solve().total.at(3, 2) }

        then:
        apart(values[0], values[1]) < 1e-11
    }

    def 'a frequency that the first samples alias is still found'() {
        expect:
        Shape.polar { t -> 5 + 0.1d * Math.cos(64 * t) }.polyline*.length().min() < 4.91
    }

    def 'the default source is outside every body, where waves travel'() {
        when:
        def place = at(energy).obstacle(STAR).waves[0].position

        then:
        place.x() < -11 && energy + place.y() > 0

        where:
        energy << [20, 0, -40]
    }

    def 'an outline is fitted smoothly, keeps its corners, and is not moved'() {
        given: 'half an ellipse, rounded to five places, on its flat side'
        def points = (0..40).collect { point((5 + 2 * Math.cos(Math.PI * it / 40)).round(5), (7 + Math.sin(Math.PI * it / 40)).round(5)) }

        when:
        def shape = Shape.outline(reversed ? points.reverse() : points)

        then:
        shape.corners.collect { [it.x().round(9), it.y().round(9)] }.toSet() == [[3d, 7d], [7d, 7d]].toSet()
        shape.fitError < 1e-4
        shape.polyline.every { it.y() < 7 + 1e-9 || (Math.hypot((it.x() - 5) / 2, it.y() - 7) - 1).abs() < 2e-4 }

        where:
        reversed << [false, true]
    }

    def 'coarse rounding makes no corners'() {
        given:
        def points = (0..<400).collect { point((2 * Math.cos(Math.PI * it / 200)).round(2), Math.sin(Math.PI * it / 200).round(2)) }

        expect:
        Shape.outline(points).with { corners.empty && fitError < 0.01 }
    }

    def 'an outline with no corners is one smooth curve, and a polygon stays one'() {
        given:
        def round = Shape.outline((0..60).collect { point(2 * Math.cos(Math.PI * it / 30), Math.sin(Math.PI * it / 30)) })

        expect:
        round.corners.empty
        round.polyline.every { (Math.hypot(it.x() / 2, it.y()) - 1).abs() < 1e-4 }
        Shape.outline(ELL.corners).with { corners.size() == 6 && fitError == 0 }
    }
}
