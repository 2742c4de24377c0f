package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Memo;

/**
 * The one-way rules for the blocks of a matrix whose points are within some heights. Blocks of about one range share a rule,
 * and its depth solutions are kept. Any thread may use it.
 */
final class BlockRules {
    /** A rule's range is so many times the least gap that it serves. */
    static final double RATIO = 32;

    /** Beyond a gap of so many radians for each digit, shorter rays save little. */
    private static final double LONGEST_GAP = 2;

    /** Below a range of so many radians, few rules save more than short ones do. */
    private static final double SHORT_RANGE = 190;

    /** From this range on, in radians, there are two rules for each octave. */
    private static final double LONG_RANGE = 200;

    /** A factor may grow by e to this power with x, and again with y, which a double can hold beside half a step of an exponent. */
    private static final double GROWTH = 280;

    /** The terms of a rule are about so many for each digit, and so many more for each radian. */
    private static final double TERMS_FOR_DIGIT = 7;

    private static final double TERMS_FOR_RADIAN = 0.5;

    final PathChoice paths;

    /** The greatest within the heights. */
    final double wavenumber;

    private final Heights heights;

    private final double faded;
    private final ModalBlocks modal;
    private final Memo<RuleKey, SolvedRule> rules = new Memo<>();
    private final Memo<PointKey, DepthPoint> points = new Memo<>();

    record SolvedRule(RuleKey key, List<RuleBatch> batches) {
        int terms() {
            return batches.stream().mapToInt(batch -> batch.rates.length).sum();
        }
    }

    /**
     * Some of a rule's terms.
     *
     * @param rates by node: the least rate at which it or any later term decays
     * @param span the heights over which its solutions can share a scale
     */
    record RuleBatch(ShortRule.SolvedBand band, double[] rates, double span) {}

    record RuleKey(double range, Heights heights) {}

    private record PointKey(double y, double rest, double spacing) {}

    BlockRules(PathChoice paths, ModalExpansion.PoleFinder finder, Heights given) {
        this.paths = paths;
        heights = paths.within(given);
        wavenumber = Math.max(paths.greatestWavenumber(heights.bottom()), paths.greatestWavenumber(heights.top()));

        faded = WavenumberPath.faded(paths.digits);
        modal = new ModalBlocks(this, finder, heights);
    }

    /** The least sum of the distances in x and in y between two boxes. */
    static double gap(Envelope first, Envelope second) {
        return Math.max(0, gapInX(first, second))
                + Math.max(0, Math.max(first.getMinY() - second.getMaxY(), second.getMinY() - first.getMaxY()));
    }

    /** It is negative if they overlap. */
    static double gapInX(Envelope first, Envelope second) {
        return Math.max(first.getMinX() - second.getMaxX(), second.getMinX() - first.getMaxX());
    }

    /** The greatest distance in x between two boxes. */
    static double farthest(Envelope first, Envelope second) {
        return Math.max(first.getMaxX() - second.getMinX(), second.getMaxX() - first.getMinX());
    }

    /** That of the usual rule for two boxes. */
    double range(Envelope first, Envelope second) {
        double farthest = farthest(first, second);
        double range = Math.scalb(
                1.0,
                Math.getExponent(Math.max(2 * farthest, Math.max(SHORT_RANGE / wavenumber, gap(first, second) / 2))));
        return range * wavenumber > LONG_RANGE && farthest < 0.7 * range ? 0.7 * range : range;
    }

    /** The least distance that the rule for some range serves. */
    double leastGap(double range) {
        return Math.min(range / RATIO, LONGEST_GAP * paths.digits / wavenumber);
    }

    /** Where points overlap in x, the waves of both directions grow across some width, and must not overflow. */
    boolean isNarrow(double width, double gap) {
        return width * (faded / gap + wavenumber / 2) <= GROWTH;
    }

    /** About how many terms an entry between them has. */
    double terms(Envelope first, Envelope second) {
        return byModes(first, second).map(rule -> (double) rule.terms()).orElseGet(() -> oneWayTerms(first, second));
    }

    private Optional<SolvedRule> byModes(Envelope first, Envelope second) {
        return modal.between(first, second).filter(rule -> rule.terms() < oneWayTerms(first, second));
    }

    private double oneWayTerms(Envelope first, Envelope second) {
        return (gapInX(first, second) < 0 ? 2 : 1)
                * (TERMS_FOR_DIGIT * paths.digits + TERMS_FOR_RADIAN * wavenumber * range(first, second));
    }

    /** How many of a batch's first terms matter across a gap. */
    int count(double[] rates, double gap) {
        int count = rates.length;
        while (count > 0 && rates[count - 1] * gap > faded) {
            count--;
        }
        return count;
    }

    /** The shorter of the modes and the one-way rule for some range. */
    SolvedRule between(Envelope targets, Envelope sources, double range) {
        return byModes(targets, sources).orElseGet(() -> oneWay(targets, sources, range));
    }

    SolvedRule oneWay(Envelope targets, Envelope sources, double range) {
        Envelope both = targets.copy();
        both.expandToInclude(sources);
        double band = Math.scalb(2.0, Math.getExponent(Math.max(both.getHeight(), 2 * range))),
                bottom = Math.floor(both.getMinY() / band) * band;
        // The heights that were given come from samples of the curves.
        boolean whole = 4 * band > heights.top() - heights.bottom()
                && both.getMinY() >= heights.bottom() - paths.equation.slab.slack()
                && both.getMaxY() <= heights.top() + paths.equation.slab.slack();
        return rules.get(
                new RuleKey(range, paths.within(whole ? heights : new Heights(bottom, bottom + 2 * band))),
                this::solve);
    }

    private SolvedRule solve(RuleKey key) {
        WavenumberPath path = paths.oneWay(key.heights, leastGap(key.range), key.range, paths.digits);
        double square = paths.equation.greatestSquare(key.heights);
        double[] rates = new double[path.size()];
        for (int m = rates.length - 1; m >= 0; m--) {
            rates[m] =
                    Math.min(path.decayRate(m, square), m + 1 < rates.length ? rates[m + 1] : Double.POSITIVE_INFINITY);
        }
        return solve(key, NodeBatch.evenly(path), rates);
    }

    /** With the rates of all the nodes, as a {@link RuleBatch} has them. */
    SolvedRule solve(RuleKey key, List<NodeBatch> rule, double[] rates) {
        double least =
                -paths.equation.strata.greatest(key.heights.bottom(), key.heights.top(), squared -> -squared.re());
        List<RuleBatch> batches = new ArrayList<>();
        int first = 0;
        for (NodeBatch nodes : rule) {
            double greatest = nodes.greatest(), spacing = paths.equation.spacing(nodes.xi(), key.heights);
            long[] edges = DepthEquation.edges(
                    new Heights(key.heights.bottom() - spacing, key.heights.top() + spacing), spacing);
            batches.add(new RuleBatch(
                    new ShortRule.SolvedBand(nodes, nodes.solve(paths.equation, spacing, edges), spacing),
                    Arrays.copyOfRange(rates, first, first + nodes.size()),
                    GROWTH / (Math.sqrt(Math.max(0, greatest * greatest - least)) + leak(nodes))));
            first += nodes.size();
        }
        return new SolvedRule(key, batches);
    }

    /** The greatest rate at which any of some nodes' waves grows with height where it travels. */
    private static double leak(NodeBatch nodes) {
        return nodes.points().stream()
                .mapToDouble(point -> Math.sqrt(Math.abs(point.square().im())))
                .max()
                .orElseThrow();
    }

    DepthPoint point(DoubleDoublePoint place, double spacing) {
        return points.get(
                new PointKey(place.y(), place.yRest(), spacing),
                key -> paths.equation.point(key.y, key.rest, spacing, paths.accuracy / 100));
    }
}
