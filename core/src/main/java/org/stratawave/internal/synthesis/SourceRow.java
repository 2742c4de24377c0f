package org.stratawave.internal.synthesis;

import java.util.List;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.kernel.Background;

/** The point sources that share one z, as the line sources that they are in every plane problem. */
public record SourceRow(double z, List<Incident.LineSource> sources) {
    Incident in(Background medium) {
        return new Incident(medium, sources, List.of());
    }
}
