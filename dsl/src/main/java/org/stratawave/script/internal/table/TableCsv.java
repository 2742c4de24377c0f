package org.stratawave.script.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.value.Complex;

/** Tables as CSV, to and from spreadsheets. */
public final class TableCsv {
    /** Text that a spreadsheet would take for a formula, a number, a date or a truth value. */
    private static final Pattern NOT_TEXT = Pattern.compile(
            "(?is)\\s*[-=+@].*|[\t\r].*|\\s*[$€£(]?[.,]?\\d[-+\\d.,/:e% )]*([ap]m)?|true|false"
                    + "|(\\d+[- ])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[- ]?\\d+|\\d+[- ](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)");

    private TableCsv() {}

    /** A complex column becomes name_re and name_im. */
    public static byte[] write(Table table) {
        StringBuilder text = new StringBuilder();
        List<String> complex = table.columns().stream()
                .filter(name -> table.column(name).stream().anyMatch(Complex.class::isInstance))
                .toList();
        boolean accents = false;
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
            for (String column : table.columns()) {
                for (String suffix : complex.contains(column) ? List.of("_re", "_im") : List.of("")) {
                    printer.print(cell(column + suffix));
                }
                accents |= column.chars().anyMatch(c -> c > 127);
            }
            printer.println();
            for (Map<String, @Nullable Object> row : table) {
                for (String column : table.columns()) {
                    Object value = row.get(column);
                    printer.print(cell(value instanceof Complex z ? (Object) z.re() : value));
                    if (complex.contains(column)) {
                        printer.print(value instanceof Complex z ? cell(z.im()) : value instanceof Number ? "0.0" : "");
                    }
                    accents |= !column.equals("status") && cell(value).chars().anyMatch(c -> c > 127);
                }
                printer.println();
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        // Excel reads UTF-8 only after a byte-order mark, which other readers are better off without.
        return ((accents ? "\uFEFF" : "") + text).getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(@Nullable Object value) {
        String text = value == null ? "" : value.toString();
        return value instanceof Number
                        || value instanceof Boolean
                        || !NOT_TEXT.matcher(text).matches()
                ? text
                : "'" + text;
    }

    /** Cells are separated by commas, semicolons or tabs; with the last two, a comma in a number is decimal. */
    public static Table read(byte[] bytes, String name) {
        String text = TextFile.decode(bytes, name),
                first = text.strip().lines().findFirst().orElse("");
        boolean announced = first.matches("\"?sep=.\"?");
        char separator = announced
                ? first.charAt(first.indexOf('=') + 1)
                : first.contains("\t") ? '\t' : first.contains(";") ? ';' : first.contains(",") ? ',' : ';';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        boolean decimalCommas =
                separator != ',' && Pattern.compile("\\d,\\d").matcher(text).find();
        List<String> columns = new ArrayList<>();
        List<Map<String, Object>> rows = new ArrayList<>();
        try (CSVParser parser =
                CSVParser.parse(announced ? text.substring(text.indexOf(first) + first.length()) : text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(record.stream()
                        .map(cell -> cell.replace('\u00a0', ' ').strip())
                        .toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                String place = name + ", line " + parser.getCurrentLineNumber();
                if (columns.isEmpty()) {
                    columns.addAll(header(cells, place));
                } else if (decimalCommas
                        && cells.stream().anyMatch(cell -> cell.matches("[-+]?[1-9]\\d{0,2}\\.\\d{3}"))) {
                    throw new IllegalArgumentException(
                            place + ": among decimal commas, a point could mark thousands or decimals: remove it");
                } else if (!cells.isEmpty()) {
                    rows.add(row(columns, cells, separator, place));
                }
            }
        } catch (IOException | UncheckedIOException fault) {
            throw new IllegalArgumentException(name + " is not valid CSV: " + fault.getMessage(), fault);
        }
        if (rows.isEmpty()) {
            throw new IllegalArgumentException(name + " has no cases: it needs a header row, then one row a case");
        }
        return new Table(columns, columns, rows);
    }

    private static List<String> header(List<String> cells, String place) {
        for (String cell : cells) {
            if (!cell.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")) {
                throw new IllegalArgumentException(
                        place + ": the heading '" + cell + "' cannot name a variable: use letters, digits and _");
            }
        }
        if (new HashSet<>(cells).size() < cells.size()) {
            throw new IllegalArgumentException(place + ": two columns have the same heading");
        }
        return cells;
    }

    private static Map<String, Object> row(List<String> columns, List<String> cells, char separator, String place) {
        if (cells.size() > columns.size()) {
            throw new IllegalArgumentException(
                    place + ": there are " + cells.size() + " cells under " + columns.size() + " headings");
        }
        Map<String, Object> row = new LinkedHashMap<>();
        for (int k = 0; k < columns.size(); k++) {
            String cell = k < cells.size() ? cells.get(k) : "";
            // In a file with commas, a quoted 1,234 could be a thousand or about one.
            boolean decimalComma = separator != ',' || !cell.matches("[-+]?[1-9]\\d{0,2},\\d{3}");
            row.put(columns.get(k), value(cell, decimalComma));
        }
        return row;
    }

    /** A whole number, a double, a truth value or text. Leading zeros mark text, such as a label. */
    public static Object value(String cell, boolean decimalComma) {
        Double number = cell.matches("0\\d+") ? null : TextFile.number(cell, decimalComma);
        if (number != null) {
            return cell.matches("[-+−]?\\d{1,9}") ? (Object) number.intValue() : number;
        }
        return cell.matches("(?i)true|false") ? Boolean.valueOf(cell) : cell;
    }
}
