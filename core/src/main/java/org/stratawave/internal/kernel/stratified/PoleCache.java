package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.poles.BackwardWaves;
import org.stratawave.internal.kernel.poles.Pole;
import org.stratawave.internal.kernel.poles.PoleSearch;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memo;
import org.stratawave.value.Complex;

/**
 * Finds a medium's poles to one accuracy, and keeps them. The bounds are rounded up, so that fields at like distances share
 * their modes. Any thread may use it.
 */
final class PoleCache implements ModalExpansion.PoleFinder {
    private final DepthEquation equation;
    private final double accuracy;
    private final Memo<PoleRegion, List<Pole>> found = new Memo<>();

    /** Those that failed too, so that a region is tried again only with a greater allowance. */
    private final Memo<SearchKey, Optional<List<Pole>>> searches = new Memo<>();

    /** Bounds on the parts of ξ. */
    private record PoleRegion(double imaginary, double real) {}

    private record SearchKey(PoleRegion region, double mostSolves) {}

    PoleCache(DepthEquation equation, double accuracy) {
        this.equation = equation;
        this.accuracy = accuracy;
    }

    @Override
    public Optional<List<Pole>> below(double imaginary, double real, double mostSolves) {
        PoleRegion region = new PoleRegion(roundedUp(imaginary, 4), roundedUp(real, 32));
        List<Pole> known = found.find(region);
        return known != null
                ? Optional.of(known)
                : searches.get(new SearchKey(region, roundedUp(mostSolves, 1)), this::search)
                        .map(poles -> found.get(region, key -> poles));
    }

    private static double roundedUp(double value, int stepsInOctave) {
        return Math.pow(2, Math.ceil(stepsInOctave * Math.log(value) / Math.log(2)) / stepsInOctave);
    }

    private Optional<List<Pole>> search(SearchKey key) {
        double imaginary = key.region.imaginary, real = key.region.real;
        double top = 2 * imaginary * real, right = 1.002 * real * real + 1e-3 * equation.typicalSquare;
        double bottom = BackwardWaves.mayBeIn(equation) ? -1.031 * top : -0.031 * top;
        return PoleSearch.within(
                        equation,
                        new Envelope(-1.013 * imaginary * imaginary, right, bottom, top),
                        tile -> leastDecay(tile) < imaginary,
                        accuracy,
                        key.mostSolves)
                .map(poles -> BackwardWaves.marked(equation, poles));
    }

    /** The least |Im ξ| in a rectangle of ξ². */
    private static double leastDecay(Envelope tile) {
        double offAxis = Math.max(Double.MIN_NORMAL, Math.max(tile.getMinY(), -tile.getMaxY()));
        return ComplexMath.sqrt(new Complex(tile.getMaxX(), offAxis)).im();
    }
}
