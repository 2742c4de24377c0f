package org.stratawave;

import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** A complex energy, frequency or wavelength at which a scene has a field with no source. See {@link Resonances}. */
public final class Resonance {
    private final String variable;
    private final Complex value;
    private final double error;
    private final double quality;
    private final Supplier<Field> maker;
    private transient @Nullable Field field;

    Resonance(String variable, Complex value, double error, double quality, Supplier<Field> maker) {
        this.variable = variable;
        this.value = value;
        this.error = error;
        this.quality = quality;
        this.maker = maker;
    }

    /** {@return the energy, frequency or wavelength} The first two have a negative imaginary part, and a wavelength a positive one. */
    public Complex getValue() {
        return value;
    }

    /** {@return an estimate of the error of that value} An imaginary part that is not well above it is noise, and so is Q. */
    public double getError() {
        return error;
    }

    /** {@return the quality factor Re ω / (2·|Im ω|)} An energy is taken to go as ω². */
    public double getQ() {
        return quality;
    }

    /**
     * {@return its field, which takes some more solves} It is about 1 at its largest beside the boundaries, and is good to a few digits. It grows with the
     * distance, and is NaN where it is not known.
     */
    public synchronized Field getField() {
        field = field == null ? maker.get() : field;
        return field;
    }

    @Override
    public String toString() {
        boolean known = Math.abs(value.im()) > 3 * error;
        return String.format(
                Locale.ROOT,
                "resonance at %s %.8g, Q %s %.3g",
                variable,
                value.re(),
                known ? "=" : "above",
                known ? quality : Math.abs(value.re()) / (8 * error));
    }

    Description describe() {
        return Description.of("Resonance").with("variable", variable).with("value", value);
    }
}
