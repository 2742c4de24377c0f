package org.stratawave.internal.kernel.layered;

import java.util.Arrays;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.numerics.algebra.Column;

/** The sums over some nodes from which G and its derivatives are made. One object serves a whole loop. */
final class NodeSums {
    private final Derivatives wanted;
    /** Real and imaginary parts, in the order of {@link GreenValues}. */
    private final double[] sums = new double[16];

    NodeSums(Derivatives wanted) {
        this.wanted = wanted;
    }

    /**
     * Adds the products of two {@link EvanescentSolutions.EvanescentSample}s' arrays. There is a column of weights for terms with no
     * derivative, with one and with two, and the derivative in x is iξ times the turn.
     */
    void add(double[] target, double[] source, Column nodes, Column[] weights, int count, int turn) {
        int size = target.length / 4;
        double[] xiRe = nodes.re(), xiIm = nodes.im();
        double[] aRe = weights[0].re(), aIm = weights[0].im(), bRe = weights[1].re(), bIm = weights[1].im();
        double valueRe = 0, valueIm = 0, dxRe = 0, dxIm = 0, dyRe = 0, dyIm = 0, upRe = 0, upIm = 0;
        for (int m = 0; m < count; m++) {
            double tRe = target[m], tIm = target[size + m], sRe = source[m], sIm = source[size + m];
            double re = tRe * sRe - tIm * sIm, im = tRe * sIm + tIm * sRe;
            valueRe += re * aRe[m] - im * aIm[m];
            valueIm += re * aIm[m] + im * aRe[m];
            double fastRe = re * xiRe[m] - im * xiIm[m], fastIm = re * xiIm[m] + im * xiRe[m];
            dxRe += fastRe * bRe[m] - fastIm * bIm[m];
            dxIm += fastRe * bIm[m] + fastIm * bRe[m];
            re = target[2 * size + m] * sRe - target[3 * size + m] * sIm;
            im = target[2 * size + m] * sIm + target[3 * size + m] * sRe;
            dyRe += re * bRe[m] - im * bIm[m];
            dyIm += re * bIm[m] + im * bRe[m];
            re = source[2 * size + m] * tRe - source[3 * size + m] * tIm;
            im = source[2 * size + m] * tIm + source[3 * size + m] * tRe;
            upRe += re * bRe[m] - im * bIm[m];
            upIm += re * bIm[m] + im * bRe[m];
        }
        add(0, valueRe, valueIm);
        add(1, -turn * dxIm, turn * dxRe);
        add(2, dyRe, dyIm);
        add(3, upRe, upIm);
        if (wanted != Derivatives.FIRST) {
            addMixed(target, source, nodes, weights[2], count, turn);
        }
    }

    private void addMixed(double[] target, double[] source, Column nodes, Column weights, int count, int turn) {
        int size = target.length / 4;
        double[] xiRe = nodes.re(), xiIm = nodes.im(), wRe = weights.re(), wIm = weights.im();
        double xxRe = 0, xxIm = 0, xyRe = 0, xyIm = 0, yxRe = 0, yxIm = 0, yyRe = 0, yyIm = 0;
        for (int m = 0; m < count; m++) {
            // The target's two derivatives, weighted, and the source's.
            double re = target[m] * xiRe[m] - target[size + m] * xiIm[m],
                    im = target[m] * xiIm[m] + target[size + m] * xiRe[m];
            double acrossRe = re * wRe[m] - im * wIm[m], acrossIm = re * wIm[m] + im * wRe[m];
            double upRe = target[2 * size + m] * wRe[m] - target[3 * size + m] * wIm[m];
            double upIm = target[2 * size + m] * wIm[m] + target[3 * size + m] * wRe[m];
            re = source[m] * xiRe[m] - source[size + m] * xiIm[m];
            im = source[m] * xiIm[m] + source[size + m] * xiRe[m];
            double slopeRe = source[2 * size + m], slopeIm = source[3 * size + m];
            xxRe += acrossRe * re - acrossIm * im;
            xxIm += acrossRe * im + acrossIm * re;
            xyRe += acrossRe * slopeRe - acrossIm * slopeIm;
            xyIm += acrossRe * slopeIm + acrossIm * slopeRe;
            yxRe += upRe * re - upIm * im;
            yxIm += upRe * im + upIm * re;
            yyRe += upRe * slopeRe - upIm * slopeIm;
            yyIm += upRe * slopeIm + upIm * slopeRe;
        }
        add(4, xxRe, xxIm);
        add(5, -turn * xyIm, turn * xyRe);
        add(6, turn * yxIm, -turn * yxRe);
        add(7, yyRe, yyIm);
    }

    private void add(int output, double re, double im) {
        sums[2 * output] += re;
        sums[2 * output + 1] += im;
    }

    /** Adds the sums, times a factor, to one pair's results, and starts afresh. */
    void moveTo(GreenValues result, int pair, double factor) {
        move(0, result.value(), pair, factor);
        move(1, result.dx(), pair, factor);
        move(2, result.dy(), pair, factor);
        move(3, result.sourceDy(), pair, factor);
        if (wanted != Derivatives.FIRST) {
            move(4, result.xx(), pair, factor);
            move(5, result.xy(), pair, factor);
            move(6, result.yx(), pair, factor);
            move(7, result.yy(), pair, factor);
        }
        Arrays.fill(sums, 0);
    }

    private void move(int output, Column column, int pair, double factor) {
        column.re()[pair] += factor * sums[2 * output];
        column.im()[pair] += factor * sums[2 * output + 1];
    }
}
