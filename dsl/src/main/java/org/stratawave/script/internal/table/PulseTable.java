package org.stratawave.script.internal.table;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;

/** The time series of a pulse: a row for each time, and a column for each receiver. Levels are in decibels re one unit of the field, and one second. */
public final class PulseTable extends Table {
    public static final String TIME = "time";

    /** What table.name must go on meaning. */
    public static final List<String> TAKEN = List.of(TIME, "peak", "peakLevel", "exposure", "exposureLevel", "error");

    private final List<ReceiverTrace> traces;
    private final double error;

    /** What one receiver gets, at its two or three coordinates. */
    public record ReceiverTrace(String name, double[] place, double[] values, double peak, double exposure)
            implements Serializable {}

    public PulseTable(double[] times, List<ReceiverTrace> traces, double error) {
        super(
                Stream.concat(Stream.of(TIME), traces.stream().map(ReceiverTrace::name))
                        .toList(),
                List.of(TIME),
                rows(times, traces));
        this.traces = List.copyOf(traces);
        this.error = error;
    }

    private static List<Map<String, Double>> rows(double[] times, List<ReceiverTrace> traces) {
        return IntStream.range(0, times.length)
                .<Map<String, Double>>mapToObj(n -> {
                    Map<String, Double> row = new HashMap<>(Map.of(TIME, times[n]));
                    traces.forEach(trace -> row.put(trace.name, trace.values[n]));
                    return row;
                })
                .toList();
    }

    public List<ReceiverTrace> traces() {
        return traces;
    }

    public double[] times() {
        return column(TIME).stream()
                .mapToDouble(time -> (Double) Objects.requireNonNull(time))
                .toArray();
    }

    /** By receiver, here and below. */
    public Map<String, @Nullable Object> getPeak() {
        return byReceiver(ReceiverTrace::peak);
    }

    public Map<String, @Nullable Object> getPeakLevel() {
        return byReceiver(trace -> 20 * Math.log10(trace.peak));
    }

    public Map<String, @Nullable Object> getExposure() {
        return byReceiver(ReceiverTrace::exposure);
    }

    public Map<String, @Nullable Object> getExposureLevel() {
        return byReceiver(trace -> 10 * Math.log10(trace.exposure));
    }

    public double getError() {
        return error;
    }

    private Map<String, @Nullable Object> byReceiver(ToDoubleFunction<ReceiverTrace> value) {
        Map<String, @Nullable Object> row = new Row();
        traces.forEach(trace -> row.put(trace.name, value.applyAsDouble(trace)));
        return row;
    }

    /** Its many rows would say little. */
    @Override
    public String toString() {
        List<Map<String, Object>> levels = traces.stream()
                .map(trace -> Map.<String, Object>of(
                        "receiver",
                        trace.name,
                        "peak_db",
                        20 * Math.log10(trace.peak),
                        "exposure_db",
                        10 * Math.log10(trace.exposure)))
                .toList();
        return size() + " times from " + get(0).get(TIME) + " to "
                + get(size() - 1).get(TIME) + " s\n"
                + new Table(List.of("receiver", "peak_db", "exposure_db"), List.of(), levels).text("%.2f");
    }

    @Override
    Description describe() {
        return Description.of("PulseTable").with("peak", getPeak()).with("exposure", getExposure());
    }
}
