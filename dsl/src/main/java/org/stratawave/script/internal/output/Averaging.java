package org.stratawave.script.internal.output;

import org.stratawave.Field;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;

/**
 * How a transmission loss is smoothed.
 *
 * @param modes whether the modes add in energy
 * @param length that of a mean over range, or zero
 */
public record Averaging(boolean modes, double length) {
    static final Averaging NONE = new Averaging(false, 0);

    /** From the options coherent: and over:. */
    public static Averaging of(Options options) {
        boolean modes = options.has("coherent") && !options.flag("coherent");
        if (modes && options.has("over")) {
            throw new IllegalArgumentException(
                    "coherent: false adds the modes in energy, and over: takes a mean over range: give one of them");
        }
        return new Averaging(modes, options.has("over") ? Values.positive(options.number("over"), "over") : 0);
    }

    public Field applyTo(Field field) {
        if (modes
                && (!field.getProblem().getBodies().isEmpty()
                        || !field.getProblem().getBathymetry().isEmpty()
                        || !field.getProblem().getProfileRanges().isEmpty())) {
            throw new IllegalArgumentException(
                    "a sum over modes needs a flat medium with no bodies: take a mean over range, as in over: 200");
        }
        return modes ? field.incoherent() : length > 0 ? field.meanOverRange(length) : field;
    }

    /** For a title. */
    String subject() {
        return modes
                ? "incoherent transmission loss"
                : length > 0 ? "range-averaged transmission loss" : "transmission loss";
    }
}
