package org.stratawave.script.internal.table;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;

/**
 * One band of a {@link BandTable}. Its lists are empty, and its error null, if it failed.
 *
 * @param band its nominal frequency
 * @param source the source's level, with any weighting; or null with no spectrum
 * @param shares the transmission loss of each source alone, by source and then by receiver
 */
public record BandRow(
        Number band,
        double midband,
        @Nullable Double source,
        List<Double> transmission,
        List<Double> insertion,
        List<Double> shares,
        @Nullable Double error,
        String status)
        implements Serializable {
    double level(int receiver) {
        return source == null ? Double.NaN : source - transmission.get(receiver);
    }

    double share(int index) {
        return source == null ? Double.NaN : source - shares.get(index);
    }

    double value(BandTable.BandQuantity quantity, int receiver) {
        return switch (quantity) {
            case LEVEL -> level(receiver);
            case TRANSMISSION_LOSS -> transmission.get(receiver);
            case INSERTION_LOSS -> insertion.get(receiver);
        };
    }

    Description describe() {
        return Description.of("Line")
                .with("band", band)
                .with("midband", midband)
                .with("source", source)
                .with("transmission", transmission)
                .with("insertion", insertion)
                .with("shares", shares)
                .with("error", error)
                .with("status", status);
    }
}
