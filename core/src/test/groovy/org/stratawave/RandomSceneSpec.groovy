package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.values

import org.stratawave.value.Complex
import org.stratawave.value.Point
import spock.lang.Specification
import spock.lang.Tag

/** Identities that hold in any scene, each to the errors that are claimed at its receivers. The property `scenes` gives more. */
class RandomSceneSpec extends Specification {
    static final List<Integer> SEEDS = (1..System.getProperty('scenes', '3').toInteger()).toList()

    static double error(Field field, Point z) { field.absoluteError([z.x()] as double[], [z.y()] as double[])[0] }

    /** It must meet its tolerance, or say that it does not. */
    static Solution solved(Problem problem, Point source) {
        def solution = problem.source(source.x(), source.y()).solve()
        assert solution.error <= problem.tolerance || solution.warnings
        solution
    }

    def 'scene #seed is reciprocal, with bodies in the ground and terrain beside them'() {
        given:
        def scenes = new RandomScenes(seed)
        def medium = scenes.medium(false)
        def problem = scenes.problem(medium, scenes.bodies(0.35, 4.5, false))
        problem = medium.ground && scenes.random.nextBoolean() ? problem.terrain(scenes.terrain()) : problem
        def (left, right) = [-1, 1].collect { scenes.beside(it) }
        def (forth, back) = [left, right].collect { solved(problem, it).total }

        expect:
        apart(values(forth, [right])[0].times(medium.density(left.y())), values(back, [left])[0].times(medium.density(right.y()))) <
                error(forth, right) * medium.density(left.y()) + error(back, left) * medium.density(right.y())

        where:
        seed << SEEDS
    }

    @Tag('sweep')
    def 'in scene #seed, the sources of a band are within its error, on panels that were only planned'() {
        given: 'the same problem at every frequency, so that only the solves have an error'
        def scenes = new RandomScenes(7000 + seed)
        def medium = scenes.medium(false)
        def problem = scenes.problem(medium, scenes.bodies(0.35, 4.5, false))
        problem = medium.ground && scenes.random.nextBoolean() ? problem.terrain(scenes.terrain()) : problem
        def sources = [scenes.beside(-1), scenes.beside(-1)], receivers = [scenes.beside(1), scenes.beside(1)]
        def both = sources.inject(problem.tolerance(1e-10)) { all, z -> all.source(z.x(), z.y()) }
        def found = BandAnalysis.of(Band.thirds(100, 100)) { both }.at(receivers.collect { [it.x(), it.y()] } as double[][])
                .incoherent().within(scenes.oneOf(0.1d, 1d)).solve()[0]
        def wanted = sources.collect { values(solved(problem.tolerance(1e-6), it).total, receivers)*.abs() }.transpose()
                .collect { a, b -> Math.log10(Math.hypot(a, b) / both.referenceAmplitude(1)) * 20 }

        expect:
        [found.level as List, wanted].transpose().every { a, b -> Math.abs(a - b) < found.error + 1e-4 }

        where:
        seed << SEEDS
    }

    def 'scene #seed over a plain wall has the field of itself and its image in free space'() {
        given:
        def (scenes, images) = [1, -1].collect { new RandomScenes(1000 + seed, it) }
        def bodies = [scenes, images]*.bodies(1.05, 4, false)
        def free = Medium.of(new Complex(scenes.square, scenes.oneOf(0, 0.3)), 0)
        int sign = scenes.oneOf(-1, 1)
        def source = scenes.beside(-1)
        def receivers = [scenes.beside(1), scenes.beside(-1), new Point(1.25, 0), new Point(-1.25, 3)]
        def own = solved(scenes.problem(free.ground(sign > 0 ? Boundary.hard() : Boundary.soft()), bodies[0]), source).total
        def mirrored = scenes.problem(free, bodies.sum()).tolerance(scenes.tolerance / 10)
                .incident(Wave.source(source.x(), -source.y()).times(Complex.of(sign)))
        def other = solved(mirrored, source).total

        expect:
        receivers.every { apart(values(own, [it]), values(other, [it])) < error(own, it) + error(other, it) }

        where:
        seed << SEEDS
    }

    def 'scene #seed has no loss, so no power enters its bodies'() {
        given:
        def scenes = new RandomScenes(2000 + seed)
        def total = solved(scenes.problem(scenes.medium(true), scenes.bodies(1.6, 4.4, true)), scenes.beside(-1)).total
        def around = polygon([-4, 0.3], [4, 0.3], [4, 5.7], [-4, 5.7])

        expect:
        Math.abs(total.flux(around)) < total.absoluteError * Math.sqrt(scenes.square) * total.along(around, 40)*.value()*.abs().max()

        where:
        seed << SEEDS
    }

    def 'a body like the water round it, in scene #seed, scatters nothing'() {
        given:
        def scenes = new RandomScenes(3000 + seed)
        def sea = Medium.of(scenes.square, 0).surface(scenes.wall(false), 6).seabed(0, new Complex(0.7 * scenes.square, 0.1), 1.8)
        def shape = (1..99).findResult { scenes.outline().with { it.closed ? it : null } }.translate(0, scenes.between(1.01, 4.99))
        def scattered = solved(scenes.problem(sea, [[shape, Boundary.penetrable(Math.sqrt(scenes.square))]]), scenes.beside(-1)).scattered

        expect:
        [scenes.beside(1), scenes.beside(-1), new Point(0, -1), new Point(1.1, 3)].every {
            values(scattered, [it])[0].abs() < error(scattered, it)
        }

        where:
        seed << SEEDS
    }
}
