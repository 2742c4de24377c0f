package org.stratawave.internal.kernel.stratified;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Memo;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The rule for blocks whose points are far apart in x: the modes and the branch cuts, whose number does not grow with the range. See "Matrices" in docs/method/strata.md. Any thread may use it.
 */
final class ModalBlocks {
    /** Below this range, in radians, the one-way rule is about as short. */
    private static final double LEAST_RADIANS = 300;

    /** A rule serves distances up to this many times the least, or the square of that, and so on. */
    private static final double SPREAD = 64;

    /** The search for the modes is weighed against a rule for so many points. */
    private static final double POINTS = 2000;

    /** Where the two rules meet they may differ by so many times their accuracy. */
    private static final double AGREEMENT = 30;

    private final BlockRules rules;
    private final ModalExpansion.PoleFinder finder;
    private final Heights heights;
    private final double from;

    /** By the greatest distance of a block, in octaves. Only a long one repays a search. */
    private final Memo<Integer, Optional<ModalExpansion>> expansions = new Memo<>();

    /** By the greatest distance that they serve. */
    private final Memo<Double, Optional<BlockRules.SolvedRule>> solved = new Memo<>();

    ModalBlocks(BlockRules rules, ModalExpansion.PoleFinder finder, Heights heights) {
        this.rules = rules;
        this.finder = finder;
        this.heights = heights;
        from = ModalExpansion.leastDistance(rules.paths.equation, heights, heights);
    }

    /** Empty if the boxes are too near each other, or the modes are too dear to find or could not be confirmed. */
    Optional<BlockRules.SolvedRule> between(Envelope first, Envelope second) {
        double farthest = BlockRules.farthest(first, second);
        if (BlockRules.gapInX(first, second) < from
                || farthest * rules.wavenumber < LEAST_RADIANS
                || !holds(first)
                || !holds(second)) {
            return Optional.empty();
        }
        double reach = from * Math.pow(SPREAD, Math.ceil(Math.log(farthest / from) / Math.log(SPREAD) + 1e-9));
        return expansions
                .get(Math.getExponent(farthest), octave -> search(Math.scalb(2.0, octave)))
                .flatMap(modes -> solved.get(reach, key -> solve(modes, key)));
    }

    private boolean holds(Envelope box) {
        double slack = rules.paths.equation.slab.slack();
        return box.getMinY() >= heights.bottom() - slack && box.getMaxY() <= heights.top() + slack;
    }

    /** So that two threads do not make the same search. */
    private synchronized Optional<ModalExpansion> search(double farthest) {
        return ModalExpansion.of(rules.paths, finder, heights, heights, farthest, POINTS);
    }

    private Optional<BlockRules.SolvedRule> solve(ModalExpansion modes, double reach) {
        List<NodeBatch> nodes = modes.rule(from, reach);
        double[] rates = new double[nodes.stream().mapToInt(NodeBatch::size).sum()];
        // A negative range tells its factors from those of the one-way rules.
        return Optional.of(rules.solve(new BlockRules.RuleKey(-reach, heights), nodes, rates))
                .filter(this::agreesWithIntegral);
    }

    private boolean agreesWithIntegral(BlockRules.SolvedRule modal) {
        PointCluster targets = column(from), sources = column(0);
        double range = rules.range(targets.box, sources.box);
        BlockPartition.BlockPart part =
                new BlockPartition.BlockPart(targets, sources, range, from, Double.POSITIVE_INFINITY);
        Column own = entries(part, modal), other = entries(part, rules.oneWay(targets.box, sources.box, range));
        double size =
                Math.max(Vectors.largest(other.interleaved()), SourceGeometry.LINES.spreading(rules.wavenumber, from));
        own.add(Complex.of(-1), other, own.size());
        return Vectors.largest(own.interleaved())
                <= AGREEMENT * (rules.paths.accuracy + Math.ulp(rules.wavenumber * from)) * size;
    }

    /** Unit charges at some x, across the heights. */
    private PointCluster column(double x) {
        return PointCluster.of(
                DoubleStream.of(0.02, 0.37, 0.71, 0.99)
                        .mapToObj(share -> new Point(x, heights.bottom() + share * (heights.top() - heights.bottom())))
                        .map(z -> Emitter.charge(DoubleDoublePoint.at(z), Complex.ONE))
                        .toArray(Emitter[]::new),
                false);
    }

    private Column entries(BlockPartition.BlockPart part, BlockRules.SolvedRule rule) {
        int width = part.sources().size();
        Column all = new Column(part.targets().size() * width);
        new BlockProduct(rules, part, rule)
                .addTo((row, column, re, im) -> all.set(row * width + column, new Complex(re, im)));
        return all;
    }
}
