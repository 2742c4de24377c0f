package org.stratawave.script.internal.table;

import java.io.Serializable;
import java.util.List;
import org.stratawave.internal.description.Description;

/**
 * What the numbers of a {@link BandTable} mean.
 *
 * @param loss the name of the transmission loss, with its reference
 * @param inserted whether insertion losses were found
 * @param without the names of the bodies that those are of, or none for all
 * @param sources the names of those whose own levels have columns
 */
public record BandLegend(
        List<String> receivers,
        String loss,
        boolean inserted,
        boolean weighted,
        List<String> without,
        List<String> sources)
        implements Serializable {

    Description describe() {
        return Description.of("Legend")
                .with("receivers", receivers)
                .with("loss", loss)
                .with("inserted", inserted)
                .with("weighted", weighted)
                .with("without", without)
                .with("sources", sources);
    }

    /** By source, and then by receiver. */
    List<String> shares(BandTable.BandQuantity quantity) {
        return quantity != BandTable.BandQuantity.LEVEL
                ? List.of()
                : sources.stream()
                        .flatMap(source -> receivers.stream().map(receiver -> receiver + ": " + source))
                        .toList();
    }
}
