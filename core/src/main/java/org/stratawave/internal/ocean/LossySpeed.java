package org.stratawave.internal.ocean;

import org.stratawave.value.Complex;

/**
 * The toolbox's complex speed c − iαc²/ω, for α in nepers a metre, conjugated for the time factor exp(−iωt).
 *
 * @param real c
 * @param loss the second term, which at a real frequency is imaginary
 */
record LossySpeed(double real, Complex loss) {
    /** With the loss multiplied by a sign. */
    Complex squaredWavenumber(Complex omega, double sign) {
        Complex speed = loss.times(sign).plus(real);
        return omega.times(omega).div(speed.times(speed));
    }
}
