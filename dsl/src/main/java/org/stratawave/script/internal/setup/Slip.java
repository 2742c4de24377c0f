package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.argument.Values;

/** A kind of thing that a script seldom means. Each is warned of, unless the script has said that it is intended. */
public enum Slip {
    DEPTH,
    PROFILE,
    NO_SURFACE,
    SEABED,
    DENSITY,
    RECEIVER,
    IMPEDANCE,
    RESISTIVITY,
    HUMIDITY,
    ANGLE,
    GAP,
    NAME,
    WIND,
    LINING,
    SCALAR;

    private String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** From what follows the word intended. */
    public static Slip named(@Nullable Object given) {
        List<String> words = Stream.of(values()).map(Slip::word).toList();
        if (!words.contains(String.valueOf(given))) {
            throw Values.mistake("what is intended", "one of '" + String.join("', '", words) + "'", given);
        }
        return values()[words.indexOf(String.valueOf(given))];
    }

    /** With how to say it on purpose; or nothing, if the script has. */
    public Optional<String> warning(Setup setup, String cause) {
        return setup.intended().contains(this)
                ? Optional.empty()
                : Optional.of(cause + ". If it is meant, first say: intended '" + word() + "'");
    }
}
