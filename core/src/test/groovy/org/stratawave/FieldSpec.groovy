package org.stratawave

import static org.stratawave.Fixtures.BEAN
import static org.stratawave.Fixtures.ELL
import static org.stratawave.Fixtures.STAR
import static org.stratawave.Fixtures.apart
import static org.stratawave.Fixtures.at
import static org.stratawave.Fixtures.exact
import static org.stratawave.Fixtures.point

import java.util.concurrent.CancellationException
import spock.lang.Specification

class FieldSpec extends Specification {
    def 'values and gradients are right at every distance from the boundary, and on it'() {
        given:
        def field = exact(at(10).obstacle(BEAN), point(0.5, 0)).solve().scattered
        def places = field.along(BEAN, 7).collect { [it.point(), it.normal()] } + [[point(2.4, 0), point(1, 0)]]

        expect:
        [places, [0, 1e-15, 1e-12, 1e-8, 1e-4, 0.1, 2]].combinations().each { place, distance ->
            def z = place[0] + place[1].times(distance as double)
            def wanted = Medium.of(10).phi(z.x(), z.y(), 0.5, 0)
            def gradient = field.gradient(z.x(), z.y())
            assert apart(field.at(z.x(), z.y()), wanted.value()) < 1e-11
            assert apart([gradient.dx(), gradient.dy()], [wanted.dx(), wanted.dy()]) < 1e-9
        }
    }

    def 'a crowd of targets that share their near rules gets the exact field, beside #name'() {
        given:
        def medium = Medium.of(10)
        def u = exact(at(10).obstacle(shape), inside).tolerance(1e-12).solve().scattered.on(grid)
        def places = [0..<grid.columns, 0..<grid.rows].combinations().findAll { u.at(it[0], it[1]).finite }

        expect:
        places.size() > 5000
        apart(places.collect { u.at(it[0], it[1]) },
                places.collect { medium.phi(grid.x(it[0]), grid.y(it[1]), inside.x(), inside.y()).value() }) < 1e-12

        where:
        name            | shape | inside          | grid
        'a smooth body' | BEAN  | point(0.5, 0)   | Grid.of(-3, 3, -3, 3, 0.047)
        'sharp corners' | ELL   | point(0.7, 0.8) | Grid.of(-0.5, 3.5, -0.5, 3.5, 0.03125)
        'one corner'    | ELL   | point(0.7, 0.8) | Grid.of(2.999, 3.001, -0.001, 0.001, 0.000021)
    }

    def 'the field is NaN only in a body and on a source'() {
        given:
        def solution = at(10).obstacle(ELL).source(-2, 0).solve()

        expect:
        [[1, 1], [1e-9, 1], [1.5 - 1e-9, 1.5 - 1e-9], [-2, 0]].every { !solution.total.at(it[0], it[1]).finite }
        [[-1e-9, 1], [0, 0], [1.5, 1.5], [3, 1]].every { solution.total.at(it[0], it[1]).abs() < 1e-8 }
        solution.scattered.at(-2, 0).finite && solution.incident.at(1, 1).finite
        !solution.total.gradient(3, 0).dx().finite
    }

    def 'a swept grid is the plain sum, for #name'() {
        given:
        def tasks = [] as Set
        def total = problem.solve().total
        def random = new Random(3)

        when:
        def u = Execution.threads(2).onProgress { task, done -> tasks << task }.call { total.on(grid) }

        then:
        'sweeping the field' in tasks
        150.times {
            def (column, row) = [random.nextInt(grid.columns), random.nextInt(grid.rows)]
            def wanted = total.at(grid.x(column), grid.y(row))
            assert wanted.finite ? apart(u.at(column, row), wanted) < 1e-13 : !u.at(column, row).finite
        }

        where:
        name                  | problem                                                    | grid
        'the star'            | at(20).obstacle(STAR).source(-20, -10)                     | Grid.of(-30, 30, -25, 30, 0.4)
        'descending ranges'   | at(6, -0.5).obstacle(ELL).source(-2, 0)                    | Grid.of(9, -9, 20, -7, 0.13)
        'a graded inside'     | at(0, 2).obstacle(BEAN, Boundary.graded(9)).source(-4, 3)  | Grid.of(-5, 5, -5, 5, 0.05)
    }

    def 'a grid keeps an end that rounding would drop'() {
        expect:
        Grid.of(0, 0.3, 1, -1, 0.1).with { [columns, rows, y(20)] } == [4, 21, -1d]
    }

    def 'an interrupt cancels the work'() {
        when:
        Execution.threads(2).onProgress { task, done -> Thread.currentThread().interrupt() }.call {
            at(20).obstacle(STAR).solve()
        }

        then:
        thrown(CancellationException)
        Thread.interrupted()
    }

    def 'a grid that is only to be drawn has six digits, and #where'() {
        given:
        def field = Fixtures.at(9, 0).obstacle(Shape.circle(4)).incident(Wave.source(-6, 0)).solve().total
        def exact = field.on(grid).toArray(), drawn = field.toDraw(grid).toArray()
        def known = (0..<exact.length).findAll { Double.isFinite(exact[it]) }
        double miss = known.collect { Math.abs(exact[it] - drawn[it]) }.max(), size = known.collect { Math.abs(exact[it]) }.max()

        expect:
        miss < 1e-6 * size
        (miss > 0) == rough

        where:
        where                               | grid                                              | rough
        'no more'                           | Grid.of(-8, 8, -8, 8, 0.07)                       | true
        'all of them where its parts cancel' | Grid.of(4, 4.00001, -0.00001, 0.00001, 0.0000002) | false
    }
}
