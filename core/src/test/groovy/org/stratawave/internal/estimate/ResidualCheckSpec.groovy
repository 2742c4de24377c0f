package org.stratawave.internal.estimate

import spock.lang.Specification

class ResidualCheckSpec extends Specification {
    def 'a miss that is NaN is not hidden by the other panels, in #misses'() {
        expect:
        Double.isNaN(new ResidualCheck.Residual(misses as double[], [:]).largest())

        where:
        misses << [[Double.NaN, 1, 0], [1, Double.NaN, 0], [1, 0, Double.NaN]]
    }
}
