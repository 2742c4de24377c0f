package org.stratawave.internal.constitutive;

import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The medium of light: k = 2πn over the vacuum wavelength. */
public final class OpticalWavenumber {
    private OpticalWavenumber() {}

    /** The imaginary part of the index is loss. In a metal the real part may be zero. */
    public static Complex squaredWavenumber(Complex index, double wavelength) {
        if (index.im() < 0) {
            throw new IllegalArgumentException("the refractive index " + index
                    + " gives gain: with the time factor exp(−iωt), loss is a positive imaginary part");
        }
        Require.positive(index.im() > 0 && index.re() == 0 ? index.im() : index.re(), "the refractive index");
        Complex wavenumber = index.times(2 * Math.PI / wavelength);
        return wavenumber.times(wavenumber);
    }
}
