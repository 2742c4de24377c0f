package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.mesh.Piece;
import org.stratawave.internal.operator.Formulation;

/** A medium and the bodies in it, as the user gave them: all that the operator depends on. It compares by value. */
public record Scene(Background medium, List<Obstacle> obstacles) {
    Envelope bounds() {
        Envelope bounds = new Envelope();
        obstacles.forEach(body -> bounds.expandToInclude(body.contour().bounds()));
        return bounds;
    }

    boolean hasCavity() {
        return obstacles.stream().anyMatch(Obstacle::isCavity);
    }

    Domain domain() {
        List<Region> regions = new ArrayList<>(List.of(new Region(medium, 1)));
        List<Piece> pieces = new ArrayList<>();
        List<Formulation> formulations = new ArrayList<>();
        int far = 0;
        for (Obstacle body : obstacles) {
            Condition.Treatment treatment = body.contour().closed()
                    ? body.sides().get(0).closed(medium, body.eta(medium))
                    : new Condition.Treatment(Formulation.singleLayer(), null);
            int back = !body.contour().closed() ? 0 : treatment.behind() == null ? Piece.SOLID : regions.size();
            if (treatment.behind() != null) {
                regions.add(treatment.behind());
            }
            pieces.addAll(Piece.of(body.contour(), 0, back));
            formulations.addAll(Collections.nCopies(body.contour().paths().size(), treatment.formulation()));
            far = body.isCavity() ? back : far;
        }
        return new Domain(regions, pieces, formulations, far);
    }
}
