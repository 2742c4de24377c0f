package org.stratawave.internal.space;

import java.util.List;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.solve.Excitation;
import org.stratawave.internal.solve.Scene;
import org.stratawave.internal.solve.Sources;

/** The point sources that share one z, as the line sources that they are in every plane problem. */
public record Row(double z, List<Incident.LineSource> sources) {
    Excitation in(Scene scene, double tolerance) {
        return Sources.excitation(scene, new Incident(scene.medium(), sources, List.of()), null, tolerance);
    }
}
