package org.stratawave

import static org.stratawave.Boundary.faces
import static org.stratawave.Boundary.hard
import static org.stratawave.Boundary.soft
import static org.stratawave.Fixtures.above
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.table
import static org.stratawave.Fixtures.values

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

/** Bodies that nest, touch and overlap, against series, other people's numbers, and the same scene described another way. */
class RegionSpec extends Specification {
    static final Problem FREE = at(6.25, 0)
    static final Shape TEE = polygon([-0.2, 0], [0.2, 0], [0.2, 1.5], [1, 1.5], [1, 1.9], [-1, 1.9], [-1, 1.5], [-0.2, 1.5])
    static final List PROBES = (0..<40).collect { point(-2.95 + 0.1503 * it, 0.013 + 2.5 * (it * 0.618d % 1)) }

    static Shape box(x0, y0, x1, y1) { polygon([x0, y0], [x1, y0], [x1, y1], [x0, y1]) }

    static Shape disc(radius, x = 0, y = 0) { Shape.circle(radius as double).translate(x as double, y as double) }

    static Boundary fluid(wavenumber, density = 1) { Boundary.penetrable(wavenumber as double).density(density as double) }

    /** The largest difference at the probes. Where no waves are, both must say so. */
    static double difference(Field one, Field other) {
        def (first, second) = [one, other].collect { values(it, PROBES) }
        assert first*.finite == second*.finite
        apart(first.findAll { it.finite }, second.findAll { it.finite })
    }

    def '#name is its Bessel series, within the estimate'() {
        given:
        def exact = new ConcentricLayers(layers: layers, source: source)
        def probes = radii.withIndex().collect { r, k -> point(Math.cos(1 + k), Math.sin(1 + k)).times(r as double) }

        when:
        def solution = exact.problem().tolerance(1e-8).matrix(matrix).solve()

        then:
        solution.warnings.empty && solution.error < 1e-8 && solution.nodes <= 130 * layers.size()
        apart(values(solution.total, probes), probes.collect { exact.total(it) }) < solution.total.absoluteError

        where:
        name                   | layers                                        | source | radii                 | matrix
        'a coated wire'        | [[0.6], [1.2, 4, 2]]                          | 3      | [0.61, 0.9, 1.2, 1.7] | MatrixKind.DENSE
        'a gas-filled pipe'    | [[1, 5, 0.01], [1.2, 1.5, 7]]                 | 3      | [0.3, 1.1, 1.5, 6]    | MatrixKind.COMPRESSED
        'a shell 1% thick'     | [[1.188, 3, 1], [1.2, 1.5, 7]]                | 3      | [0.5, 1.194, 1.21]    | MatrixKind.DENSE
        'a source in a mantle' | [[0.4, 2, 3], [1.5, 4, 0.5], [1.8, 3, 2]]     | 0.9    | [0.3, 0.5, 1.6, 4]    | MatrixKind.DENSE
    }

    def 'points are located in a shell that is thinner than its chords stray'() {
        when:
        def total = FREE.obstacle(disc(1.2), fluid(4, 2)).obstacle(disc(1.19988), hard()).source(-3, 1).tolerance(1e-4).solve().total
        def points = (0..<2000).collect { point(Math.cos(it), Math.sin(it)).times(2.4d * (it * 0.618034d % 1)) }

        then:
        values(total, points)*.finite == points.collect { it.length() > 1.19988 }
    }

    def '#name agrees with its reference'() {
        given:
        def rows = table("regions/${name}")

        when:
        def solution = problem.tolerance(1e-6).solve()

        then:
        def wanted = rows.collect { complex(it, 'total_') }
        apart(values(solution.total, rows.collect { point(it.x, it.y) }), wanted) < 1e-6 * wanted*.abs().max()
        solution.warnings.empty

        where:
        name            | problem
        'source-inside' | at(5).obstacle(box(-2, -1, 2, 1), fluid(4, 2)).source(-1, 0.25)
        'two-halves'    | at(5).obstacle(box(-2, -1, 0, 1), fluid(4, 2)).obstacle(box(0, -1, 2, 1), fluid(1.5)).source(-4, 1.5)
        'lined-barrier' | above(impedance(1), 8, -0.3).obstacle(box(0, 0, 0.5, 3), hard()).source(-5, 0.5)
                .obstacle(box(-0.5, 2, 1, 3.5), Boundary.penetrable(new Complex(4, 1.5)).density(1.4))
    }

    def '#name is the same scene either way'() {
        when:
        def (one, other) = [parts, whole].collect { it.source(-3.1, 1.3).tolerance(1e-5).solve() }

        then:
        difference(one.total, other.total) < one.total.absoluteError + other.total.absoluteError
        [one, other].every { it.warnings.empty }

        where:
        [name, parts, whole] << [
                ['a T of two boxes', FREE.obstacle(box(-0.2, 0, 0.2, 1.5)).obstacle(box(-1, 1.5, 1, 1.9)), FREE.obstacle(TEE)],
                ['a house with a porch', above(hard()).obstacle(box(-1, 0, 1, 2), hard()).obstacle(box(0.5, -1, 1.8, 1), hard()),
                 above(hard()).obstacle(polygon([-1, 0], [1.8, 0], [1.8, 1], [1, 1], [1, 2], [-1, 2]), hard())],
                ['a ring round a disc', FREE.obstacle(disc(1.2).withHole(disc(0.7)), fluid(4, 2)).obstacle(disc(0.7), fluid(3)),
                 FREE.obstacle(disc(0.7), fluid(3)).obstacle(disc(1.2), fluid(4, 2))],
                ['a hole', FREE.obstacle(disc(1.2).withHole(disc(0.5, 0.3)), fluid(4, 2)),
                 FREE.obstacle(disc(1.2), fluid(4, 2)).obstacle(disc(0.5, 0.3), fluid(2.5))],
                ['an overlap with the open medium', FREE.obstacle(disc(1), hard()).obstacle(disc(1, 1, 0.3), fluid(2.5)),
                 FREE.obstacle(disc(1), hard())],
                ['a body under a later one', FREE.obstacle(box(-1, 0, 1, 1), fluid(4, 2)).obstacle(box(0, -1, 2, 2), fluid(2.5)),
                 FREE.obstacle(box(-1, 0, 0, 1), fluid(4, 2))],
                ['a screen along a side', FREE.obstacle(box(-1, 0, 1, 1), hard()).obstacle(line([1, 1], [-1, 1]), impedance(2)),
                 FREE.obstacle(box(-1, 0, 1, 1), [hard(), hard(), impedance(2), hard()])],
                ['a screen in a body like the medium', FREE.obstacle(disc(1), fluid(2.5)).obstacle(line([-0.5, 0], [1.5, 1]), hard()),
                 FREE.obstacle(line([-0.5, 0], [1.5, 1]), hard())],
                ['a screen from its other end', FREE.obstacle(line([0, 0], [0.3, 2]), faces(soft(), impedance(2))),
                 FREE.obstacle(line([0.3, 2], [0, 0]), faces(impedance(2), soft()))]]
    }

    def 'the left face of a screen is on the left of the way along it, and meets its own condition'() {
        when:
        def total = FREE.obstacle(line([0, 0], [0, 2]), faces(left, impedance(2))).source(-3, 1.3).tolerance(1e-7).solve().total

        then:
        miss(total.at(-1e-9, 0.7), total.gradient(-1e-9, 0.7).dx()).abs() < 1e-6
        (total.gradient(1e-9, 0.7).dx() + total.at(1e-9, 0.7).times(new Complex(0, 2))).abs() < 1e-6
        total.at(1e-9, 0.7).abs() > 1e-3

        where:
        left   | miss
        soft() | { u, slope -> u }
        hard() | { u, slope -> slope }
    }

    def 'with #name, source and receiver may change places, and no energy is lost'() {
        given:
        def (a, b) = [point(first[0], first[1]), point(2.9, 2.2)]

        when:
        def (forth, back) = [a, b].collect { problem.source(it.x(), it.y()).tolerance(1e-5).solve() }

        then:
        apart(forth.total.at(b.x(), b.y()).times(density as double), back.total.at(a.x(), a.y())) < 3 * back.total.absoluteError
        back.total.flux(box(-2.4, lowest, 2.4, 2.6)).abs() < 10 * back.total.absoluteError
        [forth, back].every { it.warnings.empty }

        where:
        [name, first, density, lowest, problem] << [
                ['a source in one of two lenses', [-0.5, 0.2], 2, -2,
                 at(8, 0.5).obstacle(disc(1), fluid(4, 2)).obstacle(disc(1, 1, 0.3), fluid(2, 0.5))],
                ['four regions at a point', [-3, 1], 1, -2, FREE.obstacle(box(-1, 0, 0, 1), fluid(3, 4))
                        .obstacle(box(0, 1, 1, 2), fluid(3, 4))],
                ['tangent circles', [-3, 1], 1, -2, FREE.obstacle(disc(1, -1), fluid(4, 2)).obstacle(disc(1, 1), hard())],
                ['a source on the ground in a dome', [-0.5, 0], 2, 0, above(hard(), 6, 0).obstacle(disc(1.2), fluid(4, 2))]]
    }

    def 'waves stay in the hole of a solid ring, as in a cavity'() {
        when:
        def ring = FREE.obstacle(disc(3).withHole(disc(2.6)), impedance(2)).source(0.2, 0.3).tolerance(1e-7).solve()
        def cavity = FREE.cavity(disc(2.6), impedance(2)).source(0.2, 0.3).tolerance(1e-7).solve()

        then:
        apart(ring.total.at(1, 1), cavity.total.at(1, 1)) < 1e-7
        ring.total.at(4, 0).abs() < 1e-7 && !ring.total.at(2.8, 0).finite
    }

    def 'values along a shape go on round its holes, with the normal out of the shape'() {
        when:
        def samples = FREE.source(0, 0).incident.along(disc(2).withHole(disc(1)), 30)

        then:
        samples.collect { it.point().dot(it.normal()).round(9) } == [2d] * 20 + [-1d] * 10
    }

    def 'a box that cuts a quarter from a square cavity leaves the modes of the L-shaped membrane'() {
        when:
        def modes = at(1, 0).cavity(box(-1, -1, 1, 1)).obstacle(box(0, 0, 2, 2)).tolerance(1e-6).modes(9, 10)

        then: 'Betcke and Trefethen, SIAM Review 47 (2005)'
        modes.size() == 1 && (modes[0].energy - 9.6397238440219).abs() < 1e-5
    }

    @Tag('sweep')
    def 'in a profile, a body that straddles a jump of density is the same in two halves'() {
        given:
        def sea = Problem.of(Medium.of(6, 0.2).surface(soft(), 4).seabed(0.5, new Complex(4, 0.1), 1.8)).source(-3.1, 1.3).tolerance(1e-5)

        when:
        def whole = sea.obstacle(box(-1, 0, 1, 1.5), fluid(3, 2)).solve()
        def halves = sea.obstacle(box(-1, 0, 0.3, 1.5), fluid(3, 2)).obstacle(box(0, 0, 1, 1.5), fluid(3, 2)).solve()

        then:
        difference(whole.total, halves.total) < whole.total.absoluteError + halves.total.absoluteError
    }

    def 'a point source within a body like the medium has its free field, inside and out'() {
        when:
        def total = FREE.obstacle(disc(1), fluid(2.5)).pointSource(0.2, 0.1, 0).tolerance(1e-3).solve().total

        then:
        [[0.5, -0.4, 0.7], [2, 1, -1]].every { x, y, z ->
            double r = Math.sqrt((x - 0.2)**2 + (y - 0.1)**2 + z**2)
            apart(total.at(x, y, z), Complex.polar(1 / (4 * Math.PI * r), 2.5 * r)) < 1e-4
        }
    }

    def 'the outlines that waves meet leave out what is covered'() {
        given:
        def problem = FREE.obstacle(box(0, 0, 2, 2), fluid(3)).obstacle(box(1, 1, 3, 3))

        expect:
        new ExposedOutlines(problem).all().values().collect { lines -> lines.sum { (it.last() - it.first()).length() } } == [6d, 8d]
    }

    def 'a mistake is refused with "#cause"'() {
        when:
        problem().check()

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        cause                                          | problem
        'body 2 is wholly hidden by body 1'            | { FREE.obstacle(disc(2)).obstacle(disc(1), fluid(3)) }
        'body 1 is wholly hidden by body 2'            | { FREE.obstacle(disc(1), fluid(2)).obstacle(disc(1), fluid(3)) }
        'body 3 is wholly hidden by body 1 and body 2' | { FREE.obstacle(box(-2, -2, 0, 2)).obstacle(box(0, -2, 2, 2)).obstacle(disc(1)) }
        'body 2 is wholly hidden by body 1'            | { FREE.obstacle(disc(2)).obstacle(line([0, 0], [1, 0])) }
        'two screens lie along each other'             | { FREE.obstacle(line([0, 0], [2, 0])).obstacle(line([1, 0], [3, 0])) }
        'is inside body 2'                             | { FREE.obstacle(disc(2), fluid(3)).obstacle(disc(1)).source(0, 0) }
        'only a screen has a left and a right face'    | { FREE.obstacle(disc(1), faces(soft(), hard())) }
        'the hole must lie within the shape'           | { FREE.obstacle(disc(1).withHole(disc(0.5, 0.8))) }
    }
}
