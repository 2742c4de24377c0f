package org.stratawave.internal.kernel.poles;

import java.util.List;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** Deflation: ∏(z − zⱼ) over the zeros that have been found, in one chart. The Wronskian over it has only the others. */
final class KnownZeros {
    /** So many factors are multiplied before their product is brought back to about 1. */
    private static final int BETWEEN_RESCALES = 8;

    private final List<Complex> places;

    KnownZeros(List<Pole> poles, DiscChart chart, List<Complex> branchPoints) {
        places = poles.stream()
                .flatMap(pole -> chart.placeOfZero(pole.point(), branchPoints).stream())
                .toList();
    }

    Complex logarithm(Complex z) {
        double re = 1, im = 0;
        int exponent = 0;
        for (int k = 0; k < places.size(); k++) {
            double a = z.re() - places.get(k).re(), b = z.im() - places.get(k).im(), next = re * a - im * b;
            im = re * b + im * a;
            re = next;
            if (k % BETWEEN_RESCALES == 0) {
                int own = Math.getExponent(Math.abs(re) + Math.abs(im));
                re = Math.scalb(re, -own);
                im = Math.scalb(im, -own);
                exponent += own;
            }
        }
        return places.isEmpty()
                ? Complex.ZERO
                : ComplexMath.log(new Complex(re, im)).plus(exponent * Math.log(2));
    }
}
