package org.stratawave.script.internal.picture;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes any text fit to be drawn, and to stand in XML. */
final class Captions {
    /** Controls, halves of surrogate pairs, and the two code points that XML forbids besides. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    private Captions() {}

    /** What has no glyph is shown as it is typed in a script, so that a stray '\beta' can be recognised. */
    static String lines(String text) {
        return UNPRINTABLE
                .matcher(text.replaceAll("\\r\\n?", "\n"))
                .replaceAll(found -> Matcher.quoteReplacement(typed(found)));
    }

    /** For an axis or a legend, which has room for no second line. */
    static String oneLine(String text) {
        return lines(text).replace('\n', ' ');
    }

    private static String typed(MatchResult found) {
        char unprintable = found.group().charAt(0);
        return switch (unprintable) {
            case '\t' -> " ";
            case '\b' -> "\\b";
            case '\f' -> "\\f";
            default -> String.format("\\u%04x", (int) unprintable);
        };
    }
}
