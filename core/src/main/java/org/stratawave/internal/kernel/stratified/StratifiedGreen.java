package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.Optional;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.HypersingularPart;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Stratum;

/** The Green's function of a {@link StratifiedMedium}, to some accuracy. */
final class StratifiedGreen implements Green {
    /** The distances, in radians, at which pairs are checked. */
    private static final double[] CHECKED = {0.05, 0.7, 9};

    private final StratifiedMedium medium;
    private final GreenAccuracy accuracy;
    private final PathChoice paths;
    private final PairValues pairValues;
    private final Optional<Heights> matrix;
    private final Optional<BlockKernel> blocks;

    /** With the heights of all the points in a matrix, if it is for one. */
    StratifiedGreen(StratifiedMedium medium, GreenAccuracy accuracy, Optional<Heights> matrix) {
        this.medium = medium;
        this.accuracy = accuracy;
        this.matrix = matrix;
        paths = medium.paths(accuracy.level);
        pairValues = medium.pairValues(accuracy.level);
        blocks = matrix.map(heights -> new StratifiedBlocks(medium.blockRules(accuracy.level, heights), pairValues));
    }

    /** The greatest difference from a second path, at a few pairs within some heights. */
    double check(Heights heights) {
        Pairs pairs = new Pairs(2);
        GreenValues own = new GreenValues(2, 0), other = new GreenValues(2, 0);
        double greatest = 0;
        for (double radians : CHECKED) {
            double distance = radians / paths.wavenumber(heights.bottom()), low = paths.equation.clip(heights.bottom());
            pairs.size = 0;
            pairs.add(distance, Math.min(low + distance / 3, paths.equation.clip(heights.top())), 0, low);
            evaluate(pairs, Derivatives.FIRST, own);
            other.clear(1, Derivatives.FIRST);
            pairValues.addAlong(
                    (all, range) -> paths.secondPath(all, distance, range),
                    pairs,
                    new int[] {0},
                    Derivatives.FIRST,
                    other);
            greatest = Math.max(
                    greatest, own.value().get(0).minus(other.value().get(0)).abs());
        }
        return greatest;
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        pairValues.evaluate(pairs, wanted, result);
    }

    @Override
    public Optional<BlockKernel> blocks() {
        return blocks;
    }

    @Override
    public Green split(int columns, double width) {
        return matrix.flatMap(heights -> SmoothReflections.split(paths, heights, columns, width))
                .orElse(this);
    }

    @Override
    public List<HypersingularPart> hypersingularParts() {
        return medium.images().hypersingularParts();
    }

    @Override
    public boolean isSymmetric() {
        return paths.equation.strata.all().stream().noneMatch(Stratum::graded)
                && medium.interfaces().stream().noneMatch(LayerInterface::changesDensity);
    }

    /** Up to the image in the nearest interface or wall that the point is not on. */
    @Override
    public double plainWithin(DoubleDoublePoint point) {
        double least = medium.slab().plainWithin(point);
        List<Stratum> all = paths.equation.strata.all();
        int own = paths.equation.strata.indexOf(point.y(), point.yRest());
        for (int k = Math.max(1, own - 1); k <= own + 2 && k < all.size(); k++) {
            double gap = Math.abs((point.y() - all.get(k).bottom()) + point.yRest());
            least = gap > DoubleDoublePoint.LEAN && !all.get(k).smooth() ? Math.min(least, 2 * gap) : least;
        }
        return least;
    }

    @Override
    public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        FieldSum.add(medium, accuracy, SourceGeometry.LINES, emitters, targets, chosen, result);
    }
}
