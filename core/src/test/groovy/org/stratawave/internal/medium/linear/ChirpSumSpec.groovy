package org.stratawave.internal.medium.linear

import static org.stratawave.Fixtures.apart

import org.stratawave.internal.algebra.Vectors
import org.stratawave.value.Complex
import spock.lang.Specification

class ChirpSumSpec extends Specification {
    def '#count wavenumbers of period #period give the plain Fourier sum on #columns columns'() {
        given:
        def spectrum = Vectors.random(2 * count - 1, 1)

        when:
        def sums = new ChirpSum(count, period, columns).apply(spectrum)

        then:
        columns.times { c ->
            def terms = ((1 - count)..<count).collect { k ->
                Vectors.get(spectrum, k + count - 1).times(Complex.polar(1, 2 * Math.PI * (k * c % period) / period))
            }
            assert apart(new Complex(sums.re()[c], sums.im()[c]), terms.inject { a, b -> a + b }) < 1e-12
        }

        where:
        [count, period, columns] << [[1, 5, 2], [16, 31, 31], [17, 7, 5], [32, 1_000_003, 1], [20, 64, 25]]
    }
}
