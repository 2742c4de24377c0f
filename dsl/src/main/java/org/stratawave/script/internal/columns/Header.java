package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row or comment that may name the columns under it. Names are in lower case, and without their units. */
record Header(int line, List<String> names, List<String> units, boolean delimited) {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)\\s*+[(\\[]([^)\\]]*+)[)\\]]|(?:_|\\s*+/\\s*+|\\s++in\\s++)([kcmµμun]?m|n?mi|ft|feet|met(?:re|er)s)\\b");

    private static final Pattern VALUE = Pattern.compile("[=:]\\s*+[-+−.]?\\d");

    /** Keeps a unit with its name while the line is cut at blanks. */
    private static final String TIE = "\u0001";

    /** It has no names if the row has a number, or is too long to be a header. */
    static Header of(TextRow row) {
        String given = row.textOrComment();
        if (!row.numbers().isEmpty()
                || given.length() > 1000
                || VALUE.matcher(given).find()) {
            return new Header(row.line(), List.of(), List.of(), false);
        }
        String text = UNIT.matcher(
                        given.replaceFirst("^[^,;\t]*[:=]\\s*(?=\\S)", "").replaceFirst("^[(\\[](.*)[)\\]]$", "$1"))
                .replaceAll(unit -> TIE
                        + Matcher.quoteReplacement(
                                unit.group(unit.group(1) == null ? 2 : 1).replaceAll("[\\s,;]", "")))
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[-_ ]?(?<=\\S.?)(coord\\w*|koord\\w*|values?|axis)\\b", "");
        char separator = ' ';
        for (char mark : new char[] {',', '|', ';'}) {
            separator = text.indexOf(mark) >= 0 && !text.strip().contains("\t") ? mark : separator;
        }
        // Columns that are lined up may have blanks in their names.
        List<String> cells = TextRow.split(separator == ' ' ? text.strip().replaceAll("  +", "\t") : text, separator);
        if (separator == ' ' && cells.stream().allMatch(cell -> cell.matches("\\S+(\\s\\w)*+"))) {
            cells = TextRow.split(text.replace('\t', ' '), ' ');
        }
        List<String> names = new ArrayList<>(), units = new ArrayList<>();
        for (String cell : cells) {
            String[] parts = cell.split(TIE, -1);
            names.add(parts[0].strip());
            units.add(parts.length > 1 ? parts[1].strip() : "");
        }
        return new Header(row.line(), names, units, separator != ' ' || given.contains("\t"));
    }

    /** The columns that best match the first of the patterns that any does: by the whole name, or by one of its words. */
    List<Integer> columns(List<String> patterns) {
        for (String pattern : patterns) {
            Pattern wanted = Pattern.compile(pattern);
            for (int most = 1; most <= 2; most++) {
                int words = most;
                List<Integer> found = IntStream.range(0, names.size())
                        .filter(k -> matches(names.get(k), wanted, words))
                        .boxed()
                        .toList();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }

    private static boolean matches(String name, Pattern wanted, int mostWords) {
        List<String> words = Arrays.stream(name.split("\\P{L}+"))
                .filter(word -> !word.isEmpty())
                .toList();
        return mostWords == 1
                ? wanted.matcher(name).matches()
                : words.size() <= mostWords && words.stream().anyMatch(wanted.asMatchPredicate());
    }

    LengthUnit unit(int column) {
        return new LengthUnit(units.get(column));
    }
}
