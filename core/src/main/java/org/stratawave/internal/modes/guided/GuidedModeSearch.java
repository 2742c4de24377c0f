package org.stratawave.internal.modes.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.poles.BackwardWaves;
import org.stratawave.internal.kernel.poles.Pole;
import org.stratawave.internal.kernel.poles.PoleSearch;
import org.stratawave.internal.kernel.poles.Residues;
import org.stratawave.internal.kernel.stratified.StratifiedMedium;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** The waves that a medium guides: the poles of its Green's function's transform whose ξ² has a positive real part. */
public final class GuidedModeSearch {
    private static final int MOST = 5000;

    /** Solves of the depth equation for so many modes, with room to spare. */
    private static final double MOST_SOLVES = 60.0 * MOST;

    /** The search goes this share of its width beyond what is wanted, so that no group is cut by its edge. */
    private static final double MARGIN = 0.0113;

    /** Over a soft solid every mode of the water leaks shear waves. It is listed unasked if Im ξ is below this share of Re ξ. */
    private static final double SLIGHT = 0.05;

    private final StratifiedMedium medium;
    private final DepthEquation equation;

    /** A mode with a smaller Re ξ² leaks into a half-space, or is beyond cut-off. */
    private final double lowest;

    private final double highest;

    /** A mode with a smaller Re ξ² leaks shear waves into a solid. */
    private final double ofShear;

    public GuidedModeSearch(Background given) {
        medium = given instanceof StratifiedMedium stratified
                ? stratified
                : new StratifiedMedium(given.strata(), List.of());
        equation = medium.equation(GreenAccuracy.FULL);
        lowest = Stream.of(equation.lower, equation.upper)
                .flatMap(end -> end.halfSpaces().stream())
                .mapToDouble(Complex::re)
                .reduce(0, Math::max);
        ofShear = equation.backedWalls().stream()
                .flatMap(wall -> wall.shearHalfSpaces().stream())
                .mapToDouble(Complex::re)
                .reduce(0, Math::max);
        // A surface wave that decays quickly along its wall may lie beyond the slowest that travels far.
        double reactance = equation.slab.walls().stream()
                .map(Wall::lambda)
                .mapToDouble(lambda -> lambda != null && lambda.im() < 0 ? lambda.abs() : 0)
                .sum();
        highest = 1.01 * Math.pow(medium.slowestWave() + reactance, 2);
    }

    /**
     * The slowest first.
     *
     * @param leaky the greatest imaginary part of a leaky mode's ξ, or zero for none
     */
    public List<DepthMode> find(double leaky) {
        boolean leaks = leaksAway(-1) || leaksAway(1);
        Require.that(
                !leaks || leaky > 0,
                "k² grows without end " + (leaksAway(1) ? "upwards" : "downwards")
                        + ", so every wave leaks away and none is guided: ask for the leaky ones");
        double trapped = leaks ? Double.POSITIVE_INFINITY : lowest,
                left = leaky > 0 ? 0 : lowest,
                loss = greatestLoss();
        if (highest <= left) {
            return List.of();
        }
        double top = Math.max(loss, 2 * leaky * Math.sqrt(highest)), right = highest;
        Envelope box = new Envelope(
                left - MARGIN * (right - left),
                right,
                -Math.max((BackwardWaves.mayBeIn(equation) ? 1 + MARGIN : MARGIN) * top, 1e-9 * right),
                top + 3e-9 * right);
        List<Pole> poles = PoleSearch.within(
                        equation,
                        box,
                        tile -> (tile.getMaxX() > trapped && tile.getMinY() < loss + 3e-9 * right)
                                || (leaky > 0
                                        && ComplexMath.sqrt(new Complex(
                                                                tile.getMaxX(),
                                                                Math.max(Double.MIN_NORMAL, tile.getMinY())))
                                                        .im()
                                                < leaky),
                        GreenAccuracy.FULL,
                        MOST_SOLVES)
                .map(found -> BackwardWaves.marked(equation, found))
                .orElseThrow(GuidedModeSearch::tooMany);
        List<DepthMode> modes = new ArrayList<>();
        for (Residues group : Stream.of(poles, leaks ? List.<Pole>of() : fastSurfaceWaves(top))
                .flatMap(some ->
                        Residues.of(equation, some, square -> Double.POSITIVE_INFINITY, GreenAccuracy.FULL).stream())
                .toList()) {
            ModeShapes shapes = new ModeShapes(equation, group);
            for (int k = 0; k < group.poles().size(); k++) {
                SpectralPoint point = group.poles().get(k).point();
                boolean guided = !leaks
                        && (point.minus(Complex.of(lowest)).re() > 0
                                || Double.isInfinite(point.sheet().im()));
                Complex xi = group.poles().get(k).wavenumber();
                if (isBeyondRoughness(xi)) {
                    continue;
                }
                boolean shears = point.square().re() < ofShear;
                if ((guided && (!shears || xi.im() < SLIGHT * Math.abs(xi.re())))
                        || (point.square().re() > 0 && xi.im() < leaky)) {
                    modes.add(new DepthMode(
                            new Complex(xi.re(), guided && loss == 0 ? 0 : Math.max(0, xi.im())),
                            !guided || shears,
                            shapes,
                            k));
                }
            }
        }
        Require.that(
                modes.size() <= MOST,
                "the medium guides " + modes.size() + " modes, and at most " + MOST + " can be listed");
        modes.sort(Comparator.comparingDouble(mode -> -mode.wavenumber().re()));
        return modes;
    }

    private static IllegalArgumentException tooMany() {
        return new IllegalArgumentException("the modes could not be listed: there are over " + MOST
                + ", or over twenty are too close to be told apart");
    }

    /** An absorbing wall can hold waves that are faster than those of a half-space, and yet decay into it. */
    private List<Pole> fastSurfaceWaves(double top) {
        double bottom =
                equation.branchPoints().stream().mapToDouble(Complex::im).reduce(0, Math::max) + 1e-9 * lowest;
        return lowest > 0 && top > bottom && hasAbsorbingWall()
                ? PoleSearch.behindCuts(equation, new Envelope(0, lowest, bottom, top), GreenAccuracy.FULL, MOST_SOLVES)
                        .orElseThrow(GuidedModeSearch::tooMany)
                : List.of();
    }

    private boolean hasAbsorbingWall() {
        return equation.slab.walls().stream().anyMatch(Wall::absorbs);
    }

    private boolean leaksAway(int side) {
        return equation.termination(side) instanceof Termination.LinearHalfSpace end
                && side * end.stratum().slope(end.height()).re() > 0;
    }

    /** The model of a rough face has poles of its own, at wavelengths like its height, where it no longer holds. */
    private boolean isBeyondRoughness(Complex xi) {
        return xi.abs() > 1.5 * equation.coreWavenumber
                && equation.backedWalls().stream()
                        .flatMap(wall -> wall.backing.parts().stream())
                        .anyMatch(part -> part instanceof Backing.RoughFace face && xi.abs() * face.roughness() > 0.5);
    }

    /** The greatest Im ξ² of a guided wave. That of the medium bounds it, unless a wall absorbs or has a backing, or a density is complex. */
    private double greatestLoss() {
        Heights core = equation.core();
        boolean bounded = !hasAbsorbingWall()
                && equation.backedWalls().isEmpty()
                && equation.strata.all().stream()
                        .allMatch(each -> each.density().im() == 0);
        double own = 1.05 * equation.strata.greatest(core.bottom(), core.top(), squared -> squared.im());
        return bounded ? Math.max(0, own) : Math.max(own, 2 * highest);
    }
}
