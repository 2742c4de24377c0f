package org.stratawave.internal.kernel.selection;

import java.util.List;
import java.util.Optional;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.PointGreen;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.internal.kernel.free.AiryPointGreen;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.LossyMedium;
import org.stratawave.internal.kernel.stratified.StratifiedMedium;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.value.Complex;

/** Chooses the quickest Green's function for a medium. */
public final class Backgrounds {
    private Backgrounds() {}

    /** The field of point sources. */
    public static PointGreen ofPoint(Background medium, GreenAccuracy accuracy) {
        if (medium instanceof SpectralBackground spectral) {
            return spectral.pointGreen(accuracy);
        } else if (medium instanceof LossyMedium lossy) {
            return new AiryPointGreen(
                    new LinearMedium(lossy.squared().re(), 0), lossy.squared().im());
        }
        return new AiryPointGreen((LinearMedium) medium, 0);
    }

    /** The ground comes first. */
    public static Background of(Strata strata, List<Wall> walls) {
        Optional<LinearMedium> linear = LinearMedium.of(strata);
        Stratum first = strata.all().get(0);
        if (walls.isEmpty() && linear.isPresent()) {
            return linear.get();
        }
        return walls.isEmpty()
                        && strata.isLinear()
                        && first.slope(0).re() == 0
                        && first.at(0).im() > 0
                ? new LossyMedium(first.at(0))
                : new StratifiedMedium(strata, walls);
    }

    /** The same medium with a constant added to k². Impedances stay as they are. */
    public static Background shifted(Background medium, Complex shift) {
        return of(
                medium.strata().shifted(shift),
                medium.slab().walls().stream().map(wall -> wall.shifted(shift)).toList());
    }
}
