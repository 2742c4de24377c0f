package org.stratawave.script.internal.file;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Chooses a format by a file's name. */
public final class Extension {
    private Extension() {}

    /** The format that is named like the extension, in either case. */
    public static <T extends Enum<T>> T format(String file, T[] formats) {
        for (T format : formats) {
            if (file.toUpperCase(Locale.ROOT).endsWith("." + format.name())) {
                return format;
            }
        }
        String known = Arrays.stream(formats)
                .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        throw new IllegalArgumentException("the extension of '" + file + "' is not known: use one of " + known);
    }
}
