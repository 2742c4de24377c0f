package org.stratawave

import static org.stratawave.Fixtures.line

import org.stratawave.value.Complex
import spock.lang.Specification

class ReceiverErrorSpec extends Specification {
    /** Behind a high screen, in the light, and on the soft ground. */
    static final double[] XS = [2, -6, 30, 3]
    static final double[] YS = [0.05, 5, 1, 0]

    static Problem barrier(double tolerance) {
        Problem.of(Medium.of(60, 0).ground(Boundary.soft())).obstacle(line([0, 0], [0, 6])).source(-2, 1).tolerance(tolerance)
    }

    /** In free space the ground is the image of the screen and of the source. */
    static final List EXACT = Problem.of(Medium.of(60, 0)).obstacle(line([0, -6], [0, 6])).source(-2, 1)
            .incident(Wave.source(-2, -1).times(Complex.of(-1))).solve().total.at(XS, YS)

    def 'at #tolerance the error in a shadow is far below the largest, and above the true one'() {
        given:
        def total = barrier(tolerance).solve().total
        def (found, errors) = [total.at(XS, YS), total.absoluteError(XS, YS)]

        expect:
        (0..2).every { (found[it] - EXACT[it]).abs() < errors[it] }
        errors[0] < total.absoluteError / 10

        where:
        tolerance << [1e-3d, 1e-6d]
    }

    def 'the warning names only the receiver whose value is noise'() {
        given:
        def total = barrier(1e-5).solve().total
        def warning = total.noiseWarning(XS, YS, total.at(XS, YS), 0).orElse(null)

        expect:
        warning.startsWith('the loss at (3.0, 0.0) may be noise')
    }

    def 'an insertion loss that is noise warns in the solution'() {
        given:
        def solution = barrier(1e-5).solve()

        when:
        solution.insertionLoss(XS[0], YS[0])

        then:
        !solution.warnings

        when:
        solution.insertionLoss(3, 1e-14)

        then:
        solution.warnings.any { it.contains('may be noise') }
    }
}
