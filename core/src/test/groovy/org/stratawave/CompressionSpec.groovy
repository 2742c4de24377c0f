package org.stratawave

import static org.stratawave.Fixtures.BEAN
import static org.stratawave.Fixtures.ELL
import static org.stratawave.Fixtures.STAR
import static org.stratawave.Fixtures.above
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.exact
import static org.stratawave.Fixtures.impedance
import static org.stratawave.Fixtures.line
import static org.stratawave.Fixtures.point
import static org.stratawave.Fixtures.values

import org.stratawave.value.Complex
import spock.lang.Specification
import spock.lang.Tag

/** Whole solves with a compressed matrix, beside its dense twin or an exact solution. */
class CompressionSpec extends Specification {
    static final POINTS = [point(-4, 2), point(5, 3.5), point(0.5, 4.2), point(-2.6, 0.4)]

    static Problem grove(int side) {
        def random = new Random(side)
        (0..<side * side).inject(at(9, 0)) { problem, k ->
            problem.obstacle(
                    Shape.circle(0.2).translate(6 + k % side + 0.4 * random.nextDouble(), k.intdiv(side) + 0.4 * random.nextDouble()),
                    [Boundary.soft(), Boundary.hard(), Boundary.penetrable(5)][k % 3])
        }
    }

    static Medium profile(heights, squares, densities) {
        Medium.of(Profile.table(heights as double[], squares.collect { Complex.of(it as double) }, densities as double[]))
    }

    def 'a compressed solve by #method has the field of a source within the body, as closely as it estimates'() {
        given:
        def problem = exact(at(60).obstacle(BEAN), point(0.5, 0)).tolerance(1e-6)

        when:
        def solution = problem.matrix(MatrixKind.COMPRESSED).method(method).solve()

        then:
        [solution.matrix, solution.method, solution.warnings] == [MatrixKind.COMPRESSED, method, []]
        ToleranceSpec.trueError(solution, point(0.5, 0)) <= solution.error
        solution.error <= 1e-6

        where:
        method << [Method.LU, Method.GMRES]
    }

    @Tag('sweep')
    def '#name gives the same either way'() {
        when:
        def (dense, compressed) = [MatrixKind.DENSE, MatrixKind.COMPRESSED].collect {
            problem.source(-5, 1).tolerance(1e-7).matrix(it).solve()
        }

        then:
        [dense, compressed]*.matrix == [MatrixKind.DENSE, MatrixKind.COMPRESSED]
        compressed.warnings == []
        apart(values(dense.total, POINTS), values(compressed.total, POINTS)) < 0.1 * compressed.error

        where:
        name                      | problem
        'a hard body, iterated'   | at(200).obstacle(BEAN, Boundary.hard()).method(Method.GMRES)
        'a penetrable corner'     | at(5).obstacle(ELL, Boundary.penetrable(3))
        'a hard screen'           | at(40).obstacle(line([0, 0], [2, 1], [3, -1]), Boundary.hard())
        'a grove'                 | grove(5)
        'a body on the ground'    | above(impedance(1, 0.5)).obstacle(ELL)
        'a body across a jump'    | Problem.of(profile([0, 0, 5], [20, 30, 28], [2, 1, 1])).obstacle(Shape.circle(1.5))
        'a fixed number of nodes' | at(60).obstacle(BEAN, impedance(2)).nodes(300)
    }

    @Tag('sweep')
    def 'at #tolerance the estimate covers what compression loses'() {
        when:
        def solution = exact(at(20).obstacle(STAR), point(1, -2)).tolerance(tolerance).matrix(MatrixKind.COMPRESSED).solve()

        then:
        ToleranceSpec.trueError(solution, point(1, -2)) <= solution.error
        solution.error <= tolerance

        where:
        tolerance << [1e-3d, 1e-7d, 1e-11d]
    }

    @Tag('sweep')
    def 'near a resonance it is compressed again, more tightly'() {
        given: 'k·R is within 1e-4 of the zero 55.765511 of J₀'
        def problem = exact(at(55.7656**2, 0).cavity(Shape.circle(1)), point(1.5, 0.5)).tolerance(1e-6)

        when:
        def solution = problem.matrix(MatrixKind.COMPRESSED).solve()

        then:
        solution.error <= 1e-6
        apart(solution.scattered.at(0, 0), problem.medium.phi(0, 0, 1.5, 0.5).value()) < 0.04 * solution.error
    }

    @Tag('sweep')
    def 'it does not depend on the threads'() {
        when:
        def fields = [1, 3].collect { count ->
            Execution.threads(count).call {
                values(grove(4).source(-5, 1).tolerance(1e-6).matrix(MatrixKind.COMPRESSED).solve().total, POINTS)
            }
        }

        then:
        apart(fields[0], fields[1]) < 1e-14
    }
}
