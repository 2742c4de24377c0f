package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.run.Parallel;

/**
 * Divides a block by upright cuts, so that the targets of each part are all to one side of its sources. One rule serves all the
 * entries of a part but those of close points, which go to smaller parts beside the cut, and in the end are summed pair by pair.
 */
final class BlockPartition {
    /** So that a part's sums stay in the cache, and the threads have many to share. */
    private static final int MOST_POINTS = 640;

    /** A point's factor costs as much as so many of a term's products, and a pair on its own as much as so many. */
    private static final double FACTOR = 60;

    private static final double PAIR = 20;

    /** A part is halved if that takes its cost below this share. */
    private static final double WORTHWHILE = 0.9;

    /** Points within a radian or two need a rule of their own, which pays only for so many pairs. */
    private static final int MANY_CLOSE = 4000;

    /** Within so many radians there are tables for single pairs. */
    private static final double NEAR = 20;

    /** The entries between two clusters whose distances are at least a gap and less than a limit, by the rule for some range. */
    record BlockPart(PointCluster targets, PointCluster sources, double range, double gap, double limit) {}

    final List<BlockPart> parts = new ArrayList<>();

    /** By target, the sources that are in no part. */
    final IntStream.Builder[] near;

    private final BlockRules rules;
    private final BlockKernel.PairFilter wanted;

    BlockPartition(BlockRules rules, PointCluster targets, PointCluster sources, BlockKernel.PairFilter wanted) {
        this.rules = rules;
        this.wanted = wanted;
        near = Stream.generate(IntStream::builder).limit(targets.size()).toArray(IntStream.Builder[]::new);
        divide(targets, sources, Double.POSITIVE_INFINITY);
    }

    /** The sum of the distances in x and in y. */
    static double distance(DoubleDoublePoint first, DoubleDoublePoint second) {
        return Math.abs(first.x() - second.x()) + Math.abs(first.y() - second.y());
    }

    /** The entries whose distances are below a limit. */
    private void divide(PointCluster targets, PointCluster sources, double limit) {
        Parallel.stopIfInterrupted();
        if (targets.size() == 0 || sources.size() == 0 || BlockRules.gap(targets.box, sources.box) >= limit) {
            return;
        }
        double extent = Math.max(targets.extent(), sources.extent()), apart = BlockRules.gap(targets.box, sources.box);
        double pairs = (double) targets.size() * sources.size(), range = rules.range(targets.box, sources.box);
        boolean few = PAIR * pairs < FACTOR * (targets.size() + sources.size());
        if (few && Math.min(limit, extent + apart) * rules.wavenumber < NEAR) {
            addPairs(targets, sources, limit);
        } else if (rules.leastGap(range) < limit / 2
                && (extent + apart > 2 * rules.leastGap(range) || apart >= rules.leastGap(range))) {
            addPart(targets, sources, range, limit);
        } else if (rules.leastGap(range) * rules.wavenumber < NEAR / 2
                && (pairs < MANY_CLOSE || extent == 0 || !isCrowded(targets, sources, limit))) {
            addPairs(targets, sources, limit);
        } else if (extent > 2 * limit || apart + extent > 4 * rules.leastGap(range)) {
            split(targets, sources, targets.extent() > sources.extent(), PointCluster::halves, limit);
        } else {
            addPart(
                    targets,
                    sources,
                    Math.scalb(
                            2.0,
                            Math.getExponent(Math.min(
                                    2 * extent + apart,
                                    Math.max(
                                            BlockRules.farthest(targets.box, sources.box),
                                            Math.min(limit, extent + apart))))),
                    limit);
        }
    }

    /** Whether many of the entries that are left are wanted. Those beside a corner are mostly on near panels. */
    private boolean isCrowded(PointCluster targets, PointCluster sources, double limit) {
        return (double) targets.size() * sources.size() > (double) MOST_POINTS * MOST_POINTS
                || count(targets, sources, 0, limit, MANY_CLOSE) >= MANY_CLOSE;
    }

    /** The wanted entries with distances in some range, up to some number. */
    private int count(PointCluster targets, PointCluster sources, double gap, double limit, int enough) {
        int count = 0;
        for (int i = 0; i < targets.size() && count < enough; i++) {
            for (int j = 0; j < sources.size() && count < enough; j++) {
                double distance = distance(targets.place(i), sources.place(j));
                count += distance >= gap && distance < limit && wanted.test(targets.members[i], sources.members[j])
                        ? 1
                        : 0;
            }
        }
        return count;
    }

    private void addPairs(PointCluster targets, PointCluster sources, double limit) {
        for (int i = 0; i < targets.size(); i++) {
            for (int j = 0; j < sources.size(); j++) {
                if (distance(targets.place(i), sources.place(j)) < limit
                        && wanted.test(targets.members[i], sources.members[j])) {
                    near[targets.members[i]].add(sources.members[j]);
                }
            }
        }
    }

    /** Or its halves, if it is too wide, too large or too dear. */
    private void addPart(PointCluster targets, PointCluster sources, double range, double limit) {
        double least = rules.leastGap(range), gap = Math.max(least, BlockRules.gap(targets.box, sources.box));
        boolean wider = targets.box.getWidth() > sources.box.getWidth(), more = targets.size() > sources.size();
        PointCluster wide = wider ? targets : sources, narrow = wider ? sources : targets;
        double overlap = -BlockRules.gapInX(targets.box, sources.box);
        // The larger cluster's factors serve the other's points on both sides, which pays if those are few.
        double width = (more ? targets : sources).box.getWidth();
        boolean thin =
                Math.min(targets.size(), sources.size()) < FACTOR && (more ? targets : sources).size() > 2 * FACTOR;
        if (overlap > 0 && thin && !rules.isNarrow(width, gap)) {
            split(targets, sources, more, PointCluster::sideBySide, limit);
        } else if (overlap > 0
                && !thin
                && (!rules.isNarrow(width, gap)
                        || wide.box.getWidth()
                                > 2 * rules.leastGap(rules.range(narrow.box, narrow.box))
                                        + 2 * narrow.box.getWidth())) {
            cutAcross(targets, sources, wider, limit);
        } else if ((more ? targets : sources).size() > MOST_POINTS && (more ? targets : sources).extent() > 0) {
            split(targets, sources, more, PointCluster::halves, limit);
        } else if (wide.box.getWidth() > 0
                && overlap <= 0
                && wide.sideBySide().stream()
                                .mapToDouble(half -> cost(half, narrow))
                                .sum()
                        < WORTHWHILE * cost(wide, narrow)) {
            split(targets, sources, wider, PointCluster::sideBySide, limit);
        } else {
            // A few entries are quicker one by one, if the tables reach them.
            int enough =
                    limit * rules.wavenumber < NEAR ? (int) (FACTOR / PAIR * (targets.size() + sources.size())) : 1;
            int count = count(targets, sources, least, limit, enough);
            if (count >= enough) {
                parts.add(new BlockPart(targets, sources, range, gap, limit));
            }
            double rest = count >= enough || count == 0 ? least : limit;
            PointCluster nearTargets = targets.within(sources.box, rest),
                    nearSources = sources.within(targets.box, rest);
            if (rest < limit) {
                divide(nearTargets, nearSources, rest);
            } else {
                addPairs(nearTargets, nearSources, limit);
            }
        }
    }

    /** Cuts the wider cluster at an end of the other, if that is much narrower; or else both at the wider one's middle. */
    private void cutAcross(PointCluster targets, PointCluster sources, boolean ofTargets, double limit) {
        Envelope wide = (ofTargets ? targets : sources).box, narrow = (ofTargets ? sources : targets).box;
        double before = narrow.getMinX() - wide.getMinX(), after = wide.getMaxX() - narrow.getMaxX();
        if (Math.max(before, after) > wide.getWidth() / 8) {
            split(
                    targets,
                    sources,
                    ofTargets,
                    own -> own.cut(true, before > after ? narrow.getMinX() : Math.nextUp(narrow.getMaxX())),
                    limit);
        } else {
            // The larger is halved in the same place each time, and so finds its factors again.
            boolean more = targets.size() > sources.size();
            PointCluster larger = more ? targets : sources;
            for (PointCluster other : (more ? sources : targets).cut(true, larger.middle(true))) {
                split(more ? targets : other, more ? other : sources, more, PointCluster::sideBySide, limit);
            }
        }
    }

    private void split(
            PointCluster targets,
            PointCluster sources,
            boolean ofTargets,
            Function<PointCluster, List<PointCluster>> how,
            double limit) {
        for (PointCluster part : how.apply(ofTargets ? targets : sources)) {
            divide(ofTargets ? part : targets, ofTargets ? sources : part, limit);
        }
    }

    private double cost(PointCluster first, PointCluster second) {
        return rules.terms(first.box, second.box)
                * ((double) first.size() * second.size() + FACTOR * (first.size() + second.size()));
    }
}
