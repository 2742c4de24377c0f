package org.stratawave.internal.dispersion;

import java.util.function.DoubleFunction;
import org.stratawave.value.Complex;

/** Which function of a real frequency is continued to a complex one. */
public enum Continuation {
    /** k² = (ω/c + iα)². */
    SQUARED_WAVENUMBER,
    /** Re k² = ω²/c² − α², to which a normalised impedance refers. It is the mean of k² for α and for −α. */
    REAL_PART;

    /** The function gives k² with the loss multiplied by 1 or −1. */
    public Complex at(Complex frequency, DoubleFunction<Complex> bySignOfLoss) {
        Complex squared = bySignOfLoss.apply(1);
        return ComplexFrequency.passive(
                this == REAL_PART ? squared.plus(bySignOfLoss.apply(-1)).div(2) : squared, frequency);
    }
}
