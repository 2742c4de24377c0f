package org.stratawave.script.internal.table;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;

/** Decibels, in a row for each band and a column for each receiver. With a source spectrum there is a total too. */
public final class BandTable extends Table {
    /** The columns before and after the receivers'. */
    private static final List<String> BEFORE = List.of("band", "frequency");

    private static final List<String> AFTER = List.of("error_db", "status");

    /** What table.name must go on meaning. */
    public static final List<String> TAKEN = Stream.of(
                    BEFORE, AFTER, List.of("total", "level", "insertionLoss", "transmissionLoss"))
            .flatMap(List::stream)
            .toList();

    private final BandQuantity quantity;
    private final BandLegend legend;
    private final List<BandRow> lines;

    /** What the receivers' columns hold. */
    public enum BandQuantity {
        LEVEL,
        TRANSMISSION_LOSS,
        INSERTION_LOSS;

        Description describe() {
            return Description.ofConstant(name(), "Quantity");
        }
    }

    public BandTable(BandQuantity quantity, BandLegend legend, List<BandRow> lines) {
        super(
                Stream.of(BEFORE, legend.receivers(), legend.shares(quantity), AFTER)
                        .flatMap(List::stream)
                        .toList(),
                BEFORE.subList(0, 1),
                lines.stream().map(line -> row(quantity, legend, line)).toList());
        this.quantity = quantity;
        this.legend = legend;
        this.lines = List.copyOf(lines);
    }

    private static Map<String, @Nullable Object> row(BandQuantity quantity, BandLegend legend, BandRow line) {
        Map<String, @Nullable Object> row = new HashMap<>();
        row.put("band", line.band());
        row.put("frequency", line.midband());
        Double error = line.error();
        if (error != null) {
            IntStream.range(0, legend.receivers().size())
                    .forEach(i -> row.put(legend.receivers().get(i), line.value(quantity, i)));
            List<String> shares = legend.shares(quantity);
            IntStream.range(0, shares.size()).forEach(n -> row.put(shares.get(n), line.share(n)));
            row.put("error_db", error.isNaN() ? null : error);
        }
        row.put("status", line.status());
        return row;
    }

    public List<String> receivers() {
        return legend.receivers();
    }

    /** For an axis. */
    public String label() {
        return switch (quantity) {
            case LEVEL -> legend.weighted() ? "A-weighted level (dB)" : "level (dB)";
            case TRANSMISSION_LOSS -> legend.loss();
            case INSERTION_LOSS -> "insertion loss (dB)";
        };
    }

    /** For a title. */
    public String subject() {
        return switch (quantity) {
            case LEVEL -> legend.weighted() ? "A-weighted level" : "level";
            case TRANSMISSION_LOSS -> "transmission loss";
            case INSERTION_LOSS -> insertionLossOf(legend.without());
        };
    }

    /** That of some named bodies, or with no name of all. */
    public static String insertionLossOf(List<String> names) {
        return "insertion loss" + (names.isEmpty() ? "" : " of " + String.join(" and ", names));
    }

    public BandQuantity quantity() {
        return quantity;
    }

    /** For the names of exported arrays. */
    public String arrayName() {
        return quantity.name().toLowerCase(Locale.ROOT)
                + (quantity == BandQuantity.LEVEL && legend.weighted() ? "_a" : "");
    }

    /** Of one band, by its nominal frequency. */
    public BandTable only(Number nominal) {
        List<BandRow> kept = lines.stream()
                .filter(line -> line.band().doubleValue() == nominal.doubleValue())
                .toList();
        if (kept.isEmpty()) {
            throw new IllegalArgumentException(
                    "there is no band of " + nominal + " Hz. The bands are " + column("band"));
        }
        return new BandTable(quantity, legend, kept);
    }

    /** Those of one row, at every receiver or point. */
    public double[] values(int row) {
        BandRow line = lines.get(row);
        if (line.error() == null) {
            throw new IllegalArgumentException("the band of " + line.band() + " Hz has no values: " + line.status());
        }
        return IntStream.range(0, line.transmission().size())
                .mapToDouble(i -> line.value(quantity, i))
                .toArray();
    }

    /** All that it holds, which is more than its rows show. */
    public List<Object> state() {
        return List.of(quantity, legend, lines);
    }

    public BandTable getLevel() {
        requireSpectrum("levels need");
        return new BandTable(BandQuantity.LEVEL, legend, lines);
    }

    public BandTable getTransmissionLoss() {
        return new BandTable(BandQuantity.TRANSMISSION_LOSS, legend, lines);
    }

    public BandTable getInsertionLoss() {
        if (!legend.inserted()) {
            throw new IllegalArgumentException(
                    "these bands have no insertion loss: ask for it, as in bands('barrier.csv', insertionLoss, …)");
        }
        return new BandTable(BandQuantity.INSERTION_LOSS, legend, lines);
    }

    private void requireSpectrum(String what) {
        if (lines.stream().anyMatch(line -> line.source() == null)) {
            throw new IllegalArgumentException(what + " the source's levels: give bands the option spectrum:");
        }
    }

    /** At each receiver, over the table's bands. */
    public Series getTotal() {
        return Series.of(DoubleStream.of(totals()));
    }

    public double[] totals() {
        requireSpectrum("a total needs");
        if (!hasTotal()) {
            throw new IllegalArgumentException(
                    "there is no total, since " + (lines.isEmpty() ? "there is no band" : "a band has failed"));
        }
        return IntStream.range(0, lines.get(0).transmission().size())
                .mapToDouble(this::total)
                .toArray();
    }

    public boolean hasTotal() {
        return !lines.isEmpty() && lines.stream().allMatch(line -> line.source() != null && line.error() != null);
    }

    /** A total loss is that between two total levels, of which each band's own loss gives the first. */
    private double total(int receiver) {
        double heard = 0, before = 0;
        for (BandRow line : lines) {
            heard += Math.pow(10, line.level(receiver) / 10);
            before += Math.pow(10, (line.level(receiver) + line.value(quantity, receiver)) / 10);
        }
        return 10 * Math.log10(quantity == BandQuantity.LEVEL ? heard : before / heard);
    }

    @Override
    public BandTable where(Closure<?> test) {
        Table kept = super.where(test);
        return new BandTable(
                quantity,
                legend,
                lines.stream()
                        .filter(line -> kept.column("band").contains(line.band()))
                        .toList());
    }

    /** With a last row for the total, if there is one. */
    @Override
    public Table written() {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>(this);
        if (hasTotal() && !legend.receivers().isEmpty()) {
            Map<String, @Nullable Object> last = new HashMap<>();
            last.put("band", legend.weighted() ? "total (A)" : "total");
            for (int i = 0; i < legend.receivers().size(); i++) {
                last.put(legend.receivers().get(i), total(i));
            }
            List<String> shares = legend.shares(quantity);
            IntStream.range(0, shares.size())
                    .forEach(n -> last.put(
                            shares.get(n),
                            10
                                    * Math.log10(lines.stream()
                                            .mapToDouble(line -> Math.pow(10, line.share(n) / 10))
                                            .sum())));
            rows.add(last);
        }
        return new Table(columns(), parameters(), rows);
    }

    /** To the digits that mean something. */
    @Override
    public String toString() {
        return label() + "\n" + written().text("%.2f");
    }
}
