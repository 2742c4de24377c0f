package org.stratawave.script.internal.columns;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A quantity that is wanted of a table.
 *
 * @param names patterns for a {@link ColumnHeading#key}, the most telling first
 * @param vague one for names that other quantities have too
 */
record ColumnRole(String label, Set<ColumnUnit.Measure> measures, List<String> names, String vague) {
    private static final Set<ColumnUnit.Measure> LENGTH = Set.of(ColumnUnit.Measure.LENGTH);
    private static final String DEPTH = "depths?|dep|tiefe|profondeur", HEIGHT = "heights?|alt(itude)?|ele(v(ation)?)?";

    static final ColumnRole LEVEL = new ColumnRole(
            "depth or height",
            Set.of(ColumnUnit.Measure.LENGTH, ColumnUnit.Measure.PRESSURE),
            List.of(DEPTH, HEIGHT, "y", "z", "pres(s(ure)?)?|ctdprs"),
            "h");
    static final ColumnRole SPEED = new ColumnRole(
            "sound speed",
            Set.of(ColumnUnit.Measure.SPEED),
            List.of(
                    "(sound|effective) ?(speed|vel(ocity)?)|speed of sound|celerity|schallgeschwindigkeit|ssp?|svp?|svel|sos",
                    "c|cp|c ?eff"),
            "speeds?|vel(ocity)?|vp?");
    static final ColumnRole INDEX = new ColumnRole(
            "refractive index",
            Set.of(ColumnUnit.Measure.NUMBER),
            List.of("refractive ?index|index of refraction|ri", "n"),
            "index");
    static final ColumnRole SQUARE = new ColumnRole(
            "k²",
            Set.of(ColumnUnit.Measure.INVERSE_SQUARE, ColumnUnit.Measure.NUMBER),
            List.of("k ?[2²]|k squared"),
            "");
    static final ColumnRole DISTANCE = new ColumnRole(
            "distance", LENGTH, List.of("dist(ance)?|range|chainage", "x|r|east(ing)?", "station|offset"), "s");
    static final ColumnRole NORTHING = new ColumnRole("northing", LENGTH, List.of("y|north(ing)?"), "");
    static final ColumnRole ELEVATION =
            new ColumnRole("elevation", LENGTH, List.of(HEIGHT, DEPTH, "z", "y", "level"), "h");

    static final ColumnRole TEMPERATURE =
            new ColumnRole("temperature", Set.of(ColumnUnit.Measure.NUMBER), List.of(), "");
    static final ColumnRole SALINITY = new ColumnRole("salinity", Set.of(ColumnUnit.Measure.NUMBER), List.of(), "");
    static final ColumnRole TIME = new ColumnRole("time", Set.of(ColumnUnit.Measure.NUMBER), List.of(), "");
    static final ColumnRole SIGNAL = new ColumnRole("signal", Set.of(ColumnUnit.Measure.NUMBER), List.of(), "");
    static final ColumnRole FREQUENCY = new ColumnRole(
            "frequency", Set.of(ColumnUnit.Measure.NUMBER), List.of("freq(uency)?|frequenz|f|k?hz|band"), "");
    static final ColumnRole RESISTANCE = new ColumnRole(
            "real part", Set.of(ColumnUnit.Measure.NUMBER), List.of("re(al)? ?z?|z ?r(e|eal)?|resistance|r"), "");
    static final ColumnRole REACTANCE = new ColumnRole(
            "imaginary part",
            Set.of(ColumnUnit.Measure.NUMBER),
            List.of("im(ag(inary)?)? ?z?|z ?i(m|mag)?|reactance|x"),
            "");

    private static final Pattern OTHER = Pattern.compile(
            "t|.*(wind|current|temp|salin|conduct|humid|densi|error|uncert|\\bstd|\\bsd\\b|gradient|descent|\\btime|\\blat|\\blon).*");

    /** How well a heading names it: 0 is best, and the greatest is a vague name. Empty if it does not. */
    OptionalInt rank(ColumnHeading heading) {
        String key = heading.key();
        if (OTHER.matcher(key).matches()
                || ColumnUnit.within(heading.unit())
                        .filter(unit -> !measures.contains(unit.measure()))
                        .isPresent()) {
            return OptionalInt.empty();
        }
        for (int k = 0; k <= names.size(); k++) {
            String pattern = "(" + (k < names.size() ? names.get(k) : vague) + ")";
            if (!key.isEmpty() && key.matches(pattern)) {
                return OptionalInt.of(2 * k);
            } else if (!pattern.equals("()")
                    && key.matches("(\\S+ )?" + pattern + "( \\S+){0,2}")
                    && key.split(" ", -1).length <= 4) {
                return OptionalInt.of(2 * k + 1);
            }
        }
        return OptionalInt.empty();
    }

    /** Tells the headings that name any of some quantities. */
    static Predicate<ColumnHeading> namesAny(List<ColumnRole> roles) {
        return heading -> roles.stream().anyMatch(role -> role.rank(heading).isPresent());
    }

    boolean isVague(ColumnHeading heading) {
        return rank(heading).orElse(0) >= 2 * names.size();
    }

    /** Whether a heading says that its column is something else. */
    boolean excludes(ColumnHeading heading) {
        return OTHER.matcher(heading.key()).matches()
                || (rank(heading).isEmpty() && heading.key().matches(".*pres(s.*)?"));
    }

    static boolean isDepth(ColumnHeading heading) {
        return heading.key().matches(".*\\b(" + DEPTH + "|pres(s(ure)?)?|ctdprs)\\b.*");
    }

    static boolean isHeight(ColumnHeading heading) {
        return heading.key().matches(".*\\b(" + HEIGHT + ")\\b.*|y");
    }
}
