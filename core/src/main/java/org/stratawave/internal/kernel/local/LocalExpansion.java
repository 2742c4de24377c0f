package org.stratawave.internal.kernel.local;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.depth.BackedWall;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PowerSeries;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * The Green's function for pairs near one height, at which there may be one interface or a wall. It is a polynomial in x² and
 * the two heights, plus polynomials times zᵐ·log z for each way from the source to the target, with z = length + ix. See "Near the source" in docs/method/strata.md. Lengths are in units of one over the split. Any thread may use it.
 */
public final class LocalExpansion {
    /** The series in 1/ξ must have fallen this far below the accuracy, since the polynomials magnify its error. */
    private static final double SETTLED = 0.1;

    /** The reference height. */
    public final double height;

    final LocalScale scale;

    /** Whether the medium is smooth across the reference height. */
    final boolean smooth;

    /** Below and above; a wall has no second side. */
    private final @Nullable LocalSide[] sides;

    /** By how many of the two points are above the reference. */
    private final @Nullable OrderedExpansion[] cases = new OrderedExpansion[3];

    private record LocalSide(LocalProfile profile, Column[] amplitudes) {
        /** The flux of the wave P·exp(±ξt) at t = 0, over ξ. */
        PowerSeries admittance(int sign, int length) {
            PowerSeries series = PowerSeries.constant(Complex.of(sign), length);
            for (int n = 0; n + 1 < length; n++) {
                series.terms().set(n + 1, amplitudes[n].get(1).times(n % 2 == 0 ? 1 : sign));
            }
            series.terms().scale(ComplexMath.inverse(profile.density()), length);
            return series;
        }
    }

    private LocalExpansion(double height, LocalScale scale, boolean smooth, @Nullable LocalSide[] sides) {
        this.height = height;
        this.scale = scale;
        this.smooth = smooth;
        this.sides = sides;
    }

    /** Empty if the medium is not so simple at that scale, or its series do not converge. */
    static Optional<LocalExpansion> about(
            DepthEquation equation, double height, boolean smooth, LocalScale scale, LowMoments low) {
        @Nullable LocalSide[] sides = new LocalSide[2];
        for (int k = 0; k < 2; k++) {
            Termination end = equation.termination(2 * k - 1);
            if (smooth && k == 1) {
                sides[1] = sides[0];
            } else if (smooth
                    || !((end instanceof Termination.AtWall || end instanceof BackedWall) && end.height() == height)) {
                Optional<LocalProfile> fit =
                        LocalProfile.fit(equation, height, scale, smooth ? new int[] {-1, 1} : new int[] {2 * k - 1});
                if (fit.isEmpty()) {
                    return Optional.empty();
                }
                sides[k] = new LocalSide(fit.get(), fit.get().amplitudes(scale.orders()));
            }
        }
        LocalExpansion expansion = new LocalExpansion(height, scale, smooth, sides);
        return expansion.build(equation, low) ? Optional.of(expansion) : Optional.empty();
    }

    /** The value, and the flux over ξ, of f₋ (0) or f₊ (1) at the reference, as series in 1/ξ; or null if they have none. */
    private PowerSeries @Nullable [] cauchyData(DepthEquation equation, int end) {
        int length = scale.orders();
        LocalSide side = sides[end];
        if (side != null) {
            return new PowerSeries[] {PowerSeries.constant(Complex.ONE, length), side.admittance(1 - 2 * end, length)};
        }
        if (equation.termination(2 * end - 1) instanceof BackedWall wall) {
            return SolidAdmittance.series(wall, scale)
                    .map(flux -> new PowerSeries[] {PowerSeries.constant(Complex.ONE, length), flux})
                    .orElse(null);
        }
        Jet allowed = equation.termination(2 * end - 1)
                .at(SpectralPoint.of(Complex.ZERO), height, Termination.Branch.PHYSICAL)
                .jet();
        PowerSeries flux = PowerSeries.constant(Complex.ZERO, length);
        boolean soft = allowed.value().abs() == 0;
        flux.terms().set(soft ? 0 : 1, soft ? allowed.slope() : allowed.slope().div(scale.split()));
        return new PowerSeries[] {PowerSeries.constant(allowed.value(), length), flux};
    }

    private boolean build(DepthEquation equation, LowMoments low) {
        PowerSeries[] lower = cauchyData(equation, 0), upper = cauchyData(equation, 1);
        if (lower == null || upper == null) {
            return false;
        }
        PowerSeries inverse =
                lower[1].times(upper[0]).minus(lower[0].times(upper[1])).inverse();
        PowerSeries[] products = new PowerSeries[4];
        Arrays.setAll(products, k -> upper[k / 2].times(lower[k % 2]).times(inverse));
        if (!isSettled(inverse) || !isSettled(lower[1]) || !isSettled(upper[1])) {
            return false;
        }
        Column[] moments = low.at(height, scale, scale.degree() / 2 + 1);
        for (int k = 0; k < moments.length; k++) {
            addFiniteParts(products[k], k / 2 + k % 2, moments[k]);
        }
        for (int above = smooth ? 2 : 0; above < cases.length; above++) {
            LocalSide high = sides[above > 0 ? 1 : 0], deep = sides[above > 1 ? 1 : 0];
            if (high == null || deep == null) {
                continue;
            }
            OrderedExpansion own = new OrderedExpansion(scale, high.profile, deep.profile, moments);

            PowerSeries direct = above == 1
                    ? inverse
                    : high.admittance(1, inverse.length())
                            .minus(high.admittance(-1, inverse.length()))
                            .inverse();
            own.addPath(direct, -1, high.amplitudes, 1, deep.amplitudes);
            if (above != 1 && !smooth) {
                PowerSeries reflected =
                        (above == 2 ? lower : upper)[0].times(inverse).minus(direct);
                own.addPath(reflected, 1 - above, high.amplitudes, 1 - above, deep.amplitudes);
            }
            if (!own.hasConverged()) {
                return false;
            }
            cases[above] = own;
        }
        return true;
    }

    private boolean isSettled(PowerSeries series) {
        double size = Math.max(series.get(0).abs(), series.get(1).abs());
        return IntStream.range(series.length() - 3, series.length())
                .allMatch(power -> series.get(power).abs() <= SETTLED * Math.max(scale.accuracy(), 1e-14) * size);
    }

    /** Hadamard's finite part of each integral from the split on. The term in 1/ξ is left to the logarithms. */
    private static void addFiniteParts(PowerSeries product, int fluxes, Column moments) {
        for (int n = 0; n < moments.size(); n++) {
            for (int k = 0; k < product.length(); k++) {
                int power = 2 * n + fluxes - k;
                moments.add(n, power == 0 ? Complex.ZERO : product.get(k).div(-Math.PI * power));
            }
        }
    }

    /** That for a pair whose higher and lower points are on these sides of the reference. */
    OrderedExpansion ordered(boolean higherAbove, boolean lowerAbove) {
        int above =
                smooth || sides[0] == null ? 2 : sides[1] == null ? 0 : (higherAbove ? 1 : 0) + (lowerAbove ? 1 : 0);
        return Objects.requireNonNull(cases[above]);
    }
}
