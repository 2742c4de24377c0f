package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.spectral.SmoothCutoff;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Memo;

/**
 * The rules in ξ for the blocks of a matrix whose points are within some heights. Blocks of about one shape share a rule, and
 * its depth solutions are kept. Any thread may use it.
 */
final class BlockRules {
    /** Beyond a gap of so many radians for each digit, a sharper cutoff saves little. */
    private static final double LONGEST_REACH = 16;

    /** Below a range of so many radians, few rules save more than short ones do. */
    private static final double SHORT_RANGE = 64;

    /** The solutions may grow by e to this power, which a double can hold beside two steps of an exponent. */
    private static final double GROWTH = 300;

    /** Derivatives magnify what a cutoff leaves out, so it has this many more digits. */
    private static final double FOR_DERIVATIVES = 1;

    final PathChoice paths;

    /** The greatest within the heights. */
    final double wavenumber;

    private final Heights heights;
    private final double leastSquare;
    private final Memo<RuleKey, SolvedRule> rules = new Memo<>();
    private final Memo<PointKey, DepthPoint> points = new Memo<>();

    /** @param sides 1 if it serves only targets that are to the right of their sources */
    record SolvedRule(List<ShortRule.SolvedBand> batches, int sides, double spacing) {}

    private record RuleKey(boolean oneWay, double reach, double range, Heights heights) {}

    private record PointKey(double y, double rest, double spacing) {}

    BlockRules(PathChoice paths, Heights given) {
        this.paths = paths;
        heights = paths.within(given);
        wavenumber = Math.max(paths.greatestWavenumber(heights.bottom()), paths.greatestWavenumber(heights.top()));
        leastSquare = -paths.equation.strata.greatest(heights.bottom(), heights.top(), squared -> -squared.re());
    }

    private double reach(double gap) {
        return Math.scalb(1.0, Math.getExponent(Math.min(gap, LONGEST_REACH * paths.digits / wavenumber)));
    }

    /** The heights over which solutions can share a scale, in a block with some gap. */
    double span(double gap) {
        double end = new SmoothCutoff(wavenumber, reach(gap), paths.digits + FOR_DERIVATIVES).end();
        return GROWTH / Math.sqrt(end * end - Math.min(leastSquare, wavenumber * wavenumber));
    }

    /** The distance between two boxes, in x or in y. */
    static double gap(Envelope first, Envelope second) {
        return Math.max(
                gapInX(first, second),
                Math.max(first.getMinY() - second.getMaxY(), second.getMinY() - first.getMaxY()));
    }

    private static double gapInX(Envelope first, Envelope second) {
        return Math.max(first.getMinX() - second.getMaxX(), second.getMinX() - first.getMaxX());
    }

    SolvedRule between(Envelope targets, Envelope sources) {
        Envelope both = targets.copy();
        both.expandToInclude(sources);
        double reach = reach(gap(targets, sources));
        double farthest = Math.max(
                2 * reach, Math.max(targets.getMaxX() - sources.getMinX(), sources.getMaxX() - targets.getMinX()));
        double range = Math.scalb(2.0, Math.getExponent(farthest));
        boolean far = range * wavenumber > SHORT_RANGE;
        double band = Math.scalb(2.0, Math.getExponent(Math.max(both.getHeight(), 2 * range))),
                bottom = Math.floor(both.getMinY() / band) * band;
        Heights own = 4 * band > heights.top() - heights.bottom() ? heights : new Heights(bottom, bottom + 2 * band);
        // The heights that were given come from samples of the curves.
        own = both.getMinY() < own.bottom() || both.getMaxY() > own.top()
                ? new Heights(bottom, bottom + 2 * band)
                : own;
        return rules.get(
                new RuleKey(
                        gapInX(targets, sources) >= 0,
                        reach,
                        far && farthest < 0.7 * range ? 0.7 * range : range,
                        paths.within(own)),
                this::solve);
    }

    private SolvedRule solve(RuleKey key) {
        WavenumberPath path = key.oneWay ? paths.oneWay(key.heights, key.reach, key.range, paths.digits)
: WavenumberPath.of(paths.cutoff(key.heights, key.reach, FOR_DERIVATIVES), paths.scales(key.heights, key.range));
        double spacing = paths.equation.spacing(path.greatest(), key.heights);
        long[] edges = LongStream.rangeClosed(
                        DepthEquation.edge(key.heights.bottom(), spacing),
                        DepthEquation.edge(key.heights.top(), spacing))
                .toArray();
        return new SolvedRule(
                NodeBatch.of(path).stream()
                        .map(nodes ->
                                new ShortRule.SolvedBand(nodes, nodes.solve(paths.equation, spacing, edges), spacing))
                        .toList(),
                key.oneWay ? 1 : 2,
                spacing);
    }

    DepthPoint point(DoubleDoublePoint place, double spacing) {
        return points.get(
                new PointKey(place.y(), place.yRest(), spacing),
                key -> paths.equation.point(key.y, key.rest, spacing, paths.accuracy / 100));
    }
}
