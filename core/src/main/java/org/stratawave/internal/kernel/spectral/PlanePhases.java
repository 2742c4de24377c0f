package org.stratawave.internal.kernel.spectral;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Turns;

/** The waves exp(iξx), and perhaps exp(−iξx), in loops that vectorise. */
public final class PlanePhases implements HorizontalWaves {
    private final Column xi;
    private final int sides;
    private final int size;
    private final boolean level;

    private final double[] turns;
    private final double[] growths;
    private final double[] scratch;

    public PlanePhases(Column xi, int sides) {
        level = DoubleStream.of(xi.im()).allMatch(depth -> depth == xi.im()[0]);

        this.xi = xi;
        this.sides = sides;
        size = xi.size();
        turns = new double[size];
        growths = new double[size];
        scratch = new double[size];
    }

    @Override
    public int sides() {
        return sides;
    }

    @Override
    public void atTarget(double x, Column[] values, Column[] slopes) {
        fill(x, 1, values, slopes);
    }

    @Override
    public void atSource(double x, Column[] values, Column[] slopes) {
        fill(-x, -1, values, slopes);
    }

    private void fill(double x, int turn, Column[] values, Column[] slopes) {
        double[] re = xi.re(), im = xi.im();
        double factor = x * Turns.PER_RADIAN;
        for (int m = 0; m < size; m++) {
            turns[m] = re[m] * factor;
        }
        Turns.toCosSin(turns, values[0].re(), values[0].im(), size);
        if (level) {
            Arrays.fill(growths, Math.exp(-im[0] * x));
        } else {
            for (int m = 0; m < size; m++) {
                turns[m] = -x * im[m];
            }
            Exponentials.of(turns, scratch, growths, size);
        }
        if (sides == 2) {
            over(values[1].re(), values[0].re(), 1);
            over(values[1].im(), values[0].im(), -1);
        }
        values[0].scale(growths, size);
        for (int side = 0; side < slopes.length; side++) {
            timesRate(values[side], turn * (1 - 2 * side), slopes[side]);
        }
    }

    private void over(double[] result, double[] part, double sign) {
        for (int m = 0; m < size; m++) {
            result[m] = sign * part[m] / growths[m];
        }
    }

    /** Times ±iξ. Exchanging a product's parts turns it by a right angle, but for a sign. */
    private void timesRate(Column wave, int sign, Column result) {
        Column.multiply(sign, xi, wave, new Column(result.im(), result.re()), size);
        for (int m = 0; m < size; m++) {
            result.re()[m] = -result.re()[m];
        }
    }
}
