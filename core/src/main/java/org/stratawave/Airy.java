package org.stratawave;

import org.stratawave.internal.numerics.special.AiryValues;

/**
 * The Airy functions of a real argument (DLMF chapter 9). The error is a few units in the last place: of the value for
 * positive arguments, and of the envelope for negative ones.
 */
public final class Airy {
    private Airy() {}

    /** {@return Ai(z)} */
    public static double ai(double z) {
        return AiryValues.unscaled(z).ai;
    }

    /** {@return Ai′(z)} */
    public static double aiPrime(double z) {
        return AiryValues.unscaled(z).aiPrime;
    }

    /** {@return Bi(z)} It overflows above z = 104. */
    public static double bi(double z) {
        return AiryValues.unscaled(z).bi;
    }

    /** {@return Bi′(z)} */
    public static double biPrime(double z) {
        return AiryValues.unscaled(z).biPrime;
    }
}
