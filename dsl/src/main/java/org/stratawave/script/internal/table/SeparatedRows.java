package org.stratawave.script.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.columns.Numerals;
import org.stratawave.script.internal.file.SourceFile;

/**
 * The rows of a text that are not empty, as cut by one separator.
 *
 * @param header which row names the columns, or −1 if none can
 */
record SeparatedRows(char separator, List<SplitLine> lines, int header) {
    private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
    private static final Pattern SPACE = Pattern.compile("[\u00a0\u202f\u3000]");
    private static final Pattern INVISIBLE = Pattern.compile("[\u200b\u200e\u200f\u2060\ufeff\u00ad]");

    /** A header is looked for in so many rows. */
    private static final int TITLES = 50;

    /** Without empty cells at its end. */
    record SplitLine(int number, List<String> cells, boolean afterBlank) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean hasNumber() {
            return cells.stream().anyMatch(Numerals::isNumber);
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** Columns at the left may have no name: an index, or a margin. */
        boolean canBeHeader() {
            return cells.stream().dropWhile(SeparatedRows::isUnnamed).allMatch(SeparatedRows::isName)
                    && !isUnnamed(cells.get(cells.size() - 1));
        }
    }

    static boolean isName(String heading) {
        return NAME.matcher(heading).matches();
    }

    static boolean isUnnamed(String heading) {
        return heading.isEmpty() || heading.matches("#|Unnamed: \\d+|\\.\\.\\.1");
    }

    /** By the separator that the file announces, or else the one that gives the widest header. */
    static SeparatedRows of(String given, SourceFile source) {
        String first = given.strip().lines().findFirst().orElse("");
        boolean announced = first.matches("\"?sep=[^\"]\"?[,;\t]*");
        String text = announced ? given.replaceFirst(Pattern.quote(first), "") : given;
        SeparatedRows best = null;
        Exception failure = null;
        for (char separator : (announced ? first.substring(first.indexOf('=') + 1, first.indexOf('=') + 2) : "\t;,| ")
                .toCharArray()) {
            try {
                List<SplitLine> lines = lines(text, separator);
                SeparatedRows sheet = new SeparatedRows(separator, lines, header(lines, separator));
                best = best == null || sheet.isBetterThan(best) ? sheet : best;
            } catch (IOException | UncheckedIOException fault) {
                // Quoted cells are faults under any separator but the right one.
                boolean likely = separator != ' ' && first.indexOf(separator) >= 0;
                failure = failure == null || likely ? fault : failure;
            }
        }
        if (failure != null && (best == null || (best.header < 0 && best.width() < 2))) {
            throw source.error(0, "this is not valid CSV: " + failure.getMessage());
        }
        return Objects.requireNonNull(best);
    }

    private boolean isBetterThan(SeparatedRows other) {
        if (header < 0) {
            return other.header < 0 && separator != ' ' && width() > other.width();
        }
        if (other.header < 0) {
            return separator != ' ' || other.width() < 2 || width() > other.width();
        }
        // The blanks in a column of text separate nothing.
        return width() > other.width()
                && (separator != ' ' || (lines.get(header + 1).hasNumber() && header <= other.header));
    }

    /** Of the header; or, with none, of the widest of the first rows that has no number. */
    int width() {
        SplitLine line = likeliestHeader();
        return line == null ? 0 : line.cells.size();
    }

    @Nullable
    SplitLine likeliestHeader() {
        return header >= 0
                ? lines.get(header)
                : lines.stream()
                        .limit(TITLES)
                        .takeWhile(line -> !line.hasNumber())
                        .reduce((a, b) -> b.cells.size() > a.cells.size() ? b : a)
                        .orElse(lines.isEmpty() ? null : lines.get(0));
    }

    private static List<SplitLine> lines(String text, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .get();
        List<SplitLine> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            boolean afterBlank = false;
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>();
                record.forEach(
                        cell -> cells.add(SPACE.matcher(INVISIBLE.matcher(cell).replaceAll(""))
                                .replaceAll(" ")
                                .strip()));
                cells.removeIf(cell -> separator == ' ' && cell.isEmpty());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    lines.add(new SplitLine((int) parser.getCurrentLineNumber(), cells, afterBlank));
                }
                afterBlank = cells.isEmpty();
            }
        }
        return lines;
    }

    /** The first row of names, unless a later one is wider, or stands apart over numbers with only titles above. */
    private static int header(List<SplitLine> lines, char separator) {
        int found = -1;
        for (int k = 0; k < Math.min(TITLES, lines.size()); k++) {
            SplitLine line = lines.get(k);
            List<SplitLine> below = lines.subList(k + 1, lines.size());
            boolean overNumbers = !below.isEmpty() && below.get(0).hasNumber();
            if (line.canBeHeader() && suits(line, below, separator)) {
                boolean aboveAreNarrow = lines.subList(0, k).stream()
                        .allMatch(title -> title.filled() < line.filled()
                                || title.filled() == 1
                                || title.cell(0).startsWith("#"));
                boolean wider = found >= 0
                        && line.filled() > lines.get(found).filled()
                        && (lines.get(found).filled() == 1 || (k == found + 1 && overNumbers));
                boolean apart =
                        line.afterBlank && overNumbers && (found < 0 || !line.cells.equals(lines.get(found).cells));
                if (found < 0
                        ? aboveAreNarrow || overNumbers
                        : wider || (apart && below.stream().allMatch(SplitLine::hasNumber))) {
                    found = k;
                }
            } else if (Numerals.isNumber(line.cell(0)) && (found >= 0 || line.filled() > 1)) {
                break;
            }
        }
        return found;
    }

    /** One name heads only rows of one cell, and blanks separate only where no cell is missing. */
    private static boolean suits(SplitLine header, List<SplitLine> below, char separator) {
        int width = header.cells.size();
        if (separator == ' ') {
            return width > 1
                    && !below.isEmpty()
                    && below.stream()
                            .allMatch(line ->
                                    line.cells.size() == below.get(0).cells.size())
                    && List.of(width, width + 1).contains(below.get(0).cells.size());
        }
        return width > 1
                || below.stream().allMatch(line -> line.cells.size() == 1)
                || (separator == '\t'
                        && below.stream()
                                .allMatch(line ->
                                        line.cells.size() == 2 && line.cell(0).matches("\\d+")));
    }
}
