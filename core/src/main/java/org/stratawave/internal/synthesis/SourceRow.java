package org.stratawave.internal.synthesis;

import java.util.List;
import org.stratawave.internal.incident.Excitation;
import org.stratawave.internal.incident.Incident;
import org.stratawave.internal.incident.SourcePlacement;
import org.stratawave.internal.scene.Scene;

/** The point sources that share one z, as the line sources that they are in every plane problem. */
public record SourceRow(double z, List<Incident.LineSource> sources) {
    Excitation in(Scene scene, double tolerance) {
        return SourcePlacement.excitation(scene, new Incident(scene.medium(), sources, List.of()), null, tolerance);
    }
}
