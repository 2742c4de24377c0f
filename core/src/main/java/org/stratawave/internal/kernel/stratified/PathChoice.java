package org.stratawave.internal.kernel.stratified;

import java.util.function.Supplier;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.poles.BackwardWaves;
import org.stratawave.internal.kernel.poles.SlowWaves;
import org.stratawave.internal.kernel.spectral.LowerPoles;
import org.stratawave.internal.kernel.spectral.SmoothCutoff;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.special.ComplexMath;

/** Chooses the paths of one medium's integrals, to one accuracy, from where its singularities are. Any thread may use it. */
public final class PathChoice {

    /** More powers of e than this are lost in rounding. */
    static final double MOST_DIGITS = 38;

    public final DepthEquation equation;
    public final double accuracy;

    /** The powers of e, not of ten, by which its rules must reduce an error. */
    public final double digits;

    private final Supplier<Singularities> singularities;
    private volatile double slowest;

    PathChoice(DepthEquation equation, double accuracy, Supplier<Singularities> singularities) {
        this.equation = equation;
        this.accuracy = accuracy;
        this.singularities = singularities;
        digits = 1 - Math.log(accuracy);
    }

    LowerPoles beneath() {
        return BackwardWaves.mayBeIn(equation) ? singularities.get().beneath() : LowerPoles.NONE;
    }

    /** The part of some heights that is between the walls. */
    Heights within(Heights heights) {
        return new Heights(equation.clip(heights.bottom()), equation.clip(heights.top()));
    }

    /** A wave that goes almost straight up or down, beyond the core, has its phase changed by ξ² times its slowness. */
    public WavenumberPath.PathScales scales(Heights given, double range) {
        Heights heights = within(given), core = equation.core();
        double slowness = 0;
        for (double y : new double[] {heights.bottom(), heights.top()}) {
            double beyond = Math.max(0, Math.max(core.bottom() - y, y - core.top()));
            double edge = Math.max(core.bottom(), Math.min(core.top(), y));
            slowness += 2
                    * beyond
                    / Math.sqrt(Math.max(
                                    equation.strata.at(y).abs(),
                                    equation.strata.at(edge).abs())
                            + 1e-16 * equation.typicalSquare);
        }
        return new WavenumberPath.PathScales(
                Math.min(singularities.get().nearest(), 2 / Math.sqrt(slowness)), range, beneath());
    }

    /** The real part of the last singularity that is less than some way above the real axis, as some heights see it. */
    double lastSingularity(Heights heights, double above) {
        // The complex modes of a solid layer may be steeper than the wedge, and yet beside a cutoff.
        return lastSingularity(
                heights,
                BackwardWaves.mayBeIn(equation) && Double.isFinite(above)
                        ? SlowWaves.Sector.QUADRANT
                        : SlowWaves.Sector.WEDGE,
                above);
    }

    /** The real part of the last singularity that is less than some way from the real axis, at any angle. Rays may leave from beyond it. */
    public double lastBeforeRays(Heights heights, double above) {
        return lastSingularity(heights, SlowWaves.Sector.QUADRANT, above);
    }

    private double lastSingularity(Heights given, SlowWaves.Sector sector, double above) {
        Heights heights = within(given), core = equation.core();
        double k = equation.coreWavenumber;
        // Beyond the core k² is linear.
        for (double y : new double[] {Math.min(heights.bottom(), core.bottom()), Math.max(heights.top(), core.top())}) {
            k = Math.max(k, ComplexMath.sqrt(equation.strata.at(y)).re());
        }
        // Where k² grows without end, a wave needs room past its turning point to tunnel no more.
        double tunnel = Math.pow(0.75 * digits * equation.strata.endGradient(), 2.0 / 3);
        return Math.max(
                beneath().last(above),
                SlowWaves.lastPole(equation, heights, Math.sqrt(k * k + tunnel), sector, above, digits));
    }

    SmoothCutoff cutoff(Heights heights, double reach, double moreDigits) {
        double all = Math.min(digits + moreDigits, MOST_DIGITS);
        return new SmoothCutoff(lastSingularity(heights, all / reach), reach, all);
    }

    /** For pairs within some heights that are at least a reach apart in x or in y, and at most a range in x. */
    public WavenumberPath path(Heights heights, double reach, double range) {
        return WavenumberPath.of(cutoff(heights, reach, 0), scales(heights, range));
    }

    /** For targets that are to the right of their sources, by at most a range, and at least a gap from them. */
    WavenumberPath oneWay(Heights heights, double gap, double range, double all) {
        return oneWay(heights, gap, range, all, Double.POSITIVE_INFINITY);
    }

    /** The same for an integrand with a branch point of its own, at some |ξ|. */
    WavenumberPath oneWay(Heights heights, double gap, double range, double all, double branchPoint) {
        return WavenumberPath.oneWay(
                lastBeforeRays(heights, WavenumberPath.faded(all) / gap),
                all,
                scales(heights, range).within(branchPoint),
                gap);
    }

    /** One with another depth, another cutoff and finer panels at 0, to check {@link #path} by. */
    public WavenumberPath secondPath(Heights heights, double reach, double range) {
        SmoothCutoff usual = cutoff(heights, 0.7 * reach, 2);
        WavenumberPath.PathScales scales = scales(heights, 1.15 * range);
        return WavenumberPath.of(
                new SmoothCutoff(1.1 * usual.last(), usual.reach(), usual.digits()),
                scales.within(scales.finest() / 30));
    }

    /** A wavenumber to measure lengths by at a height. */
    double wavenumber(double y) {
        return Math.sqrt(Math.max(equation.strata.at(equation.clip(y)).abs(), 0.01 * equation.typicalSquare));
    }

    /** The same, or that of the slowest wave anywhere if that is greater. The rules are as long as this makes them. */
    double greatestWavenumber(double y) {
        if (slowest == 0) {
            slowest = Math.max(Double.MIN_NORMAL, lastSingularity(equation.core(), equation.coreWavenumber));
        }
        return Math.max(slowest, wavenumber(y));
    }
}
