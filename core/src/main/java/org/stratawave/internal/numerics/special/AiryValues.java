package org.stratawave.internal.numerics.special;

/**
 * Ai, Bi and their derivatives at one real argument, scaled so that nothing overflows: Ai = ai · exp(−exponent) and
 * Bi = bi · exp(exponent), and likewise the derivatives. One object serves a whole loop.
 */
public final class AiryValues {
    /** From here on the asymptotic series (DLMF 9.7) reach rounding level. */
    private static final double FAR = 10;

    /** Within a sixteenth of a node, fourteen terms of Taylor's series reach rounding level. */
    private static final int NODES_PER_UNIT = 8;

    private static final int MIDDLE = (int) (FAR * NODES_PER_UNIT);
    private static final int SERIES_TERMS = 24;
    private static final double NORM = 1 / Math.sqrt(Math.PI);
    static final double[] U = new double[SERIES_TERMS];
    static final double[] V = new double[SERIES_TERMS];
    private static final double[] TAYLOR = new double[18];
    private static final AiryValues[] NODES = new AiryValues[2 * MIDDLE + 1];

    static {
        U[0] = 1;
        V[0] = 1;
        for (int k = 1; k < SERIES_TERMS; k++) {
            U[k] = U[k - 1] * (6 * k - 5) * (6 * k - 3) * (6 * k - 1) / (216.0 * k * (2 * k - 1));
            V[k] = U[k] * (6 * k + 1) / (1 - 6 * k);
        }
        for (int k = 2; k < TAYLOR.length; k++) {
            TAYLOR[k] = 1.0 / (k * (k - 1));
        }
        fillNodes();
    }

    public double ai;
    public double aiPrime;
    public double bi;
    public double biPrime;
    public double exponent;

    /** Steps along the differential equation, each function in the direction in which it does not decay. */
    private static void fillNodes() {
        double step = 1.0 / NODES_PER_UNIT;
        AiryValues origin = new AiryValues();
        origin.ai = 0.3550280538878172;
        origin.aiPrime = -0.2588194037928068;
        origin.bi = 0.6149266274460007;
        origin.biPrime = 0.4482883573538264;
        NODES[MIDDLE] = origin;
        for (int k = 0; k < MIDDLE; k++) {
            NODES[MIDDLE + k + 1] = new AiryValues().step(NODES[MIDDLE + k], k * step, step, TAYLOR.length);
            NODES[MIDDLE - k - 1] = new AiryValues().step(NODES[MIDDLE - k], -k * step, -step, TAYLOR.length);
        }
        AiryValues falling = unscaled(FAR);
        for (int k = MIDDLE; k > 0; k--) {
            NODES[MIDDLE + k].ai = falling.ai;
            NODES[MIDDLE + k].aiPrime = falling.aiPrime;
            falling.step(falling, k * step, -step, TAYLOR.length);
        }
    }

    /** The functions themselves, corrected for the rounding of ζ = ⅔|z|^(3/2), which {@link #at} accepts. */
    public static AiryValues unscaled(double z) {
        AiryValues v = new AiryValues().at(z);
        double size = Math.abs(z);
        if (!(size >= FAR)) {
            return v;
        }
        double root = Math.sqrt(size);
        double power = size * root;
        double zeta = power * (2.0 / 3);
        double powerError = Math.fma(size, root, -power) + Math.fma(-root, root, size) * root / 2;
        double zetaError = (Math.fma(-3, zeta, 2 * power) + 2 * powerError) / 3;
        if (z < 0) {
            double c = Math.cos(zeta) * Math.cos(zetaError) - Math.sin(zeta) * Math.sin(zetaError);
            double s = Math.sin(zeta) * Math.cos(zetaError) + Math.cos(zeta) * Math.sin(zetaError);
            v.asymptotic(z, (c + s) * Math.sqrt(0.5), (s - c) * Math.sqrt(0.5));
        } else {
            double half = Math.exp(zeta / 2) * (zeta < 1e3 ? 1 + zetaError / 2 : 1);
            v.ai = v.ai / half / half;
            v.aiPrime = v.aiPrime / half / half;
            v.bi = v.bi * half * half;
            v.biPrime = v.biPrime * half * half;
            v.exponent = 0;
        }
        return v;
    }

    /** Moves to the argument z. */
    public AiryValues at(double z) {
        if (z >= FAR) {
            asymptotic(z, 0, 0);
        } else if (z <= -FAR) {
            double half = Turns.halfAngle(-z * Math.sqrt(-z) * (2.0 / 3 * Turns.PER_RADIAN) - 0.125);
            double c = Turns.nearCos(half);
            double s = Turns.nearSin(half);
            asymptotic(z, (c - s) * (c + s), 2 * s * c);
        } else {
            double node = Math.rint(z * NODES_PER_UNIT);
            step(NODES[MIDDLE + (int) node], node / NODES_PER_UNIT, z - node / NODES_PER_UNIT, 14);
        }
        return this;
    }

    /** How many terms of the asymptotic series reach rounding level at |ζ|. It is even. */
    static int termsAt(double zeta) {
        return zeta > 700 ? 6 : zeta > 170 ? 8 : zeta > 55 ? 12 : SERIES_TERMS;
    }

    /** For negative z, the cosine and sine are those of ζ − π/4. */
    private void asymptotic(double z, double cos, double sin) {
        double root = Math.sqrt(Math.abs(z));
        double zeta = Math.abs(z) * root * (2.0 / 3);
        double w = 1 / zeta;
        double square = Math.copySign(w * w, z);
        double uEven = 0, uOdd = 0, vEven = 0, vOdd = 0;
        for (int k = termsAt(zeta) - 2; k >= 0; k -= 2) {
            uEven = uEven * square + U[k];
            uOdd = uOdd * square + U[k + 1];
            vEven = vEven * square + V[k];
            vOdd = vOdd * square + V[k + 1];
        }
        uOdd *= w;
        vOdd *= w;
        double small = NORM / Math.sqrt(root);
        double large = small * root;
        if (z > 0) {
            ai = small / 2 * (uEven - uOdd);
            aiPrime = -large / 2 * (vEven - vOdd);
            bi = small * (uEven + uOdd);
            biPrime = large * (vEven + vOdd);
            exponent = zeta;
        } else {
            ai = small * (cos * uEven + sin * uOdd);
            aiPrime = large * (sin * vEven - cos * vOdd);
            bi = small * (cos * uOdd - sin * uEven);
            biPrime = large * (cos * vEven + sin * vOdd);
            exponent = 0;
        }
    }

    /** Taylor's series from z to z + h, with the terms that w″ = z·w dictates. */
    private AiryValues step(AiryValues from, double z, double h, int terms) {
        // The two solutions with data (1, 0) and (0, 1) at z: three successive coefficients of each.
        double a0 = 0, a1 = 1, a2 = 0, b0 = 0, b1 = 0, b2 = 1;
        double first = 0, firstSlope = 0, second = h, secondSlope = 0, power = h;
        for (int k = 2; k < terms; k++) {
            double a3 = (z * a1 + a0) * TAYLOR[k];
            double b3 = (z * b1 + b0) * TAYLOR[k];
            firstSlope += k * a3 * power;
            secondSlope += k * b3 * power;
            power *= h;
            first += a3 * power;
            second += b3 * power;
            a0 = a1;
            a1 = a2;
            a2 = a3;
            b0 = b1;
            b1 = b2;
            b2 = b3;
        }
        double oldAi = from.ai, oldBi = from.bi;
        ai = oldAi + (oldAi * first + from.aiPrime * second);
        aiPrime = from.aiPrime + (oldAi * firstSlope + from.aiPrime * secondSlope);
        bi = oldBi + (oldBi * first + from.biPrime * second);
        biPrime = from.biPrime + (oldBi * firstSlope + from.biPrime * secondSlope);
        exponent = 0;
        return this;
    }
}
