package org.stratawave.internal.kernel.depth;

import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** A stratum's k² by powers of the height, from which its Taylor series anywhere is quickly found. */
final class StratumSeries {
    final Stratum stratum;
    private final double[] re;
    private final double[] im;

    /** No Taylor coefficient in (y − centre)/reach exceeds this, anywhere in a finite stratum. */
    private final double bound;

    StratumSeries(Stratum stratum) {
        this.stratum = stratum;
        Complex[] powers = stratum.isLinear()
                ? stratum.series().toArray(Complex[]::new)
                : stratum.taylor(stratum.centre(), stratum.reach());
        re = new double[powers.length];
        im = new double[powers.length];
        double sum = 0;
        for (int n = 0; n < powers.length; n++) {
            re[n] = powers[n].re();
            im[n] = powers[n].im();
            sum += n < 2 ? 0 : Math.scalb(ComplexMath.modulus(powers[n]), n);
        }
        bound = sum;
    }

    /** Fills in the coefficients of k²(y + step·t) in powers of t, and gives how many are above some size. */
    int taylor(double y, double step, double negligible, Column result) {
        double[] a = result.re(), b = result.im();
        double x = re.length == 1 ? 0 : (y - stratum.centre()) / stratum.reach(),
                stride = step / stratum.reach(),
                power = 1;
        System.arraycopy(re, 0, a, 0, re.length);
        System.arraycopy(im, 0, b, 0, re.length);
        int count = 0;
        // Each pass of synthetic division finishes one coefficient.
        for (;
                count < re.length && (count < 2 || Math.abs(stride) > 1 || bound * Math.abs(power) > negligible);
                count++) {
            for (int n = re.length - 2; n >= count; n--) {
                a[n] += x * a[n + 1];
                b[n] += x * b[n + 1];
            }
            a[count] *= power;
            b[count] *= power;
            power *= stride;
        }
        return count;
    }
}
