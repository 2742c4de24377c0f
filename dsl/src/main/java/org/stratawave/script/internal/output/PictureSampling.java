package org.stratawave.script.internal.output;

import java.util.Locale;

/**
 * How finely a picture samples its shortest waves, by its grid and by its pixels.
 *
 * @param fringeStep the step in the direction in which the level changes most quickly
 */
public record PictureSampling(double wavelength, double step, double fringeStep, double pixel) {
    /** With fewer points or pixels to a wavelength, the waves beat with them. */
    private static final double FEWEST = 2.5;

    /** The fringes of |u|² are up to half as long as the waves. With so many points, averaging removes their beats. */
    static final double FEWEST_FOR_FRINGES = 3;

    public boolean showsWaves() {
        return wavelength >= FEWEST * Math.max(step, pixel);
    }

    public boolean samplesFringes() {
        return wavelength >= FEWEST_FOR_FRINGES * fringeStep;
    }

    public String shortfall() {
        return String.format(
                Locale.ROOT,
                "a wavelength is only %.2g %s",
                wavelength / Math.max(step, pixel),
                step > pixel ? "steps" : "pixels");
    }

    public String remedy() {
        return "give a smaller window" + (wavelength < FEWEST * step ? " or step:" : "")
                + (wavelength < FEWEST * pixel ? ", or a larger width:" : "");
    }
}
