package org.stratawave.internal.kernel.selection;

import java.util.List;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.PointGreen;
import org.stratawave.internal.kernel.axisymmetric.AiryPointGreen;
import org.stratawave.internal.kernel.axisymmetric.LayeredPointGreen;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.LossyMedium;
import org.stratawave.internal.kernel.layered.LayeredMedium;
import org.stratawave.internal.kernel.wall.WalledMedium;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.value.Complex;

/** Chooses the quickest Green's function for a medium. */
public final class Backgrounds {
    private Backgrounds() {}

    /** The field of a point source. */
    public static PointGreen ofPoint(Background medium) {
        if (medium instanceof LinearMedium linear) {
            return new AiryPointGreen(linear, 0);
        } else if (medium instanceof LossyMedium lossy) {
            return new AiryPointGreen(
                    new LinearMedium(lossy.squared().re(), 0), lossy.squared().im());
        }
        return new LayeredPointGreen(
                medium instanceof LayeredMedium layered
                        ? layered
                        : new LayeredMedium(medium.strata(), medium.slab().walls()));
    }

    /** The ground comes first. */
    public static Background of(Strata strata, List<Wall> walls) {
        Stratum first = strata.all().get(0);
        boolean linear = strata.interfaces().isEmpty()
                && first.density() == 1
                && strata.all().stream().allMatch(stratum -> stratum.series().size() <= 2);
        Complex energy = first.at(0);
        double gradient = first.slope(0).re();
        if (linear && energy.im() == 0 && (energy.re() != 0 || gradient != 0)) {
            LinearMedium open = new LinearMedium(energy.re(), gradient);
            return walls.isEmpty() ? open : new WalledMedium(open, walls);
        }
        return linear && gradient == 0 && walls.isEmpty() && energy.im() > 0
                ? new LossyMedium(energy)
                : new LayeredMedium(strata, walls);
    }
}
