package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.poles.BackwardWaves;
import org.stratawave.internal.kernel.poles.SlowWaves;
import org.stratawave.internal.kernel.spectral.LowerPoles;
import org.stratawave.internal.kernel.spectral.SmoothCutoff;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** Chooses the paths of one medium's integrals, to one accuracy, from where its singularities are. Any thread may use it. */
public final class PathChoice {
    /** The Wronskian is probed at ξ² that shrink by this factor, so many times. */
    private static final double PROBE_STEP = 6;

    private static final int PROBES = 42;

    /** A mode whose ξ² is a smaller share of k² is at cut-off: rounding k² changes its field in the sixth digit. */
    private static final double CUT_OFF = 1e-10;

    /** More powers of e than this are lost in rounding. */
    static final double MOST_DIGITS = 38;

    public final DepthEquation equation;
    public final double accuracy;
    public final double digits;
    private final Supplier<Singularities> singularities;
    private volatile double slowest;

    /** What all accuracies share: the |ξ| within which the transform hardly changes, and its poles beneath the real axis. */
    record Singularities(double nearest, LowerPoles beneath) {
        static Singularities of(DepthEquation equation) {
            return new Singularities(
                    nearestSingularity(equation),
                    BackwardWaves.mayBeIn(equation)
                            ? BackwardWaves.of(equation, SlowWaves.lastPoleInCore(equation, MOST_DIGITS))
                            : LowerPoles.NONE);
        }
    }

    PathChoice(DepthEquation equation, double accuracy, Supplier<Singularities> singularities) {
        this.equation = equation;
        this.accuracy = accuracy;
        this.singularities = singularities;
        digits = 1 - Math.log(accuracy);
    }

    LowerPoles beneath() {
        return BackwardWaves.mayBeIn(equation) ? singularities.get().beneath : LowerPoles.NONE;
    }

    private static double nearestSingularity(DepthEquation equation) {
        List<SpectralPoint> probes = IntStream.range(0, PROBES)
                .mapToObj(j -> SpectralPoint.of(
                        new Complex(0, -equation.typicalSquare * Math.pow(PROBE_STEP, j + 1 - PROBES))))
                .toList();
        Complex[] logarithms = DepthSolutions.logWronskians(equation, probes, Termination.Branch.PHYSICAL);
        int last = 0;
        while (last + 1 < PROBES
                && logarithms[last + 1].minus(logarithms[0]).exp().minus(1).abs() < 0.9) {
            last++;
        }
        double square = probes.get(last).square().abs();
        // Beside a zero it goes on growing as ξ² does, and beside the rapid phase of a far echo it does not.
        boolean zero = last + 4 < PROBES
                && Math.abs(logarithms[last + 4].re() - logarithms[last + 3].re() - Math.log(PROBE_STEP)) < 0.3;
        double thickness = equation.core().top() - equation.core().bottom();
        Require.that(
                !zero || square > CUT_OFF * Math.min(equation.typicalSquare, 20 / (thickness * thickness)),
                "a guided wave is exactly at its cut-off, where the field is infinite: change the energy a little");
        // An echo that is too weak to show in the Wronskian still has its phase.
        square = Math.min(square, 4 / slownessOfEchoes(equation));
        for (Complex branchPoint : equation.branchPoints()) {
            square = Math.min(square, Math.max(branchPoint.abs(), 1e-16 * equation.typicalSquare));
        }
        return Math.sqrt(square);
    }

    /** About the integral of dy/|k| across the core, and on to any turning line beyond it, and back. */
    private static double slownessOfEchoes(DepthEquation equation) {
        Heights core = equation.core();
        double step = (core.top() - core.bottom()) / PROBES, sum = 0;
        for (int j = 0; j < PROBES; j++) {
            sum += 2
                    * step
                    / Math.sqrt(
                            equation.strata.at(core.bottom() + (j + 0.5) * step).abs() + 1e-4 * equation.typicalSquare);
        }
        for (int side = -1; side <= 1; side += 2) {
            if (equation.termination(side) instanceof Termination.LinearHalfSpace end) {
                double slope = side * end.stratum().slope(end.height()).re();
                sum += slope < 0 ? 4 * Math.sqrt(end.stratum().at(end.height()).abs()) / -slope : 0;
            }
        }
        return sum
                + equation.backedWalls().stream()
                        .flatMap(wall -> wall.backing.layers())
                        .map(Backing.BackingLayer::compression)
                        .filter(layer -> !layer.isEndless())
                        .mapToDouble(layer -> 2
                                * (layer.top() - layer.bottom())
                                / Math.sqrt(layer.at(layer.bottom()).abs()))
                        .sum();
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
                Math.min(singularities.get().nearest, 2 / Math.sqrt(slowness)), range, beneath());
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

    /** One with another depth, another cutoff and finer panels at 0, to check that by. */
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
