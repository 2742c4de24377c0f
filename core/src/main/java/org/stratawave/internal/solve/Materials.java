package org.stratawave.internal.solve;

import java.util.List;
import org.stratawave.internal.medium.Background;
import org.stratawave.internal.medium.PointGreen;
import org.stratawave.internal.medium.Strata;
import org.stratawave.internal.medium.Stratum;
import org.stratawave.internal.medium.Wall;
import org.stratawave.internal.medium.layered.LayeredMedium;
import org.stratawave.internal.medium.layered.LayeredPointGreen;
import org.stratawave.internal.medium.linear.AiryPointGreen;
import org.stratawave.internal.medium.linear.LinearMedium;
import org.stratawave.internal.medium.uniform.LossyMedium;
import org.stratawave.internal.medium.wall.WalledMedium;
import org.stratawave.value.Complex;

/** Chooses the quickest Green's function for a medium. */
public final class Materials {
    private Materials() {}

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
        boolean linear = strata.seams().isEmpty()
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
