package org.stratawave.script.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stratawave.script.internal.columns.Numerals;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.script.internal.table.SeparatedRows.SplitLine;

/** Reads a table of cases as spreadsheets, R and pandas save it: titles, a header, then one row a case. */
public final class CaseFile {
    private CaseFile() {}

    public static Table read(byte[] bytes, String name, Consumer<String> warnings) {
        SourceFile source = new SourceFile(name, warnings);
        String text = TextFile.decode(bytes, source);
        SeparatedRows sheet = SeparatedRows.of(text, source);
        SplitLine header = header(sheet, source);
        List<SplitLine> rows = sheet
                .lines()
                .subList(sheet.header() + 1, sheet.lines().size())
                .stream()
                .filter(line -> !isComment(line, header))
                .toList();
        if (rows.isEmpty()) {
            throw noCases(source);
        }
        List<String> headings = new ArrayList<>(header.cells());
        // With commas, one cell too many could be a decimal comma. R quotes its headings.
        if ((sheet.separator() != ',' || text.contains('"' + header.cell(0) + '"'))
                && hasRowNames(rows, headings.size())) {
            headings.add(0, "");
        }
        for (SplitLine row : rows) {
            if (row.cells().size() > headings.size()) {
                throw source.error(
                        row.number(),
                        "there are " + row.cells().size() + " cells under " + headings.size() + " headings");
            } else if (row.cells().equals(header.cells()) && rows.stream().anyMatch(SplitLine::hasNumber)) {
                throw source.error(row.number(), "the header is repeated: keep one table in the file");
            }
        }
        List<CaseColumn> columns = new ArrayList<>();
        for (int k = 0; k < headings.size(); k++) {
            if (!SeparatedRows.isUnnamed(headings.get(k))) {
                columns.add(new CaseColumn(headings.get(k), rows, k, source));
            } else if (!isIndex(rows, k)) {
                source.warn(header.number(), "column " + (k + 1) + " has no heading, so it was left out");
            }
        }
        requireCases(rows, columns, source);
        SplitLine last = rows.get(rows.size() - 1);
        if (last.cells().stream().anyMatch(cell -> cell.matches("(?i)(grand )?totals?:?|sum(me)?:?|mean|average"))
                && rows.size() > 2) {
            source.warn(last.number(), "this row is run as a case, but looks like a total");
        }
        return table(columns, rows.size(), sheet.separator() == ';');
    }

    private static IllegalArgumentException noCases(SourceFile source) {
        return new IllegalArgumentException(
                source.name() + " has no cases: it needs a header row, then one row a case");
    }

    private static SplitLine header(SeparatedRows sheet, SourceFile source) {
        SplitLine header = sheet.likeliestHeader();
        if (header == null) {
            throw noCases(source);
        } else if (sheet.header() < 0) {
            throw source.error(
                    header.number(),
                    header.cells().stream()
                            .dropWhile(SeparatedRows::isUnnamed)
                            .filter(cell -> !SeparatedRows.isName(cell))
                            .findFirst()
                            .map(cell -> "the heading '" + cell + "' cannot name a variable: use letters, digits and _")
                            .orElse("there are rows with more cells than this header has"));
        }
        List<String> names =
                header.cells().stream().dropWhile(SeparatedRows::isUnnamed).toList();
        if (new HashSet<>(names).size() < names.size()) {
            throw source.error(header.number(), "two columns have the same heading");
        }
        sheet.lines().subList(0, sheet.header()).stream()
                .filter(title -> title.filled() >= Math.max(2, names.size())
                        && !title.cell(0).startsWith("#"))
                .findFirst()
                .ifPresent(title -> source.warn(
                        title.number(),
                        "this was passed over as a title, and line " + header.number() + " is the header"));
        return header;
    }

    /** A label such as #1 starts no comment. */
    private static boolean isComment(SplitLine line, SplitLine header) {
        return line.cell(0).startsWith("# ")
                || (line.cell(0).matches("#[^A-Z].*") && line.filled() == 1 && header.filled() > 1);
    }

    private static boolean hasRowNames(List<SplitLine> rows, int headings) {
        return rows.stream().allMatch(row -> row.cells().size() == headings + 1) && isIndex(rows, 0);
    }

    /** Whether a column is empty, or holds rising whole numbers. */
    private static boolean isIndex(List<SplitLine> rows, int column) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty())
                || (rows.stream().allMatch(row -> row.cell(column).matches("\\d{1,9}"))
                        && IntStream.range(1, rows.size())
                                .allMatch(k -> Integer.parseInt(rows.get(k).cell(column))
                                        > Integer.parseInt(rows.get(k - 1).cell(column))));
    }

    /** A row of units, or a note, has no number where the others have several. */
    private static void requireCases(List<SplitLine> rows, List<CaseColumn> columns, SourceFile source) {
        List<CaseColumn> numeric =
                columns.stream().filter(CaseColumn::isNumeric).toList();
        for (int k = 0; k < rows.size(); k++) {
            int row = k;
            boolean none = numeric.stream().noneMatch(column -> Numerals.isNumber(column.cell(row)));
            boolean apart = rows.get(k).afterBlank() && rows.get(k).filled() == 1 && k > 0;
            if (none && numeric.size() > (apart ? 0 : 1)) {
                throw source.error(
                        rows.get(k).number(),
                        "'" + String.join(", ", rows.get(k).cells()) + "' has no numbers, so it looks like units or a"
                                + " note: remove it, or start it with '# '");
            }
        }
    }

    private static Table table(List<CaseColumn> columns, int count, boolean semicolons) {
        Numerals all = new Numerals(columns.stream()
                .filter(CaseColumn::isNumeric)
                .flatMap(column -> IntStream.range(0, count).mapToObj(column::cell))
                .toList());
        List<Map<String, Object>> rows = new ArrayList<>();
        IntStream.range(0, count).forEach(k -> rows.add(new LinkedHashMap<>()));
        for (CaseColumn column : columns) {
            List<Object> values = column.values(all, semicolons);
            IntStream.range(0, count).forEach(k -> rows.get(k).put(column.heading, values.get(k)));
        }
        List<String> headings = columns.stream().map(column -> column.heading).toList();
        return new Table(headings, headings, rows);
    }
}
