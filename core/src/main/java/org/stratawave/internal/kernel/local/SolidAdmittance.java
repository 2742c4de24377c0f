package org.stratawave.internal.kernel.local;

import java.util.Optional;
import org.stratawave.internal.kernel.depth.BackedWall;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PowerSeries;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * The flux over ξ times the value at the face of a solid, for all ξ beyond the split, as a polynomial in 1/ξ. It is fitted and not derived,
 * which serves graded, layered and rough solids alike. See "Bodies on a solid" in docs/method/solids.md.
 */
final class SolidAdmittance {
    private static final int NODES = 20;

    /** The fit has converged if so many of its last coefficients are negligible. */
    private static final int SPARE = 4;

    private SolidAdmittance() {}

    /** Empty if the wall is no solid, or still has features at this scale. */
    static Optional<PowerSeries> series(BackedWall wall, LocalScale scale) {
        if (!wall.backing.beginsSolid()) {
            return Optional.empty();
        }
        Chebyshev rule = new Chebyshev(NODES);
        Column values = new Column(NODES);
        for (int j = 0; j < NODES; j++) {
            double xi = 2 * scale.split() / (1 + rule.node(j));
            Jet face = wall.at(SpectralPoint.ofWavenumber(Complex.of(xi)), wall.height(), Termination.Branch.PHYSICAL)
                    .jet();
            // It falls as 1/ξ². Fitting the rest keeps the image's hypersingular part exactly that of a hard wall.
            values.set(j, face.slope().div(face.value()).times(xi / (scale.split() * scale.split())));
        }
        ChebyshevFit fit = ChebyshevFit.of(rule, values);
        double density = wall.backing
                .layers()
                .findFirst()
                .orElseThrow()
                .compression()
                .density()
                .abs();
        double negligible = Math.max(
                0.01 * scale.accuracy() / density,
                2e-15 * fit.coefficients().get(0).abs());
        int count = NODES;
        while (count > 1 && fit.coefficients().get(count - 1).abs() <= negligible) {
            count--;
        }
        if (count > Math.min(NODES - SPARE, scale.orders() - 2)) {
            return Optional.empty();
        }

        PowerSeries series = PowerSeries.constant(Complex.ZERO, scale.orders());
        series.terms().paste(2, fit.powers(count, 0.5, 0.5, 1));
        return Optional.of(series);
    }
}
