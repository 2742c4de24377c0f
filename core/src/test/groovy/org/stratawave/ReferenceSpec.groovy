package org.stratawave

import static org.stratawave.Fixtures.BEAN
import static org.stratawave.Fixtures.FLOWER
import static org.stratawave.Fixtures.STAR
import static org.stratawave.Fixtures.TREFOIL
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.complex
import static org.stratawave.Fixtures.exact
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.polygon
import static org.stratawave.Fixtures.table

import org.stratawave.example.Star
import org.stratawave.example.TrefoilKt
import org.stratawave.value.Complex
import spock.lang.Specification

class ReferenceSpec extends Specification {
    static final Shape KITE = Shape.curve { t -> point(2 * Math.cos(t) + 1.3d * Math.cos(2 * t), 3 * Math.sin(t)) }
    static final Map<String, Boundary> KINDS = [
            soft: Boundary.soft(), hard: Boundary.hard(), impedance: Boundary.impedance(new Complex(2, 1)),
            penetrable: Boundary.penetrable(5).density(2)]

    static double airyWave(x, y) { return Math.cos(Math.sqrt(10) * x) * Airy.ai(-y) }

    static double error(String name, Solution solution) {
        def rows = table(name)
        apart(solution.scattered.at(rows*.x as double[], rows*.y as double[]), rows.collect { complex(it) })
    }

    def '#name matches its reference with no tuning'() {
        when:
        def solution = problem.solve()

        then:
        error(name, solution) < 1e-9 * table(name).collect { complex(it).abs() }.max()
        solution.error <= 1e-10
        solution.warnings.empty

        where:
        name               | problem
        'star'             | at(20).obstacle(STAR).source(-20, -10)
        'flower'           | at(65).obstacle(FLOWER).source(-30, -15)
        'trefoil-interior' | at(10).cavity(TREFOIL).boundaryData { x, y -> Complex.of(airyWave(x, y)) }
        'star-close'       | exact(at(20).obstacle(STAR), point(1, -2))
        'star-hard'        | at(20).obstacle(STAR, Boundary.hard()).source(-20, -10)
        'kite-impedance'   | at(12).obstacle(KITE, Boundary.impedance(2.5)).source(-9, -3)
        'lens-penetrable'  | at(10).obstacle(Shape.ellipse(4, 2), Boundary.penetrable(5)).source(-10, -2)
        'pair'             | at(15).obstacle(Shape.circle(2).translate(-3, 0)).obstacle(BEAN.translate(3, 1)).source(0, -8)
        'square'           | at(8).obstacle(polygon([-2, -2], [2, -2], [2, 2], [-2, 2])).source(-7, -1)
        'screen'           | at(5).obstacle(Shape.screen(point(-4, 1.5), point(4, 0))).source(0, 10)
    }

    def "#name has eleven digits on the paper's nodes, in the paper's iterations"() {
        when:
        def solution = problem.method(Method.GMRES).solve()

        then:
        error(name, solution) < 1e-11
        (solution.iterations - iterations).abs() <= 1

        where:
        name     | problem                                              | iterations
        'star'   | at(20).obstacle(STAR).source(-20, -10).nodes(500)    | 43
        'flower' | at(65).obstacle(FLOWER).source(-30, -15).nodes(2000) | 59
    }

    def 'a fixed node count serves #name too, and its estimate holds'() {
        when:
        def solution = problem.solve()

        then:
        error(name, solution) < Math.max(2e-11, solution.error)
        solution.error < 1e-5

        where:
        name              | problem
        'kite-impedance'  | at(12).obstacle(KITE, Boundary.impedance(2.5)).source(-9, -3).nodes(200)
        'lens-penetrable' | at(10).obstacle(Shape.ellipse(4, 2), Boundary.penetrable(5)).source(-10, -2).nodes(200)
        'pair'            | at(15).obstacle(Shape.circle(2).translate(-3, 0)).obstacle(BEAN.translate(3, 1)).source(0, -8).nodes(300)
        'square'          | at(8).obstacle(polygon([-2, -2], [2, -2], [2, 2], [-2, 2])).source(-7, -1).nodes(500)
    }

    def 'a #kind circle in a uniform medium matches its series, also at interior eigenvalues'() {
        expect:
        table('circle').findAll { it.kind == kind }.groupBy { it.k }.each { k, rows ->
            def total = at(k * k, 0).obstacle(Shape.circle(1), KINDS[kind]).incident(Wave.planeAtAngle(0)).solve().total
            assert apart(rows.collect { total.at(it.x, it.y) }, rows.collect { complex(it) }) < 1e-10
        }

        where:
        kind << KINDS.keySet()
    }

    def 'a weak gradient tends to the uniform medium'() {
        when:
        def values = [0, 1e-4, 1e-8, 1e-12].collect { at(9, it).obstacle(Shape.circle(1)).source(-3, 0).solve().total.at(2, 1) }

        then: 'the returning ray falls as the square root of the gradient'
        apart(values[1], values[0]) < 1e-3
        apart(values[2], values[0]) < 1e-5
        apart(values[3], values[0]) < 1e-7
    }

    def "Green's identity holds to the paper's eleven digits"() {
        given:
        def layers = Layers.of(Medium.of(10), TREFOIL, 260)
        def u = layers.points.collect { Complex.of(airyWave(it.x(), it.y())) }
        def slopes = [layers.points, layers.normals].transpose().collect { p, n ->
            double k = Math.sqrt(10)
            Complex.of(-k * Math.sin(k * p.x()) * Airy.ai(-p.y()) * n.x() - Math.cos(k * p.x()) * Airy.aiPrime(-p.y()) * n.y())
        }

        expect:
        layers.greenResidual(u, slopes) < 1e-11
        layers.greenResidual(u, u) > 0.1

        and: 'a far entry is Φ times a weight'
        def (p, q) = layers.points[3, 100]
        apart(layers.singleLayer.row(3)[100], Medium.of(10).phi(p.x(), p.y(), q.x(), q.y()).value().times(layers.weights[100])) < 1e-15
    }

    def "the manual's Java and Kotlin examples run, and stand there as they do here"() {
        given:
        def manual = new File('../docs/reference/java.md').readLines()*.trim()
        def examples = ['java/org/stratawave/example/Star.java', 'kotlin/org/stratawave/example/Trefoil.kt']

        expect:
        apart(Star.scattered(), complex(table('star').find { it.x == 12 })) < 1e-11
        apart(TrefoilKt.trefoil(), new Complex(1, -airyWave(1, 2))) < 1e-11
        examples.every { file ->
            def body = new File('src/test/' + file).readLines()*.trim().dropWhile { !it.contains('Problem.of') }
            manual.containsAll(body.takeWhile { !it.startsWith('return') })
        }
    }
}
