package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stratawave.script.internal.file.TextFile;

/**
 * A line of a text that holds columns of numbers, cut into cells.
 *
 * @param text the line without its comment
 * @param separator a blank for blanks and tabs
 * @param numbers which cells are numbers
 */
record TextRow(int line, String text, String comment, char separator, List<String> cells, BitSet numbers) {
    /** No row of coordinates is longer. */
    private static final int LONGEST = 2000;

    /** A spreadsheet's error, such as #VALUE!, starts no comment; nor does a mark in quotes, a label or a unit. */
    private static final Pattern QUOTED_OR_COMMENT =
            Pattern.compile("\"[^\"]*+\"|((?<!\\p{L})#(?![A-Z/0]++[!?]|N/A)|(?<![(\\[\\p{L}])%|(?<![A-Z]|/0)!|//)");

    /** A row of an array in a program, with what may stand before the first row and after the last. */
    private static final Pattern IN_BRACKETS = Pattern.compile(
            "(?:[\\w.]++\\s*+(?:=|<-)\\s*+)?(?:[\\w.]*+[\\[({][\\[({\\s]*+)?([-+−.,;\\deEdD\\s]++)[\\])},;\\s]*+");

    private static final Pattern BETWEEN_BRACKETS =
            Pattern.compile("(?<=\\d\\.?\\s?[\\])}])[,;\\s]{0,9}(?=[\\[({]\\s?[-+.\\d])");
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d)[\u00a0\u202f\u2009](?=\\d{3}(?!\\d))");
    private static final Pattern SPACE = Pattern.compile("[\u00a0\u202f\u2009\u3000]");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern MISSING =
            Pattern.compile("(?i)|[-–*?.]+|#[A-Z/0]+[!?]?|[-+]?nan|n/?a|null|none|missing");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+−]?\\d++,\\d++");

    /** A line with several points in brackets gives a row for each. */
    static List<TextRow> all(String text, String name, int most) {
        List<TextRow> rows = new ArrayList<>();
        int line = 0, filled = 0;
        for (String whole : (Iterable<String>) text.lines()::iterator) {
            line++;
            int cut = commentStart(whole);
            for (String part : BETWEEN_BRACKETS.split(whole.substring(0, cut), -1)) {
                TextRow row = of(line, part, whole.substring(cut));
                rows.add(row);
                filled += row.cells.isEmpty() ? 0 : 1;
            }
            if (filled > most + 1000 || rows.size() > 10 * most) {
                throw NumberColumns.tooMany(name);
            }
        }
        long commas = rows.stream()
                .filter(row -> row.run() >= 2 && row.separator == ',')
                .count();
        long others = rows.stream()
                .filter(row -> row.run() >= 2 && row.separator != ',')
                .count();
        rows.replaceAll(row -> row.inContext(commas >= others));
        return rows;
    }

    private static int commentStart(String line) {
        Matcher found = QUOTED_OR_COMMENT.matcher(line);
        while (found.find()) {
            if (found.group(1) != null) {
                return found.start();
            }
        }
        return line.length();
    }

    private static TextRow of(int line, String given, String comment) {
        String text = given.length() > LONGEST ? "…" : INVISIBLE.matcher(given).replaceAll("");
        text = text.contains("\t") ? GROUPING_SPACE.matcher(text).replaceAll("") : text;
        text = SPACE.matcher(text).replaceAll(" ").strip();
        Matcher bracketed = IN_BRACKETS.matcher(text);
        String bare = bracketed.matches() ? bracketed.group(1) : text;
        char separator = separator(bare);
        return of(line, text, comment, separator, split(bare, separator));
    }

    private static TextRow of(int line, String text, String comment, char separator, List<String> cells) {
        BitSet numbers = new BitSet();
        for (int k = 0; k < cells.size(); k++) {
            numbers.set(k, Numerals.isNumber(cells.get(k)));
        }
        return new TextRow(line, text, comment, separator, cells, numbers);
    }

    /** Alone, 8,5 is one number where commas do not separate, and 8% starts a note. */
    private TextRow inContext(boolean commasSeparate) {
        boolean decimal = !commasSeparate && DECIMAL_COMMA.matcher(text).matches();
        if (comment.startsWith("%") && (decimal || cells.size() == 1)) {
            return of(line, text + comment, "", ' ', List.of("%"));
        }
        return decimal ? of(line, text, comment, ' ', List.of(text)) : this;
    }

    /** A comma is decimal where something else separates the numbers. */
    private static char separator(String text) {
        for (char mark : new char[] {';', '|'}) {
            if (text.indexOf(mark) >= 0 && split(text, mark).size() > 1) {
                return mark;
            }
        }
        if (!text.contains(",")) {
            return ' ';
        }
        long byCommas = plainNumbers(split(text, ',')), byBlanks = plainNumbers(split(text, ' '));
        boolean spaced = text.contains(", ") || text.contains(" ,");
        return byCommas > byBlanks || (byCommas == byBlanks && !text.contains("\t") && (spaced || byBlanks < 2))
                ? ','
                : ' ';
    }

    private static long plainNumbers(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.endsWith(",") && TextFile.number(cell, true) != null)
                .count();
    }

    /** Without quotes, and without empty cells at the end. Between tabs, text may hold blanks. */
    static List<String> split(String text, char separator) {
        char mark = separator == ' ' && text.contains("\t") ? '\t' : separator;
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int k = 0; k <= text.length(); k++) {
            if (k == text.length() || (text.charAt(k) == mark && !quoted)) {
                add(cells, cell.toString().strip(), separator);
                cell.setLength(0);
            } else if (text.charAt(k) == '"') {
                quoted = !quoted;
            } else {
                cell.append(text.charAt(k));
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        // A list in a program ends each row with a mark of its own.
        if (cells.size() > 1) {
            cells.add(cells.remove(cells.size() - 1).replaceFirst("(?<=[\\d.])\\s*[,;]$", ""));
        }
        return cells;
    }

    private static void add(List<String> cells, String cell, char separator) {
        if (separator != ' ') {
            cells.add(cell);
        } else if (!cell.isEmpty()) {
            List<String> words = cell.contains(" ") ? Arrays.asList(BLANKS.split(cell)) : List.of(cell);
            cells.addAll(words.size() > 1 && plainNumbers(words) == words.size() ? words : List.of(cell));
        }
    }

    /** Between tabs an empty cell keeps its place, unless tabs only line the columns up. */
    TextRow withEmptyCells(String line) {
        List<String> all = Stream.of(line.split("\t", -1)).map(String::strip).toList();
        boolean gaps = separator == ' ' && all.size() > 2 && !numbers.isEmpty() && !line.startsWith("\t");
        return gaps && all.stream().filter(cell -> !cell.isEmpty()).toList().equals(cells) && all.size() > cells.size()
                ? of(this.line, text, comment, '\t', all)
                : this;
    }

    /** Where its first number is. */
    int offset() {
        return Math.max(0, numbers.nextSetBit(0));
    }

    /** How many numbers follow one another from the first. */
    int run() {
        return numbers.nextClearBit(offset()) - offset();
    }

    boolean isLabelled() {
        return numbers.cardinality() < cells.size();
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether a cell is blank, or holds a mark for no value. */
    boolean isMissing(int column) {
        return MISSING.matcher(cell(column)).matches();
    }

    /** Whether it is only brackets, or a line drawn across the table. */
    boolean isRule() {
        return text.matches("[\\[\\](){},;|\\s]*|[-=:|+\\s]{4,}");
    }

    /** Its text; or, if it is all comment, that without its marks. A header may be either. */
    String textOrComment() {
        return cells.isEmpty() ? comment.replaceFirst("^[#%!/\\s]+", "") : text;
    }
}
