package org.stratawave.internal.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Variation;
import org.stratawave.value.Complex;

/**
 * What fills a region, and so its Green's function.
 *
 * @param density the factor of the background's own
 * @param variation the k² of a graded region, which has no Green's function. Its background is then a uniform one that is like it.
 */
public record RegionMedium(
        Background background, Complex density, @Nullable Variation variation) {
    public RegionMedium(Background background, double density) {
        this(background, Complex.of(density), null);
    }

    /** That of a penetrable body in some medium. It has no walls. */
    public static RegionMedium inside(Condition.Penetrable body, Background outside) {
        return new RegionMedium(
                Backgrounds.of(body.strata(outside.strata()), List.of()), body.density(), body.variation());
    }

    public Complex densityAt(double y) {
        return density.times(background.density(y));
    }

    public boolean isGraded() {
        return variation != null;
    }

    /** With a constant added to k². */
    RegionMedium shifted(Complex shift) {
        return new RegionMedium(
                Backgrounds.shifted(background, shift), density, variation == null ? null : variation.shifted(shift));
    }
}
