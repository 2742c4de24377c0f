package org.stratawave.script.internal.file;

import java.util.Map;

/** A unit of length, by its name in lower case. That is empty if none was named. */
public record LengthUnit(String name) {
    public static final LengthUnit NONE = new LengthUnit("");

    /** By a pattern for the name. */
    private static final Map<String, Double> METRES = Map.ofEntries(
            Map.entry("km|kilomet(re|er)s?", 1e3),
            Map.entry("m|met(re|er)s?", 1.0),
            Map.entry("cm|centimet(re|er)s?", 1e-2),
            Map.entry("mm|millimet(re|er)s?", 1e-3),
            Map.entry("[uµμ]m|microns?|micromet(re|er)s?", 1e-6),
            Map.entry("nm|nanomet(re|er)s?", 1e-9),
            Map.entry("nmi|nauticalmiles?", 1852.0),
            Map.entry("mi|miles?", 1609.344),
            Map.entry("ftm|fathoms?", 1.8288),
            Map.entry("ft|feet", 0.3048),
            Map.entry("in|inch(es)?", 0.0254));

    /** Zero if it is no known length. */
    public double metres() {
        return METRES.entrySet().stream()
                .filter(unit -> name.matches(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findAny()
                .orElse(0);
    }

    /** What turns it into a unit of so many metres. It is 1 if either is not known; zero stands for that. */
    double factorTo(double unit, Source source, int line) {
        if (name.isEmpty() || unit == 0) {
            return 1;
        } else if (metres() == 0) {
            source.warn(line, "'" + name + "' is no known unit of length, so the numbers were taken as they stand");
            return 1;
        } else if (name.equals("nm") && unit > 0.1) {
            throw source.error(line, "'nm' may mean nautical miles or nanometres: write nmi, or nanometres");
        }
        return metres() / unit;
    }
}
