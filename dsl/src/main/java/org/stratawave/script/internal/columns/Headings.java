package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the names and units of a table's columns in the lines above it, in whatever form they stand there. */
final class Headings {
    /** As in Sea-Bird's `name 0 = …`, and Sippican's `Field1 : …`. */
    private static final Pattern NUMBERED =
            Pattern.compile("(?i)(?:name|field|col(?:umn)?)[ _#]*(\\d{1,3})\\s*[-=:.)]\\s*(.+)");

    private static final Pattern PHRASE = Pattern.compile(
            "(?i)(sound|effective|wind) (?=speed|vel)|speed (?=of sound)|(?<=speed )of (?=sound)|refractive (?=index)");
    private static final List<String> SEPARATORS = List.of("\t", ";", "\\|", ",", "\\s+-\\s+", "\\s{2,}", "\\s+");

    /** Stands for a blank or a separator that is within one cell. */
    private static final char TIE = '\u0001';

    /** So many lines above the table are tried. */
    private static final int MOST = 400;

    private final List<TextRow> above;
    private final TextRow sample;
    private final Predicate<ColumnHeading> wanted;

    /** The sample is a usual row of the table. The test tells the headings of quantities that are sought. */
    Headings(List<TextRow> preamble, TextRow sample, Predicate<ColumnHeading> wanted) {
        above = preamble.subList(Math.max(0, preamble.size() - MOST), preamble.size()).stream()
                .filter(row -> !text(row).matches("[-=_*#+|:\\s]*|\\*END\\*"))
                .toList();
        this.sample = sample;
        this.wanted = wanted;
    }

    /** Without the marks of a comment. */
    static String text(TextRow row) {
        return (row.text() + (row.cells().isEmpty() ? row.comment() : ""))
                .replaceFirst("^[#%!/*\\s]+", "")
                .strip();
    }

    /** One for each column, or none. */
    List<ColumnHeading> find() {
        return numbered()
                .or(this::inRow)
                .or(this::oneToALine)
                .or(this::unitsAlone)
                .orElse(List.of());
    }

    private Optional<List<ColumnHeading>> numbered() {
        Map<Integer, ColumnHeading> found = new TreeMap<>();
        for (TextRow row : above) {
            Matcher line = NUMBERED.matcher(text(row) + (row.cells().isEmpty() ? "" : row.comment()));
            if (line.matches()) {
                found.put(Integer.valueOf(line.group(1)), ColumnHeading.of(row.line(), line.group(2)));
            }
        }
        return Optional.of(List.copyOf(found.values()))
                .filter(all -> all.size() == sample.cells().size());
    }

    private Optional<List<ColumnHeading>> oneToALine() {
        int width = sample.cells().size();
        return Optional.of(above.subList(Math.max(0, above.size() - width), above.size()).stream()
                        .map(row -> ColumnHeading.of(row.line(), text(row)))
                        .toList())
                .filter(all ->
                        all.size() == width && all.stream().filter(wanted).count() >= 2);
    }

    /** The nearest row of names, with the row of units that may be beside it. */
    private Optional<List<ColumnHeading>> inRow() {
        for (int k = above.size() - 1; k >= 0; k--) {
            TextRow row = above.get(k);
            boolean last = k == above.size() - 1
                    || (k == above.size() - 2 && !units(above.get(k + 1), 0).isEmpty());
            Optional<List<ColumnHeading>> names = units(row, 0).isEmpty() ? names(row, last) : Optional.empty();
            if (names.isPresent()) {
                int count = names.get().size();
                List<ColumnHeading> units = k + 1 < above.size() ? units(above.get(k + 1), count) : List.of();
                return Optional.of(aligned(
                        withUnits(names.get(), units.isEmpty() && k > 0 ? units(above.get(k - 1), count) : units)));
            }
        }
        return Optional.empty();
    }

    private Optional<List<ColumnHeading>> unitsAlone() {
        return above.isEmpty()
                ? Optional.empty()
                : Optional.of(units(above.get(above.size() - 1), sample.cells().size()))
                        .filter(units -> !units.isEmpty());
    }

    private static List<ColumnHeading> withUnits(List<ColumnHeading> names, List<ColumnHeading> units) {
        return IntStream.range(0, names.size())
                .mapToObj(k -> k < units.size()
                                && names.get(k).unit().isEmpty()
                                && !units.get(k).unit().isEmpty()
                        ? names.get(k)
                                .withUnit(units.get(k).line(), units.get(k).unit())
                        : names.get(k))
                .toList();
    }

    /** R and pandas put an index under no name. */
    private List<ColumnHeading> aligned(List<ColumnHeading> names) {
        return hasIndex(names.size())
                ? Stream.concat(Stream.of(ColumnHeading.NONE), names.stream()).toList()
                : names;
    }

    private boolean hasIndex(int names) {
        return names == sample.cells().size() - 1
                && sample.numbers().get(names)
                && (!sample.numbers().get(0) || sample.cell(0).matches("\\d+"));
    }

    /** A title may be a few words too, so names that only blanks part must be those of two quantities, or of one beside the table. */
    Optional<List<ColumnHeading>> names(TextRow row, boolean besideTable) {
        String text = text(row)
                .replaceFirst("(?i)^(columns?|fields?|variables?|format)\\s*[:=]\\s*", "")
                .replaceFirst("^[(\\[]([^()\\[\\]]*)[)\\]]$", "$1");
        for (String separator :
                text.length() > 2000 || row.numbers().cardinality() > 1 ? List.<String>of() : SEPARATORS) {
            List<String> cells = cells(text, separator);
            List<ColumnHeading> all = cells.stream()
                    .map(cell -> ColumnHeading.of(row.line(), cell))
                    .toList();
            boolean delimited = !separator.startsWith("\\s"),
                    fits =
                            all.size() >= sample.numbers().length()
                                    ? delimited || all.size() <= sample.cells().size() + 1
                                    : hasIndex(all.size());
            long known = all.stream().filter(wanted).count();
            boolean
                    ownForm =
                            delimited
                                    && !row.cells().isEmpty()
                                    && row.numbers().isEmpty()
                                    && all.size() <= sample.cells().size(),
                    withUnit =
                            all.stream()
                                    .anyMatch(heading ->
                                            ColumnUnit.within(heading.unit()).isPresent());
            if (all.size() > 1
                    && fits
                    && (known >= 2
                            || (besideTable
                                    && (ownForm || (known == 1 && (delimited || withUnit || startsWell(all))))))) {
                return Optional.of(all);
            }
        }
        return Optional.empty();
    }

    private boolean startsWell(List<ColumnHeading> all) {
        return wanted.test(all.get(0)) || all.get(all.size() - 1).name().length() > 1;
    }

    /** A unit on its own belongs to the name before it. */
    private static List<String> cells(String text, String separator) {
        List<String> cells = new ArrayList<>();
        for (String cell : split(text, separator)) {
            boolean follows = !cells.isEmpty()
                    && !cells.get(cells.size() - 1).isBlank()
                    && (cell.matches("[(\\[].*|in|/")
                            || ColumnUnit.isNamedBy(cell)
                            || cells.get(cells.size() - 1).matches(".* (in|/)"));
            cells.add(follows ? cells.remove(cells.size() - 1) + " " + cell : cell);
        }
        return cells;
    }

    private static List<String> split(String text, String separator) {
        String tied = Pattern.compile("\"[^\"]*\"|\\([^)]*\\)|\\[[^\\]]*\\]|" + PHRASE.pattern())
                .matcher(text)
                .replaceAll(whole ->
                        Matcher.quoteReplacement(whole.group().replace(' ', TIE).replaceAll("[,;]", "\u0002")));
        return Stream.of(tied.split(separator, -1))
                .map(cell -> cell.replace(TIE, ' ')
                        .replace('\u0002', ',')
                        .replace("\"", "")
                        .strip())
                .toList();
    }

    /** Empty unless the row is one of units, for so many columns; or for any number, if that is zero. */
    private List<ColumnHeading> units(TextRow row, int count) {
        for (String separator : SEPARATORS) {
            List<String> cells = split(text(row), separator),
                    bare =
                            cells.stream()
                                    .map(cell -> cell.replaceFirst("^[(\\[](.*)[)\\]]$", "$1"))
                                    .toList();
            boolean fits = count == 0 ? cells.size() >= sample.numbers().cardinality() : cells.size() == count;
            boolean allUnits = bare.stream().anyMatch(ColumnUnit::isNamedBy)
                    || cells.stream().allMatch(cell -> cell.matches("[(\\[].*"));
            if (fits
                    && allUnits
                    && bare.stream()
                            .noneMatch(cell -> cell.matches(".*[:=]")
                                    || (cell.contains(" ") && !ColumnUnit.isNamedBy(cell) && cell.length() > 8))
                    && bare.stream()
                            .noneMatch(cell -> cell.length() > 1
                                    && !ColumnUnit.isNamedBy(cell)
                                    && wanted.test(ColumnHeading.of(0, cell)))
                    && (count > 0 || bare.stream().noneMatch(cell -> cell.matches("[rxyz]")))) {
                return bare.stream()
                        .map(unit -> ColumnHeading.NONE.withUnit(row.line(), unit))
                        .toList();
            }
        }
        return List.of();
    }
}
