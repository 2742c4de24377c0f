package org.stratawave.script.internal.columns;

import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stratawave.internal.constitutive.IndexTable;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;

/**
 * A table of n and k against the vacuum wavelength. It may have both in each row, or a block for each under its own header, as the CSV and YAML files of
 * refractiveindex.info do.
 */
public final class IndexFile {
    /** The wavelength in micrometres of a photon of one electronvolt. */
    private static final double ELECTRONVOLT = 1.239841984332;

    private static final Pattern TABULATED = Pattern.compile(".*type:\\s*tabulated\\s+(nk|n|k)");
    private static final Pattern WAVELENGTH =
            Pattern.compile("(?i)\\W*(wl|wave ?length|lambda|λ|(photon )?energy|e\\b|nm\\b|[uµμ]m\\b|ev\\b).*");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<!\\p{L})(nm|[uµμ]m|micron|mm|m|ev|Å|angstrom)s?(?!\\p{L})");

    private final SourceFile source;
    private final NavigableMap<Double, Double> refraction = new TreeMap<>();
    private final NavigableMap<Double, Double> extinction = new TreeMap<>();
    private final String given;
    private String unit = "";

    /** A letter for each column: w for the wavelength, n, k, or a dash for one that is not used. It is empty until a header or a row has come. */
    private String roles = "";

    /** The unit is that of the wavelengths, or empty for the file's own. If it names none, they are in micrometres. */
    public IndexFile(byte[] bytes, SourceFile source, String unit) {
        this.source = source;
        given = unit;
        boolean inBlock = false;
        for (TextRow row : TextRow.all(TextFile.decode(bytes, source.name()), source.name(), NumberColumns.MOST_ROWS)) {
            int count = row.numbers().cardinality();
            boolean numeric = roles.isEmpty()
                    ? count >= Math.max(2, row.cells().size())
                    : row.numbers().get(roles.indexOf('w')) && (inBlock || count >= 2);
            if (numeric) {
                add(row);
            } else {
                readHeader(row);
            }
            inBlock = numeric || (row.cells().isEmpty() && inBlock);
        }
        if (refraction.isEmpty()) {
            throw source.error(
                    0, "there are no rows of a wavelength and n. A formula is not read: export it as a table");
        }
    }

    private void readHeader(TextRow row) {
        Matcher tabulated = TABULATED.matcher(row.text());
        String text = row.textOrComment();
        // What is in brackets is a unit, but for the n of Re(n).
        String bare = text.replaceAll("\\s*[(\\[][^)\\]]{2,}[)\\]]", "");
        char separator = bare.contains(";")
                ? ';'
                : bare.contains("|") ? '|' : bare.contains("\t") || !bare.contains(",") ? ' ' : ',';
        String found =
                TextRow.split(bare, separator).stream().map(IndexFile::role).collect(Collectors.joining());
        if (tabulated.matches()) {
            roles = "w" + tabulated.group(1);
        } else if (found.contains("w") && (found.contains("n") || found.contains("k")) && !text.contains(":")) {
            Matcher named = UNIT.matcher(text);
            roles = found;
            unit = named.find() ? named.group(1) : unit;
        } else if (found.matches("w-+")
                && !row.cells().isEmpty()
                && !text.contains(":")
                && (separator != ' ' || text.contains("\t") || found.length() <= 3)) {
            throw source.error(
                    row.line(), "no column is headed n or k. A permittivity must first be turned into its root");
        }
    }

    private static String role(String heading) {
        String name = heading.strip().toLowerCase(Locale.ROOT);
        return WAVELENGTH.matcher(name).matches()
                ? "w"
                : name.matches("k|κ|kappa|.*extinction.*|im\\w* ?\\(?n\\)?|.*\\bk\\)?")
                        ? "k"
                        : name.matches("n|(refractive.)?index.*|re\\w* ?\\(?n\\)?") ? "n" : "-";
    }

    private void add(TextRow row) {
        if (roles.isEmpty()) {
            if (row.cells().size() > 3) {
                throw source.error(row.line(), "it is unclear which columns are n and k: add a header such as wl,n,k");
            }
            roles = "wnk".substring(0, row.cells().size());
        }
        double wavelength = inMicrometres(number(row, roles.indexOf('w')));
        if (!(wavelength > 0 && Double.isFinite(wavelength))) {
            throw source.error(row.line(), "the wavelength must be positive");
        } else if (row.cells().size() > roles.length()) {
            throw source.error(row.line(), "this row has more columns than the table");
        }
        for (int k = 0; k < roles.length(); k++) {
            if (roles.charAt(k) == 'n' || roles.charAt(k) == 'k') {
                double value = number(row, k);
                Double before = (roles.charAt(k) == 'n' ? refraction : extinction).put(wavelength, value);
                if (value < 0) {
                    throw source.error(
                            row.line(),
                            roles.charAt(k) + " is negative: the index is n + ik, with loss for a positive k");
                } else if (before != null && before != value) {
                    throw source.error(row.line(), "this wavelength has come before, with another " + roles.charAt(k));
                }
            }
        }
    }

    private double number(TextRow row, int column) {
        Double value = TextFile.number(row.cell(column), true);
        if (value == null || !Double.isFinite(value)) {
            throw source.error(
                    row.line(), "expected a number in column " + (column + 1) + ", but found '" + row.text() + "'");
        }
        return value;
    }

    private String unit() {
        return !given.isEmpty() ? given : unit.isEmpty() ? "µm" : unit;
    }

    private double inMicrometres(double value) {
        return switch (unit().toLowerCase(Locale.ROOT)) {
            case "ev" -> ELECTRONVOLT / value;
            case "å", "angstrom" -> value / 1e4;
            case "nm" -> value / 1e3;
            case "mm" -> value * 1e3;
            case "m" -> value * 1e6;
            default -> value;
        };
    }

    /** What was taken, in one line. */
    public String report() {
        return source.name() + ": " + (extinction.isEmpty() ? "n, with no k," : "n and k") + " at " + refraction.size()
                + " wavelengths from " + refraction.firstKey().floatValue() + " to "
                + refraction.lastKey().floatValue() + " µm"
                + (!given.isEmpty() || !unit.isEmpty()
                        ? ", given in " + unit()
                        : ". The file names no unit: for another give unit:");
    }

    public IndexTable table() {
        return new IndexTable(source.name(), refraction, extinction);
    }
}
