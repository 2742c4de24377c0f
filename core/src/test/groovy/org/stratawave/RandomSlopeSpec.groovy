package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.values
import static org.stratawave.RandomSceneSpec.SEEDS
import static org.stratawave.RandomSceneSpec.error
import static org.stratawave.RandomSceneSpec.solved

import spock.lang.Specification
import spock.lang.Tag

/** Identities that hold between unlike ends, each to the errors that are claimed at its receivers. The property `scenes` gives more. */
class RandomSlopeSpec extends Specification {
    @Tag('sweep')
    def 'slope #seed is reciprocal, near and far'() {
        given:
        def scenes = new RandomSlopes(4000 + seed)
        def problem = scenes.scene(false)
        def (left, right) = [-1, 1].collect { scenes.place(problem, it) }
        def (forth, back) = [left, right].collect { solved(problem, it).total }
        def (atLeft, atRight) = [left, right].collect { problem.mediumAt(it.x()).density(it.y()) }

        expect:
        apart(values(forth, [right])[0].times(atLeft), values(back, [left])[0].times(atRight)) <
                error(forth, right) * atLeft + error(back, left) * atRight

        where:
        seed << SEEDS
    }

    def 'level bathymetry over sea #seed leaves the field of the flat sea'() {
        given:
        def scenes = new RandomSlopes(5000 + seed)
        def level = Problem.of(scenes.sea(false)).tolerance(scenes.tolerance).bathymetry(line([-4, 0], [4, 0]))
        def source = scenes.oneOf(scenes.place(level, -1), point(scenes.between(-4, 4), scenes.between(-2, 5.9)))
        def receivers = (1..12).collect { scenes.place(level, (-1)**it).with { point(it.x() * scenes.oneOf(0.02, 1, 10), it.y()) } }
        def total = solved(level, source).total

        expect:
        receivers.every {
            apart(values(total, [it])[0], level.medium.phi(it.x(), it.y(), source.x(), source.y()).value()) < error(total, it)
        }

        where:
        seed << SEEDS
    }

    def 'slope #seed has no loss, so no power is lost in a box across its cuts'() {
        given:
        def scenes = new RandomSlopes(6000 + seed)
        def problem = scenes.scene(true)
        def total = solved(problem, point(-25, 3)).total
        double bottom = problem.medium.ground ? 4.1 : -9, top = problem.medium.surface ? 4.7 : 25
        def around = polygon([-20, bottom], [20, bottom], [20, top], [-20, top])

        expect:
        Math.abs(total.flux(around)) < 10 * total.absoluteError * Math.sqrt(scenes.square) * total.along(around, 40)*.value()*.abs().max()

        where:
        seed << SEEDS
    }
}
