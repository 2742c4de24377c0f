package org.stratawave.internal.revolved;

import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.synthesis.PointIncident;
import org.stratawave.internal.synthesis.SourceRow;
import org.stratawave.internal.synthesis.SpaceField;

/**
 * What drives a problem in space.
 *
 * @param fromAfar the waves that have no source in the scene
 */
public record SpaceWaves(Background medium, List<SourceRow> rows, List<SpaceField> fromAfar) {
    /** Their sum in the medium with no bodies. */
    public SpaceField unscattered(GreenAccuracy accuracy) {
        return SpaceField.sum(
                rows.isEmpty()
                        ? fromAfar
                        : Stream.concat(
                                        Stream.<SpaceField>of(PointIncident.of(medium, rows, accuracy)),
                                        fromAfar.stream())
                                .toList());
    }
}
