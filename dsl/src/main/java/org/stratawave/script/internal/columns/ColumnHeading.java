package org.stratawave.script.internal.columns;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The name of a column, and its unit as it is written. Either may be empty.
 *
 * @param code what an instrument calls it, as in `depSM: Depth`
 */
record ColumnHeading(int line, String name, String code, String unit) {
    static final ColumnHeading NONE = new ColumnHeading(0, "", "", "");

    private static final Pattern CODE = Pattern.compile("([\\w/-]+):\\s*(\\p{L}.*)");
    private static final Pattern BRACKETS = Pattern.compile("(.*?)\\s*[(\\[（［]([^)\\]）］]*)[)\\]）］](.*)");
    private static final Pattern BEFORE_UNIT =
            Pattern.compile("\\s+in\\s+|_in_|\\s*[,/_:]\\s*|\\s+|(?<=\\p{Ll})(?=\\p{Lu})");

    static ColumnHeading of(int line, String given) {
        String text = given.strip().replaceAll("^['\"]|['\"]$", "");
        Matcher coded = CODE.matcher(text);
        String code = coded.matches() && !ColumnUnit.isNamedBy(coded.group(2)) ? coded.group(1) : "";
        text = code.isEmpty() ? text : coded.group(2);
        Matcher bracketed = BRACKETS.matcher(text);
        if (bracketed.matches()) {
            // As in "Depth (z) [m]".
            ColumnHeading rest = of(line, bracketed.group(1) + " " + bracketed.group(3));
            return new ColumnHeading(
                    line,
                    rest.name,
                    code,
                    rest.unit.isEmpty() ? bracketed.group(2).strip() : rest.unit);
        }
        for (Matcher cut = BEFORE_UNIT.matcher(text); cut.find(); ) {
            String rest = text.substring(cut.end());
            if (cut.start() > 0
                    && (ColumnUnit.isNamedBy(rest) || (cut.group().isBlank() && rest.matches("\\p{L}+/\\p{L}+")))) {
                return new ColumnHeading(line, text.substring(0, cut.start()), code, rest);
            }
        }
        return new ColumnHeading(line, text, code, "");
    }

    ColumnHeading withUnit(int at, String other) {
        return new ColumnHeading(at, name, code, other);
    }

    /** The name's words, in lower case and with single blanks. */
    String key() {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .replaceAll("(?<=\\S) ?(coord\\w*|koord\\w*|values?|axis)\\b", "")
                .strip();
    }

    /** Whether a script could mean it by some text. */
    boolean isCalled(String text) {
        return !text.isBlank()
                && (code.equalsIgnoreCase(text) || key().equals(of(0, text).key()));
    }
}
