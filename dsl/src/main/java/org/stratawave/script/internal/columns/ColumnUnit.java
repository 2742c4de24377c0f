package org.stratawave.script.internal.columns;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit as headers spell it: `ft`, `metres`, `m s-1`, `fps`, `db`. Libraries of units read standard codes, and few of these are.
 *
 * @param size in metres, metres a second or decibars
 */
record ColumnUnit(String name, Measure measure, double size) {
    private static final Pattern SPEED = Pattern.compile(
            "(.+?)(?:\\s*(?:/|_|\\bper\\b|_per_)\\s*(\\p{L}+)|[\\s.·*_]?(s|sec|h)\\s?\\^?[({]?[-−⁻][1¹][)}]?)");
    private static final Pattern DATUM =
            Pattern.compile("\\.?\\s*(a\\.?m?\\.?s\\.?l|b\\.?s\\.?[lf]|a\\.?[og]\\.?[dl]|nn)\\.?$");
    private static final Map<String, Double> SECONDS = Map.of(
            "s", 1d, "sec", 1d, "second", 1d, "seconds", 1d, "min", 60d, "h", 3600d, "hr", 3600d, "hour", 3600d, "ms",
            1e-3);
    private static final Map<String, Double> SPEEDS = Map.of(
            "mps",
            1d,
            "fps",
            0.3048,
            "kph",
            1 / 3.6,
            "mph",
            0.44704,
            "kn",
            1852 / 3600d,
            "kt",
            1852 / 3600d,
            "knots",
            1852 / 3600d);
    private static final Map<String, Double> PRESSURES =
            Map.of("db", 1d, "dbar", 1d, "decibar", 1d, "decibars", 1d, "bar", 10d, "kpa", 0.1, "mpa", 100d);
    private static final Pattern NUMBER = Pattern.compile("[-1]|riu|none|unitless|dimensionless");
    private static final Pattern INVERSE_SQUARE =
            Pattern.compile("(1|rad\\^?[2²])/\\p{L}+\\^?[2²]|\\p{L}+\\^?[-−⁻][2²]");

    /** What a unit measures. */
    enum Measure {
        LENGTH,
        SPEED,
        PRESSURE,
        NUMBER,
        INVERSE_SQUARE
    }

    /** From a unit alone. */
    static Optional<ColumnUnit> exactly(String given) {
        String name = given.strip(), text = name.toLowerCase(Locale.ROOT);
        double metres = new LengthUnit(DATUM.matcher(text).replaceFirst("").replaceAll("\\.$| ", "")).metres();
        Matcher speed = SPEED.matcher(text);
        if (metres > 0) {
            return Optional.of(new ColumnUnit(name, Measure.LENGTH, metres));
        } else if (speed.matches() && new LengthUnit(speed.group(1)).metres() > 0) {
            return Optional.ofNullable(SECONDS.get(speed.group(speed.group(2) != null ? 2 : 3)))
                    .map(seconds ->
                            new ColumnUnit(name, Measure.SPEED, new LengthUnit(speed.group(1)).metres() / seconds));
        } else if (NUMBER.matcher(text).matches()
                || INVERSE_SQUARE.matcher(text).matches()) {
            return Optional.of(
                    new ColumnUnit(name, NUMBER.matcher(text).matches() ? Measure.NUMBER : Measure.INVERSE_SQUARE, 1));
        }
        return Optional.ofNullable(SPEEDS.get(text))
                .map(size -> new ColumnUnit(name, Measure.SPEED, size))
                .or(() -> Optional.ofNullable(PRESSURES.get(text))
                        .map(size -> new ColumnUnit(name, Measure.PRESSURE, size)));
    }

    /** Also from one with a remark, as in `salt water, m` or `m above datum`. */
    static Optional<ColumnUnit> within(String given) {
        return exactly(given)
                .or(() -> Stream.of(given.split("[,;]", -1))
                        .flatMap(part -> exactly(part.strip()
                                        .replaceFirst("(?i)^in\\s+(?=\\S)", "")
                                        .replaceFirst(
                                                "(?i)\\s+(above|below|from|rel\\w*|re|positive|down|up|nav|msl|wgs).*",
                                                ""))
                                .stream())
                        .findFirst());
    }

    /** Whether a word is a unit, and not as likely a label or a count. */
    static boolean isNamedBy(String word) {
        return exactly(word).filter(unit -> unit.measure != Measure.NUMBER).isPresent() && !word.equalsIgnoreCase("in");
    }
}
