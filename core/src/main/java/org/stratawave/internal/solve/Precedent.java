package org.stratawave.internal.solve;

import java.util.List;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;

/**
 * A problem that was solved on panels, as like problems may learn from it.
 *
 * @param sources those that its panels were graded towards
 */
public record Precedent(Domain domain, Settings settings, List<DoubleDoublePoint> sources, RefinedPieces refined) {
    /** Its size in radians of the wave, which grows with the frequency. */
    public double radians() {
        return domain.fewestUnknowns();
    }
}
