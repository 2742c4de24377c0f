package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.value.Point;

/** Finds two columns of numbers in a text, among titles, notes and other columns. What is in doubt names its line. */
public final class NumberColumns {
    public static final int MOST_ROWS = 100_000;
    public static final int MOST_BYTES = 20_000_000;

    private static final int MOST_NOTES = 20;
    private static final LengthUnit METRE = new LengthUnit("m");
    private static final Pattern WHOLE = Pattern.compile("[-+−]?\\d+");

    /** The headings of the two columns: patterns for a word in lower case, the most telling first. */
    public record ColumnNames(List<String> first, List<String> second) {}

    /** The numbers of a row, and whether both are written with no decimal mark. */
    public record Pair(int line, double first, double second, boolean whole) {
        public Point point() {
            return new Point(first, second);
        }
    }

    /**
     * Rows with nothing between them.
     *
     * @param caption the text and comments since the block before
     * @param textLine the first line of that text which is no comment, or zero
     * @param headings of the two columns, in lower case and without units; empty where there are none
     * @param units of the two columns as they now are
     */
    public record RowBlock(
            List<Pair> pairs, String caption, int textLine, List<String> headings, List<LengthUnit> units) {
        public int line() {
            return pairs.get(0).line();
        }
    }

    private final SourceFile source;
    private final ColumnNames names;
    private final List<Header> headers = new ArrayList<>();
    private final List<RowBlock> blocks = new ArrayList<>();

    /** What has come since the last pair. */
    private final List<TextRow> between = new ArrayList<>();

    private NumberColumns(SourceFile source, ColumnNames names) {
        this.source = source;
        this.names = names;
    }

    /** The blocks in the order of the file. There is at least one. Lengths in two different units become metres. */
    public static List<RowBlock> read(String text, SourceFile source, ColumnNames names) {
        List<RowBlock> blocks = new NumberColumns(source, names).read(TextRow.all(text, source.name(), MOST_ROWS));
        if (blocks.isEmpty()) {
            throw new IllegalArgumentException(
                    source.name() + " has no rows of coordinates: expected two numbers a line");
        } else if (blocks.stream().mapToInt(block -> block.pairs().size()).sum() > MOST_ROWS) {
            throw tooMany(source.name());
        }
        return blocks;
    }

    public static IllegalArgumentException tooMany(String name) {
        return new IllegalArgumentException(name + " has more than " + MOST_ROWS + " points: thin it out");
    }

    private List<RowBlock> read(List<TextRow> rows) {
        int from = 0;
        for (int k = 0; k < rows.size(); k++) {
            Header header = Header.of(rows.get(k));
            if (namesColumns(header)) {
                table(rows.subList(from, k), headers.isEmpty() && blocks.isEmpty());
                // Only the last few can be meant, and a file may have thousands of comments.
                headers.subList(0, Math.max(0, headers.size() - 8)).clear();
                headers.add(header);
                from = k;
            }
        }
        table(rows.subList(from, rows.size()), false);
        return blocks;
    }

    private boolean namesColumns(Header header) {
        if (header.names().size() < 2) {
            return false;
        }
        boolean first = !header.columns(names.first()).isEmpty();
        boolean second = !header.columns(names.second()).isEmpty();
        boolean plainPair =
                header.names().size() == 2 && header.names().stream().noneMatch(name -> name.contains(" "));
        // Two words may be a title, such as "Profile X", so one name alone does not turn the columns round.
        boolean inOrder = header.columns(first ? names.first() : names.second()).equals(List.of(first ? 0 : 1));
        return (first && second) || ((first || second) && plainPair && (inOrder || header.delimited()));
    }

    /** The rows from one header to the next. Before the first, a row or two of numbers are facts about the file. */
    private void table(List<TextRow> rows, boolean preamble) {
        List<TextRow> numeric =
                rows.stream().filter(row -> row.numbers().cardinality() >= 2).toList();
        if (numeric.isEmpty()
                || (preamble
                        && numeric.stream().filter(row -> !row.isLabelled()).count() == 0)) {
            between.addAll(rows);
            return;
        }
        ColumnLayout layout = ColumnLayout.of(numeric, headers, names, source);
        List<TextRow> data =
                new ArrayList<>(numeric.stream().filter(layout.holdsPair()).toList());
        if (data.isEmpty()) {
            between.addAll(rows);
            return;
        }
        List<Pair> pairs = pairs(data, layout);
        TableMargins margins = trim(data, pairs, layout);
        Set<TextRow> groupStarts = layout.groupStarts(data);
        int spacing = usualSpacing(data), next = 0;
        for (TextRow row : rows) {
            if (next == data.size() || !row.equals(data.get(next))) {
                between.add(row);
                continue;
            }
            List<TextRow> text = textBetween();
            if (!text.isEmpty()) {
                margins.check(text.get(text.size() - 1), row);
                if (next > 0) {
                    margins.check(text.get(0), data.get(next - 1));
                }
            }
            if (next == 0 || groupStarts.contains(row) || isBreak(spacing)) {
                startBlock(text, layout);
            }
            between.clear();
            blocks.get(blocks.size() - 1).pairs().add(pairs.get(next++));
        }
        textBetween().stream().limit(1).forEach(note -> margins.check(note, data.get(data.size() - 1)));
    }

    private List<Pair> pairs(List<TextRow> data, ColumnLayout layout) {
        List<String> cells = data.stream()
                .flatMap(row -> Stream.of(row.cell(layout.first()), row.cell(layout.second())))
                .toList();
        Numerals numerals = new Numerals(cells);
        double[] factors = factors(layout);
        List<Pair> pairs = new ArrayList<>();
        for (TextRow row : data) {
            String a = row.cell(layout.first()), b = row.cell(layout.second()), place = source.place(row.line());
            double first = numerals.value(a, place), second = numerals.value(b, place);
            if (!Double.isFinite(first + second)) {
                throw source.error(row.line(), "a coordinate is too large");
            }
            boolean whole = WHOLE.matcher(a).matches() && WHOLE.matcher(b).matches();
            pairs.add(new Pair(row.line(), first * factors[0], second * factors[1], whole));
        }
        numerals.judge(data, List.of(layout.first(), layout.second()), source);
        return pairs;
    }

    private double[] factors(ColumnLayout layout) {
        List<LengthUnit> units = namedUnits(layout);
        if (!differ(units)) {
            return new double[] {1, 1};
        }
        int line = Objects.requireNonNull(layout.header()).line();

        units.get(0).requireUnambiguous(units.get(1).metres(), source, line);
        units.get(1).requireUnambiguous(units.get(0).metres(), source, line);
        source.warn(line, "the two columns have different units, so both were turned into metres");
        return new double[] {units.get(0).metres(), units.get(1).metres()};
    }

    private static List<LengthUnit> namedUnits(ColumnLayout layout) {
        Header header = layout.header();
        return header == null
                ? List.of(LengthUnit.NONE, LengthUnit.NONE)
                : List.of(header.unit(layout.first() - layout.shift()), header.unit(layout.second() - layout.shift()));
    }

    private static boolean differ(List<LengthUnit> units) {
        double first = units.get(0).metres(), second = units.get(1).metres();
        return first > 0 && second > 0 && first != second;
    }

    /** Takes away the notes at either end that start with two numbers. */
    private TableMargins trim(List<TextRow> data, List<Pair> pairs, ColumnLayout layout) {
        int spacing = usualSpacing(data);
        for (int notes = 0; notes < MOST_NOTES && data.size() > 2; notes++) {
            int last = data.size() - 1;
            boolean atEnd = isNote(data.get(last), data.get(last - 1), layout, spacing)
                    || isFarLabel(data.get(last), pairs.get(last), pairs.subList(0, last), layout);
            boolean atStart = isNote(data.get(0), data.get(1), layout, spacing)
                    || isFarLabel(data.get(0), pairs.get(0), pairs.subList(1, last + 1), layout);
            if (!atEnd && !atStart) {
                break;
            }
            data.remove(atEnd ? last : 0);
            pairs.remove(atEnd ? last : 0);
        }
        return new TableMargins(pairs, source);
    }

    private static boolean hasOwnWords(TextRow row, ColumnLayout layout) {
        return row.cells().size() > layout.width() && row.separator() == ' ';
    }

    /** A point's label is a word or two, and its row stands by the others. */
    private static boolean isNote(TextRow row, TextRow inner, ColumnLayout layout, int spacing) {
        return hasOwnWords(row, layout)
                && (row.cells().size() > layout.width() + 2 || Math.abs(row.line() - inner.line()) > spacing + 1);
    }

    private boolean isFarLabel(TextRow row, Pair pair, List<Pair> others, ColumnLayout layout) {
        return hasOwnWords(row, layout) && !new TableMargins(others, source).isNear(pair.first(), pair.second());
    }

    /** How many lines most rows have between them. Some files have a blank line after each. */
    private static int usualSpacing(List<TextRow> data) {
        int[] gaps = new int[Math.max(1, data.size() - 1)];
        for (int k = 1; k < data.size(); k++) {
            gaps[k - 1] = Math.max(0, data.get(k).line() - data.get(k - 1).line() - 1);
        }
        Arrays.sort(gaps);
        return gaps[(gaps.length - 1) / 2];
    }

    private boolean isBreak(int spacing) {
        return !textBetween().isEmpty()
                || between.stream().filter(row -> !isPointLeftOut(row)).count() > spacing;
    }

    private static boolean isPointLeftOut(TextRow row) {
        return row.comment().matches("[#%!/\\s]+[-+.\\d]+[\\s,;]+[-+.\\d].*");
    }

    private List<TextRow> textBetween() {
        return between.stream()
                .filter(row -> !row.cells().isEmpty() && !row.isRule())
                .toList();
    }

    private void startBlock(List<TextRow> text, ColumnLayout layout) {
        StringBuilder caption = new StringBuilder();
        between.forEach(row -> caption.append(row.text()).append(row.comment()).append('\n'));
        if (layout.header() == null) {
            warnOfUnusedHeader(caption.toString());
        }
        blocks.add(new RowBlock(
                new ArrayList<>(),
                caption.toString().strip(),
                text.isEmpty() ? 0 : text.get(0).line(),
                List.of(
                        heading(layout.header(), layout.first() - layout.shift()),
                        heading(layout.header(), layout.second() - layout.shift())),
                differ(namedUnits(layout)) ? List.of(METRE, METRE) : namedUnits(layout)));
    }

    private void warnOfUnusedHeader(String caption) {
        String first = String.join("|", names.first()), second = String.join("|", names.second());
        String last = caption.strip().substring(caption.strip().lastIndexOf('\n') + 1);
        if (last.length() < 200
                && last.matches("(?i)(?!.*\\b(" + first + ")\\b.*\\b(" + second + ")\\b).*\\b(" + second + ")\\b.*\\b("
                        + first + ")\\b.*")) {
            source.warn(0, "'" + last + "' does not fit the columns as a header, so they were read in their order");
        }
    }

    private static String heading(@Nullable Header header, int column) {
        return header == null ? "" : header.names().get(column);
    }
}
