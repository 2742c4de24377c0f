package org.stratawave.internal.scene;

import java.util.List;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Condition;
import org.stratawave.value.Complex;

/**
 * What fills a region, and so its Green's function.
 *
 * @param density the factor of the background's own
 */
public record RegionMedium(Background background, Complex density) {
    public RegionMedium(Background background, double density) {
        this(background, Complex.of(density));
    }

    /** That of a penetrable body in some medium. It has no walls. */
    public static RegionMedium inside(Condition.Penetrable body, Background outside) {
        return new RegionMedium(Backgrounds.of(body.strata(outside.strata()), List.of()), body.density());
    }

    public Complex densityAt(double y) {
        return density.times(background.density(y));
    }
}
