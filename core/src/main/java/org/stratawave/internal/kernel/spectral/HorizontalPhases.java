package org.stratawave.internal.kernel.spectral;

import java.util.List;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.value.Complex;

/** The waves exp(iξx) and exp(−iξx) for many ξ near the real axis, in loops that vectorise. One object serves a whole loop. */
public final class HorizontalPhases {
    public final int size;

    /** iξ. */
    public final Column rates;

    public final Column right;
    public final Column left;
    private final Exponentials exponentials;
    private final double[] inverseSquares;
    private final boolean level;

    public HorizontalPhases(List<Complex> xi) {
        size = xi.size();
        rates = new Column(size);
        for (int m = 0; m < size; m++) {
            rates.set(m, xi.get(m).times(Complex.I));
        }
        exponentials = new Exponentials(size);
        right = new Column(exponentials.re, exponentials.im);
        left = new Column(size);
        inverseSquares = new double[size];
        level = xi.stream().allMatch(node -> node.im() == xi.get(0).im());
    }

    public void at(double x) {
        if (level) {
            double growth = Math.exp(rates.re()[0] * x);
            exponentials.ofTurns(rates.im(), x, size);
            left.copy(right, 1 / growth, size);
            right.copy(right, growth, size);
        } else {
            exponentials.of(rates.re(), rates.im(), Complex.of(x), size);
            invert(right.re(), right.im(), inverseSquares);
            left.paste(0, right);
            left.scale(inverseSquares, size);
        }
        left.conjugate();
    }

    private static void invert(double[] re, double[] im, double[] result) {
        for (int k = 0; k < result.length; k++) {
            result[k] = 1 / (re[k] * re[k] + im[k] * im[k]);
        }
    }
}
