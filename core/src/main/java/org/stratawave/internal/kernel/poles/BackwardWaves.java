package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.spectral.LowerPoles;
import org.stratawave.internal.material.Slab;
import org.stratawave.value.Complex;

/**
 * The poles beneath the real axis, which a wall with a layered backing may have: a plate's backward waves, and complex modes. A path that passes
 * beneath or near one must allow for it. See "Poles beneath the axis" in docs/method/solids.md.
 */
public final class BackwardWaves {
    /** A pole whose ξ² has a smaller share of its size as an imaginary part may be on either side of the axis. */
    private static final double REAL = 1e-9;

    /** Its side is then that to which so much loss moves it. A wave that moves by a smaller share of that hardly meets the solid. */
    private static final double TRIAL_LOSS = 1e-7;

    private static final double UNMOVED = 1e-4;

    /** The search goes this share of k² above the axis, to find how near each pole's neighbours are. */
    private static final double ABOVE = 0.0213;

    /** Beyond so many times a backing's finest scale, all its poles are near the imaginary axis. */
    private static final double REACH = 4;

    private static final double MOST_SOLVES = 4e6;

    private BackwardWaves() {}

    /** Whether there can be any. */
    public static boolean mayBeIn(DepthEquation equation) {
        return equation.backedWalls().stream().anyMatch(wall -> !wall.backing.isHalfSpace());
    }

    /** All that are not steep, given the real part of ξ beyond which no wave is near the axis. */
    public static LowerPoles of(DepthEquation equation, double slowest) {
        double radius = equation.backedWalls().stream()
                .mapToDouble(wall -> Math.hypot(
                        REACH * wall.backing.finestScale(),
                        Math.sqrt(wall.backing.shift().abs())))
                .reduce(1.5 * slowest, Math::max);
        double square = radius * radius,
                margin = ABOVE * equation.typicalSquare,
                slope = Math.tan(2 * LowerPoles.STEEP - Math.PI / 2);
        List<Pole> all = PoleSearch.within(
                        equation,
                        new Envelope(-0.613 * square, square, -square, margin),
                        tile -> tile.getMaxX() > slope * Math.min(0, tile.getMinY()) - margin,
                        1e-10,
                        MOST_SOLVES)
                .orElseThrow(() -> new IllegalArgumentException("the backward waves of "
                        + equation.slab.backed().orElseThrow().noun()
                        + " could not be found: its layers are too many wavelengths thick for so little loss"));
        List<LowerPoles.LowerPole> found = new ArrayList<>();
        for (Pole pole : marked(equation, all)) {
            Complex own = pole.point().square(), xi = pole.wavenumber().unaryMinus();
            if (pole.backward() && xi.arg() > -LowerPoles.STEEP) {
                double gap = Stream.concat(
                                all.stream().map(other -> other.point().square()), equation.branchPoints().stream())
                        .mapToDouble(other -> other.minus(own).abs())
                        .filter(distance -> distance > 0)
                        .reduce(Math.min(margin - own.im(), 0.1 * own.abs()), Math::min);
                found.add(new LowerPoles.LowerPole(xi, gap / (2 * xi.abs())));
            }
        }
        return new LowerPoles(List.copyOf(found), true);
    }

    /** The same poles, of which those that are backward say so. */
    public static List<Pole> marked(DepthEquation equation, List<Pole> poles) {
        if (!mayBeIn(equation)) {
            return poles;
        }
        DepthEquation damped = new DepthEquation(
                equation.strata,
                new Slab(
                        equation.slab.walls().stream()
                                .map(wall -> wall.damped(TRIAL_LOSS))
                                .toList(),
                        equation.slab.slack()),
                GreenAccuracy.FULL);
        return poles.stream()
                .map(pole -> new Pole(pole.point(), pole.logSlope(), isBackward(pole, damped)))
                .toList();
    }

    private static boolean isBackward(Pole pole, DepthEquation damped) {
        Complex square = pole.point().square();
        double scale = Math.max(square.abs(), damped.typicalSquare);
        if (Math.abs(square.im()) > REAL * scale
                || square.re() < 0
                || pole.logSlope().isEmpty()) {
            return square.im() < -REAL * scale;
        }
        Complex miss = DepthSolutions.logWronskians(damped, List.of(pole.point()), Termination.Branch.ANALYTIC)[0];
        return miss.minus(pole.logSlope().orElseThrow()).exp().im() > UNMOVED * TRIAL_LOSS * scale;
    }
}
