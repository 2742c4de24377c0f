package org.stratawave.script.internal.bands;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.AbstractList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.BandLevels;

/** One band's results as the values of a study's case. A receiver has a number of its own; a map is one text, of big-endian floats in Base64. */
final class BandRecord {
    private BandRecord() {}

    /** A map's values, without a box for each. */
    private static final class MapValues extends AbstractList<Double> implements Serializable {
        private final float[] values;

        MapValues(String text) {
            FloatBuffer stored =
                    ByteBuffer.wrap(Base64.getDecoder().decode(text)).asFloatBuffer();
            values = new float[stored.remaining()];
            stored.get(values);
        }

        @Override
        public Double get(int index) {
            return (double) values[index];
        }

        @Override
        public int size() {
            return values.length;
        }
    }

    static Map<String, Object> of(BandLevels found, boolean map) {
        Map<String, Object> values = new LinkedHashMap<>();
        put(values, "loss", found.getTransmissionLoss(), map);
        put(values, "insertion", found.getInsertionLoss(), map);
        if (found.getShares().size() > 1) {
            put(
                    values,
                    "share",
                    found.getShares().stream()
                            .flatMapToDouble(DoubleStream::of)
                            .map(level -> found.getSourceLevel() - level)
                            .toArray(),
                    false);
        }
        values.put("error_db", found.getError());
        found.getWarnings().forEach(warning -> values.put("warning", warning));
        return values;
    }

    private static void put(Map<String, Object> values, String name, double[] losses, boolean map) {
        if (!map) {
            IntStream.range(0, losses.length).forEach(i -> values.put(name + i, losses[i]));
        } else if (losses.length > 0) {
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * losses.length);
            DoubleStream.of(losses).forEach(loss -> bytes.putFloat((float) loss));
            values.put(name, Base64.getEncoder().encodeToString(bytes.array()));
        }
    }

    /** The list is empty if the row has none of that name. */
    static List<Double> read(Map<String, @Nullable Object> row, String name) {
        if (row.get(name) instanceof String text) {
            return new MapValues(text);
        }
        return IntStream.iterate(0, i -> row.get(name + i) != null, i -> i + 1)
                .mapToObj(i -> (Double) Objects.requireNonNull(row.get(name + i)))
                .toList();
    }
}
