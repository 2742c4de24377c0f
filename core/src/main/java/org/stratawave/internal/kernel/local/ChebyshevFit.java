package org.stratawave.internal.kernel.local;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.value.Complex;

/** The polynomial through complex values at the nodes of a {@link Chebyshev} rule, as its Chebyshev coefficients. */
record ChebyshevFit(Column coefficients) {
    static ChebyshevFit of(Chebyshev rule, Column values) {
        return new ChebyshevFit(new Column(rule.coefficients(values.re()), rule.coefficients(values.im())));
    }

    /** Its first so many terms in powers of x/unit, where the nodes were spread over x = middle ± half. */
    Column powers(int count, double middle, double half, double unit) {
        // A stratum's k² is such a series, of any length.
        List<Complex> series =
                IntStream.range(0, count).mapToObj(coefficients::get).toList();
        Complex[] taylor =
                new Stratum(middle - half, middle + half, middle, half, series, Complex.ONE, false).taylor(0, unit);
        Column powers = new Column(count);
        IntStream.range(0, count).forEach(n -> powers.set(n, taylor[n]));
        return powers;
    }
}
