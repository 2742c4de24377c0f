package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.poles.BackwardWaves;
import org.stratawave.internal.kernel.poles.SlowWaves;
import org.stratawave.internal.kernel.spectral.LowerPoles;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * What the paths of a medium's integrals must allow for, at any accuracy.
 *
 * @param nearest the |ξ| within which the transform hardly changes
 * @param beneath its poles beneath the real axis
 */
record Singularities(double nearest, LowerPoles beneath) {
    /** The Wronskian is probed at ξ² that shrink by this factor, so many times. */
    private static final double PROBE_STEP = 6;

    private static final int PROBES = 42;

    /** A mode whose ξ² is a smaller share of k² is at cut-off: rounding k² changes its field in the sixth digit. */
    private static final double CUT_OFF = 1e-10;

    /** It refuses a medium that has a mode at its cut-off. */
    static Singularities of(DepthEquation equation) {
        return new Singularities(
                findNearest(equation),
                BackwardWaves.mayBeIn(equation)
                        ? BackwardWaves.of(equation, SlowWaves.lastPoleInCore(equation, PathChoice.MOST_DIGITS))
                        : LowerPoles.NONE);
    }

    private static double findNearest(DepthEquation equation) {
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
        // Beside a zero it goes on growing as ξ² does, and beside the rapid phase of a distant reflection it does not.
        boolean zero = last + 4 < PROBES
                && Math.abs(logarithms[last + 4].re() - logarithms[last + 3].re() - Math.log(PROBE_STEP)) < 0.3;
        double thickness = equation.core().top() - equation.core().bottom();
        Require.that(
                !zero || square > CUT_OFF * Math.min(equation.typicalSquare, 20 / (thickness * thickness)),
                "a guided wave is exactly at its cut-off, where the field is infinite: change the energy a little");
        // A reflection that is too weak to show in the Wronskian still has its phase.
        square = Math.min(square, 4 / roundTripSlowness(equation));
        for (Complex branchPoint : equation.branchPoints()) {
            square = Math.min(square, Math.max(branchPoint.abs(), 1e-16 * equation.typicalSquare));
        }
        return Math.sqrt(square);
    }

    /** About the integral of dy/|k| across the core, and on to any turning line beyond it, and back. */
    private static double roundTripSlowness(DepthEquation equation) {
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
}
