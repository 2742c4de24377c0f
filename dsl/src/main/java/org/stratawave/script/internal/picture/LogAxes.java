package org.stratawave.script.internal.picture;

import java.util.List;
import java.util.Locale;

/** Which axes of a chart are logarithmic. */
public enum LogAxes {
    X,
    Y,
    XY,
    NONE;

    /** As a script spells them. */
    public static final List<String> NAMES = List.of("x", "y", "xy", "none");

    public static LogAxes named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    boolean hasX() {
        return this == X || this == XY;
    }

    public boolean hasY() {
        return this == Y || this == XY;
    }
}
