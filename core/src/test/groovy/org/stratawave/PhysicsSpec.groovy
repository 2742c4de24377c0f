package org.stratawave

import static org.stratawave.Fixtures.BEAN
import static org.stratawave.Fixtures.ELL
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.point

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class PhysicsSpec extends Specification {
    static final List<Boundary> KINDS =
            [Boundary.soft(), Boundary.hard(), Boundary.impedance(2), Boundary.penetrable(4), Boundary.graded(15).density(3)]
    static final Map<String, List<Shape>> SCENES = [
            'a re-entrant polygon': [ELL], 'nearly touching circles': [Shape.circle(1), Shape.circle(1).translate(2.025, 0)]]

    @Tag('sweep')
    def '#scene, #boundary: scattering is reciprocal, and only an impedance absorbs'() {
        given:
        def solver = new Solver()
        def problem = SCENES[scene].inject(at(8)) { sum, shape -> sum.obstacle(shape, boundary) }.tolerance(1e-9)

        when:
        def there = solver.solve(problem.source(-6, 1))
        def back = solver.solve(problem.source(5, 6))
        double flux = there.total.flux(Shape.circle(3.5).translate(1, 1))

        then:
        there.warnings.empty
        apart(there.scattered.at(5, 6), back.scattered.at(-6, 1)) < 1e-10
        boundary.toString().startsWith('impedance') ? flux < -1e-3 : flux.abs() < 1e-10

        where:
        [scene, boundary] << [SCENES.keySet(), KINDS].combinations()
    }

    def 'the flux from a source is the imaginary part of its own field, through any curve'() {
        given:
        def solution = at(8).obstacle(BEAN).source(-5, 1).solve()
        double power = solution.total.at(-5 + 1e-11d, 1).im()

        expect:
        (solution.total.flux(Shape.circle(9)) - power).abs() < 1e-10
        (solution.total.flux(ELL.translate(-5.7, 0.2)) - power).abs() < 1e-10
    }

    @Tag('sweep')
    def 'a body that matches its surroundings scatters nothing'() {
        when:
        def solution = at(8).obstacle(shape, Boundary.graded(8)).source(-5, 1).solve()

        then:
        solution.scattered.at(4, 4).abs() < 1e-11
        apart(solution.total.at(0.5, 0.5), Medium.of(8).phi(0.5, 0.5, -5, 1).value()) < 1e-11

        where:
        shape << [BEAN, ELL]
    }

    @Tag('sweep')
    def 'the total field meets the #boundary condition on a polygon beside a screen'() {
        given:
        def arc = Shape.arc(0, 2) { t -> point(4 + Math.cos(t), 3 + Math.sin(t)) }
        def total = at(8).obstacle(ELL, boundary).obstacle(arc).incident(Wave.plane(1.5)).solve().total

        expect:
        total.along(ELL, 16).every { (it.normalDerivative() + it.value().times(lambda).times(Complex.I)).abs() < 1e-7 }
        total.along(arc, 9).every { it.value().abs() < 1e-10 }

        where:
        boundary              | lambda
        Boundary.hard()       | 0d
        Boundary.impedance(2) | 2d
    }

    def 'a cavity with a source and an obstacle has its conditions on both'() {
        when:
        def total = at(3).cavity(Shape.circle(4), Boundary.hard()).obstacle(Shape.circle(1)).source(2, 1).solve().total

        then:
        total.along(Shape.circle(4), 9).every { it.normalDerivative().abs() < 1e-8 && it.value().abs() > 1e-6 }
        total.at(0, 1).abs() < 1e-10
        !total.at(5, 0).finite
    }

    @Tag('sweep')
    def 'the modes of #name are all found'() {
        when:
        def modes = at(1, gradient).cavity(shape).modes(from, to)

        then:
        modes.size() == energies.size()
        [modes*.energy, energies].transpose().every { a, b -> (a - b).abs() < 1e-10 }

        where: 'the values are from a Galerkin method, and squares of zeros of Bessel functions'
        name                    | shape           | gradient | from | to  | energies
        'a disc, in close pairs' | Shape.circle(3) | 1        | 4    | 6.5 | [
                4.485557393217, 4.488345138343, 5.307709108968, 5.505607040969, 6.394591099057, 6.394706284998]
        'a uniform disc'        | Shape.circle(1) | 0        | -5   | 20  | [5.783185962946785, 14.681970642123893, 14.681970642123893]
    }

    @Tag('sweep')
    def 'a narrow, symmetric cavity shows its modes that vanish along its axis too'() {
        given:
        def exact = [1..12, 1..2].combinations().collect { m, n -> Math.PI**2 * (m * m / 9d + n * n / 0.36d) }
        def wanted = exact.findAll { it > 105 && it < 122 }.sort()

        when:
        def modes = at(1, 0).cavity(Fixtures.polygon([0, 0], [3, 0], [3, 0.6], [0, 0.6])).modes(105, 122)

        then:
        modes.size() == wanted.size() && wanted.size() == 4
        [modes*.energy, wanted].transpose().every { a, b -> (a - b).abs() < 1e-9 }
    }

    @Tag('sweep')
    def "a rectangle's mode is a normalised product of a sine and Airy functions"() {
        when:
        def mode = at(1).cavity(Fixtures.polygon([0, 0], [4, 0], [4, 3], [0, 3])).modes(0, 0.3).first()
        def u = mode.field.on(Grid.of(0.025, 4, 0.025, 3, 0.05))
        def values = [0..<80, 0..<60].combinations().collect { u.at(it[0], it[1]) }

        then:
        (mode.energy - 0.125861343267).abs() < 1e-10
        (values.sum { it.re()**2 } * 0.0025 - 1).abs() < 1e-5
        values.every { it.im().abs() < 1e-7 }
        (mode.field.at(1, 2).re() / mode.field.at(2, 2).re() - Math.sqrt(0.5)).abs() < 1e-7
    }

    def "a disc's first mode is J₀, normalised"() {
        given: 'the first zero of J₀, and J₁ there'
        def (zero, slope) = [2.404825557695773d, 0.5191474972894669d]

        when:
        def modes = at(1, 0).cavity(Shape.circle(1)).modes(5, 6)

        then:
        modes.size() == 1
        (modes[0].energy - zero * zero).abs() < 1e-10
        (modes[0].field.at(0, 0).abs() - 1 / (Math.sqrt(Math.PI) * slope)).abs() < 1e-7
    }
}
