package org.stratawave.internal.kernel.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.kernel.spectral.TaylorExpansion;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** The cells that some ξ need: all that their waves reach from the sources, on the way to a target or to a reflection. */
final class CellPartition {
    private final Strata strata;
    private final List<Complex> squares;

    private CellPartition(Strata strata, List<Complex> xi) {
        this.strata = strata;
        // The nodes lie along a path, so a few stand for all.
        int stride = xi.size() / 8 + 1;
        squares = IntStream.range(0, xi.size())
                .filter(m -> m % stride == 0 || m == xi.size() - 1)
                .mapToObj(m -> xi.get(m).times(xi.get(m)))
                .toList();
    }

    /** From the bottom up. */
    static List<TaylorCell> cells(Strata strata, List<Complex> xi, Heights sources, Heights targets) {
        CellPartition slicing = new CellPartition(strata, xi);
        Heights core = strata.core();
        double margin = 1e-3 / (1 + xi.get(xi.size() - 1).abs())
                + 4 * Math.ulp(Math.abs(sources.bottom()) + Math.abs(sources.top()));
        double bottom = slicing.end(sources.bottom() - margin, Math.min(targets.bottom() - margin, core.bottom()), -1);
        double top = slicing.end(sources.top() + margin, Math.max(targets.top() + margin, core.top()), 1);
        List<TaylorCell> cells = new ArrayList<>();
        for (Stratum part : strata.between(bottom, top).all()) {
            cells.addAll(TaylorCell.of(part, 1.1 * slicing.rate(part), TaylorExpansion.RADIANS));
        }
        return cells;
    }

    private double rate(Stratum part) {
        return part.samples()
                .map(y -> {
                    Complex squared = part.at(y);
                    double largest = squares.stream()
                            .mapToDouble(square -> ComplexMath.modulus(square.minus(squared)))
                            .max()
                            .orElse(0);
                    return Math.max(Math.sqrt(largest), 3 * part.variation(y));
                })
                .max()
                .orElse(0);
    }

    /** Going up (1) or down (−1) from a height: the limit, or sooner where every wave has died away. */
    private double end(double from, double limit, int direction) {
        double decay = 0, y = from;
        for (int k = strata.indexOf(from, 0);
                k >= 0 && k < strata.all().size() && direction * (limit - y) > 0;
                k += direction) {
            Stratum stratum = strata.all().get(k);
            double far = direction > 0 ? Math.min(limit, stratum.top()) : Math.max(limit, stratum.bottom());
            int steps = 2 * stratum.series().size() + 6;
            for (int j = 1; j <= steps && direction * (far - y) > 0; j++) {
                double near = y + (far - y) * (j - 1) / steps, next = y + (far - y) * j / steps;
                double slowest = Math.min(slowest(stratum.at(near)), slowest(stratum.at(next)));
                if (decay + slowest * Math.abs(next - near) > SpectralPath.FAINT) {
                    return near + direction * (SpectralPath.FAINT - decay) / slowest;
                }
                decay += slowest * Math.abs(next - near);
            }
            y = far;
        }
        return direction * (limit - from) > 0 ? limit : from;
    }

    private double slowest(Complex squared) {
        return squares.stream()
                .mapToDouble(square -> ComplexMath.sqrt(square.minus(squared)).re())
                .min()
                .orElse(0);
    }
}
