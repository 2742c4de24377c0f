package org.stratawave.internal.solve

import static org.stratawave.Fixtures.polygon

import org.stratawave.Boundary
import org.stratawave.Execution
import org.stratawave.Fixtures
import org.stratawave.Medium
import org.stratawave.Problem
import org.stratawave.Shape
import spock.lang.Specification

class ForecastSpec extends Specification {
    static Forecast forecast(Problem problem) { new Forecast(new StorageChoice(Fixtures.domain(problem, 1e-10), Settings.DEFAULT)) }

    def 'corners that cannot fit are named as the cause'() {
        when:
        forecast(Problem.of(Medium.of(1, 0)).obstacle(polygon([0, 0], [1, 0], [0, 1]))).announce(1e8)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains('use fewer corners or bodies than these 3, or loosen the tolerance')
    }

    def 'a solve of hours says so before it starts, and one of seconds does not'() {
        given:
        def warnings = []
        def listening = Execution.threads(1).onWarning { warnings << it }
        def problem = { double radius -> Problem.of(Medium.of(1, 0).ground(Boundary.hard(), -2 * radius)).obstacle(Shape.circle(radius)) }

        when:
        listening.call { forecast(problem(100)).announce(1000) }
        listening.call { forecast(problem(1e4)).announce(80_000) }

        then:
        warnings == ['a solve with 80000 unknowns may take about 2 hours: for a quicker one, ' +
                'lower the energy, shrink the bodies or loosen the tolerance']
    }
}
