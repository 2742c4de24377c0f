package org.stratawave

import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.values

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory
import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

class GradedSpec extends Specification {
    static final GaussIntegratorFactory RULES = new GaussIntegratorFactory()
    static final Shape DISC = Shape.circle(1)
    static final Shape OVAL = Shape.ellipse(2, 1.3)
    static final Shape BLOCK = polygon([-2, -1], [2, -1], [1.5, 1], [-1, 1.5])
    static final List POINTS = [point(0.9, 0.7), point(-1.2, -0.4), point(1.1, -1), point(3, 2), point(-0.6, -0.499999), point(-9, 0)]

    static Boundary formula(Closure squared) { Boundary.varying { x, y -> Complex.of(squared(x, y) as double) } }

    static double integral(double to, Closure function) { RULES.legendre(120, 0, to).integrate(function) }

    /** By the integrals of Bessel and Schläfli. */
    static Complex hankel(int m, double x) {
        double tail = integral(5) { t -> return (Math.exp(m * t) + (-1)**m * Math.exp(-m * t)) * Math.exp(-x * Math.sinh(t)) }
        new Complex(integral(Math.PI) { t -> Math.cos(x * Math.sin(t) - m * t) }, integral(Math.PI) { t ->
            Math.sin(x * Math.sin(t) - m * t)
        } - tail).div(Math.PI)
    }

    /** The regular solution of order m for k² = a − b·r², and its slope, by its power series. */
    static List<Double> radial(int m, double a, double b, double r) {
        List<Double> terms = [0d, 1d]
        (1..60).each { j -> terms << (b * terms[-2] - a * terms[-1]) / (4 * j * (j + m)) }
        [0, 1].collect { order ->
            (0..60).sum { j -> return terms[j + 1] * (order ? m + 2 * j : 1) * Math.pow(r, m + 2 * j - order) }
        }
    }

    def 'a plane wave in #name is the sum of its radial solutions, to #tolerance'() {
        given:
        def inside = [point(0.1, 0.2), point(-0.7, 0.3), point(0.99, 0)]
        def factors = (0..24).collect { m ->
            def (value, slope) = radial(m, a, b, 1)
            def rate = hankel(m, 5).times(m).minus(hankel(m + 1, 5).times(5))
            return Complex.polar((m ? 4 : 2) / Math.PI, (m + 1) * Math.PI / 2).div(rate.times(value) - hankel(m, 5).times(slope / density))
        }
        def wanted = inside.collect { z ->
            (0..24).collect { m -> factors[m].times(radial(m, a, b, z.length())[0] * Math.cos(m * Math.atan2(z.y(), z.x()))) }.sum()
        }

        when:
        def solution = at(25, 0).obstacle(DISC, formula { x, y -> a - b * (x * x + y * y) }.density(density))
                .incident(Wave.planeAtAngle(0)).tolerance(tolerance).solve()

        then:
        [values(solution.total, inside), wanted].transpose().every { got, own -> (got - own).abs() < tolerance }
        solution.error <= tolerance

        where:
        name                   | a   | b   | density | tolerance
        "Luneburg's lens"      | 50  | 25  | 1       | 1e-9
        'a dense lens'         | 60  | 10  | 3       | 1e-6
        'a potential barrier'  | -20 | -45 | 1       | 1e-4
    }

    static double missOfOwnMedium(Medium medium, Shape shape, Closure others, List source, double tolerance) {
        def graded = others(Problem.of(medium).obstacle(shape, formula { x, y -> medium.squaredWavenumber(y) }))
        def wanted = others(Problem.of(medium)).source(*source).tolerance(tolerance / 100)
        apart(values(graded.source(*source).tolerance(tolerance).solve().total, POINTS),
                values(wanted.bodies ? wanted.solve().total : wanted.incident, POINTS)) / tolerance
    }

    def "a region with the medium's own formula does nothing, with #name"() {
        expect:
        missOfOwnMedium(medium, shape, others, source, 1e-4) < 1

        where:
        name                   | medium                                        | shape | source       | others
        'a source in it'       | Medium.of(5, 1)                               | OVAL  | [-0.6, -0.5] | { it }
        'the ground beneath'   | Medium.of(5, 1).ground(impedance(1.5), -1)    | BLOCK | [-4, 1]      | { it }
        'a body in it'         | Medium.of(5, 0)                               | OVAL  | [-4, 1]      | { it.obstacle(Shape.circle(0.3)) }
        'a screen through it'  | Medium.of(3, 0.5)                             | OVAL  | [-4, 1]      | {
            it.obstacle(line([0, 0], [3, 0.5]), Boundary.hard())
        }
    }

    @Tag('sweep')
    def "so does a random one, with the seed #seed"() {
        given:
        def random = new Random(7919 * seed)
        def any = { List all -> all[random.nextInt(all.size())] }
        def open = Medium.of(1 + 9 * random.nextDouble(), any([0, 0.6]))
        def faces = [Boundary.soft(), Boundary.hard(), impedance(2)]
        def (shape, face) = [any([Shape.circle(0.3), Shape.circle(0.6).translate(2, 0.2)]), any(faces + Boundary.penetrable(5).density(2))]

        expect:
        missOfOwnMedium(any([open, open.ground(any(faces), -1)]), any([OVAL, BLOCK]), { it.obstacle(shape, face) },
                any([[-0.6, -0.5], [-4, 1]]), any([1e-3, 1e-5])) < 1

        where:
        seed << (1..12)
    }

    def 'the linear medium as an inside is what its own Green function gives, for a further source too'() {
        given:
        def solver = new Solver()
        def graded = at(4).obstacle(OVAL, formula { x, y -> 12 + y }.density(0.5)).tolerance(1e-6)

        expect:
        [[-4, 1], [-0.6, -0.5]].every { source ->
            def wanted = at(4).obstacle(OVAL, Boundary.graded(12).density(0.5)).source(*source).solve()
            apart(values(solver.solve(graded.source(*source)).total, POINTS), values(wanted.total, POINTS)) < 1e-6
        }
    }

    def 'the many small elements at a source keep reciprocity to a tight tolerance'() {
        given:
        def lens = at(25, 0).obstacle(DISC, formula { x, y -> 25 * (2 - x * x - y * y) }).tolerance(1e-9)

        expect:
        (lens.source(0.3, 0.1).solve().total.at(2, 0) - lens.source(2, 0).solve().total.at(0.3, 0.1)).abs() < 1e-10
    }

    def 'there is no false resonance at an eigenvalue of the disc'() {
        given:
        double zero = 5.520078110286311
        def (graded, uniform) = [formula { x, y -> zero * zero }, Boundary.penetrable(zero)].collect {
            at(9, 0).obstacle(DISC, it).source(-3, 0).tolerance(1e-8).solve().total
        }

        expect:
        apart(values(graded, POINTS), values(uniform, POINTS)) < 1e-8
    }

    def 'a compressed matrix and a point source give what a uniform body does'() {
        given:
        def both = [formula { x, y -> 9 }, Boundary.penetrable(3)].collect { at(4, 0).obstacle(DISC, it).tolerance(1e-3) }
        def (graded, uniform) = both.collect { values(it.source(-3, 0).matrix(MatrixKind.COMPRESSED).solve().total, POINTS) }
        def (inGraded, inUniform) = both.collect { it.pointSource(-3, 0, 0).solve().total.at(0.2, 0.1, 1) }

        expect:
        apart(graded, uniform) < 1e-3
        apart(inGraded, inUniform) < 1e-3
    }

    def 'a formula is refused with "#cause"'() {
        when:
        at(9, 0).obstacle(DISC, formula(squared)).source(-3, 0).tolerance(1e-4).solve()

        then:
        IllegalArgumentException refusal = thrown()
        refusal.message.contains(cause)

        where:
        cause                             | squared
        'jumps, or has no bound, at (0.3' | { double x, double y -> x > 0.3 ? 16 : 9 }
        'not finite at (-0.'              | { double x, double y -> Math.sqrt(x) }
        'triangles and'                   | { double x, double y -> 1e10 }
    }

    def 'a formula that has changed since it was solved is not taken for the same'() {
        given:
        double slope = 1
        def solver = new Solver()
        def problem = at(9, 0).obstacle(DISC, formula { x, y -> 9 + slope * x }).tolerance(1e-3)
        solver.solve(problem.source(-3, 0))

        when:
        slope = 2
        solver.solve(problem.source(-3, 1))

        then:
        IllegalArgumentException refusal = thrown()
        refusal.message.contains('a variable that has changed')
    }
}
