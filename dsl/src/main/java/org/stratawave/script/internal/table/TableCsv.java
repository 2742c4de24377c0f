package org.stratawave.script.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Complex;

/** Writes tables as CSV, for spreadsheets. */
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

    /** Whether a cell is text behind the apostrophe that keeps it so in a spreadsheet. */
    static boolean isMarkedText(String cell) {
        return cell.startsWith("'") && NOT_TEXT.matcher(cell.substring(1)).matches();
    }
}
