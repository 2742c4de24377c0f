package org.stratawave.internal.numerics.special;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Complex;

/** Ai at complex arguments: Taylor's series about the nodes of a grid near the origin, and asymptotic series beyond. */
public final class ComplexAiry {
    /** From here on the asymptotic series (DLMF 9.7) reach rounding level. */
    public static final double FAR = 10;

    private static final int NODES_PER_UNIT = 4;
    private static final int MIDDLE = (int) (FAR * NODES_PER_UNIT) + 1;
    /** Enough within half a diagonal of a node, and for a step of a half while making one. */
    private static final int TERMS_NEAR_NODE = 16;

    private static final int TERMS_FOR_STEP = 26;
    /** ω, for which Ai(ωz) solves Airy's equation too. */
    public static final Complex THIRD_TURN = Complex.polar(1, 2 * Math.PI / 3);

    private static final Jet ORIGIN = new Jet(Complex.of(0.3550280538878172), Complex.of(-0.2588194037928068));
    /** The upper half of the grid, made as it is needed. Two threads may make the same node. */
    private static final @Nullable Jet[][] NODES = new Jet[MIDDLE + 1][2 * MIDDLE + 1];

    private ComplexAiry() {}

    /** Ai and Ai′, for |z| up to {@link #FAR}. */
    public static Jet near(Complex z) {
        if (z.im() < 0) {
            Jet withImage = near(z.conjugate());
            return new Jet(withImage.value().conjugate(), withImage.slope().conjugate());
        }
        int column = (int) Math.rint(z.re() * NODES_PER_UNIT), row = (int) Math.rint(z.im() * NODES_PER_UNIT);
        Complex centre = new Complex(column, row).div(NODES_PER_UNIT);
        Jet node = NODES[row][MIDDLE + column];
        if (node == null) {
            node = node(centre);
            NODES[row][MIDDLE + column] = node;
        }
        return step(node, centre, z.minus(centre), TERMS_NEAR_NODE);
    }

    /** The series Σuₖwᵏ and Σvₖwᵏ. With w = −1/ζ they are the factors of Ai and Ai′ beside their leading terms. */
    public static Jet series(Complex w) {
        double squared = w.re() * w.re() + w.im() * w.im(), uRe = 0, uIm = 0, vRe = 0, vIm = 0;
        for (int k = AiryValues.termsAt(1 / Math.sqrt(squared)) - 1; k >= 0; k--) {
            double u = uRe * w.re() - uIm * w.im() + AiryValues.U[k], v = vRe * w.re() - vIm * w.im() + AiryValues.V[k];
            uIm = uRe * w.im() + uIm * w.re();
            vIm = vRe * w.im() + vIm * w.re();
            uRe = u;
            vRe = v;
        }
        return new Jet(new Complex(uRe, uIm), new Complex(vRe, vIm));
    }

    /** Steps along a radius, in the direction in which Ai does not decay. */
    private static Jet node(Complex z) {
        boolean inwards = z.arg() < Math.PI / 3 && z.abs() > 0;
        Complex from = inwards ? z.times((FAR + 1) / z.abs()) : Complex.ZERO;
        Jet ai = inwards ? far(from).jet().times(far(from).logarithm().exp()) : ORIGIN;
        int steps = (int) (2 * z.minus(from).abs()) + 1;
        Complex stride = z.minus(from).div(steps);
        for (int k = 0; k < steps; k++) {
            ai = step(ai, from.plus(stride.times(k)), stride, TERMS_FOR_STEP);
        }
        return ai;
    }

    /** Ai and Ai′ anywhere. */
    public static ScaledJet at(Complex z) {
        if (z.abs() <= FAR) {
            return ScaledJet.of(near(z));
        } else if (z.re() >= -0.51 * z.abs()) {
            return far(z);
        }
        // Round the negative axis it is a sum of two waves (DLMF 9.2.12).
        return Stream.of(THIRD_TURN, THIRD_TURN.conjugate())
                .map(turn -> {
                    ScaledJet wave = far(z.times(turn));
                    return new ScaledJet(wave.jet().chained(turn).times(turn.unaryMinus()), wave.logarithm());
                })
                .reduce(ScaledJet::plus)
                .orElseThrow();
    }

    private static ScaledJet far(Complex z) {
        Complex root = ComplexMath.sqrt(z), zeta = z.times(root).times(2.0 / 3);
        return new ScaledJet(
                series(ComplexMath.inverse(zeta).unaryMinus())
                        .chained(root.unaryMinus())
                        .times(ComplexMath.inverse(ComplexMath.sqrt(root)).div(2 * Math.sqrt(Math.PI))),
                zeta.unaryMinus());
    }

    /** Taylor's series from z to z + h, with the coefficients that w″ = z·w dictates. */
    private static Jet step(Jet from, Complex z, Complex h, int terms) {
        double aRe = 0, aIm = 0, bRe = from.value().re(), bIm = from.value().im();
        double cRe = from.slope().re(), cIm = from.slope().im(), powerRe = h.re(), powerIm = h.im();
        // The slope's sum, and the value's divided by h.
        double slopeRe = cRe, slopeIm = cIm, meanRe = cRe, meanIm = cIm;
        for (int k = 2; k < terms; k++) {
            double share = 1.0 / (k * (k - 1));
            double nextRe = (z.re() * bRe - z.im() * bIm + aRe) * share,
                    nextIm = (z.re() * bIm + z.im() * bRe + aIm) * share;
            double termRe = nextRe * powerRe - nextIm * powerIm, termIm = nextRe * powerIm + nextIm * powerRe;
            meanRe += termRe;
            meanIm += termIm;
            slopeRe += k * termRe;
            slopeIm += k * termIm;
            double turned = powerRe * h.re() - powerIm * h.im();
            powerIm = powerRe * h.im() + powerIm * h.re();
            powerRe = turned;
            aRe = bRe;
            aIm = bIm;
            bRe = cRe;
            bIm = cIm;
            cRe = nextRe;
            cIm = nextIm;
        }
        return new Jet(from.value().plus(h.times(new Complex(meanRe, meanIm))), new Complex(slopeRe, slopeIm));
    }
}
