package org.stratawave.script.internal.outline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.outline.Drawing.StrokeRun;
import org.stratawave.value.Point;

/** Joins lines and arcs that were drawn one by one, in any order and direction, into loops. */
final class StrokeJoining {
    /** A run between two places where ends meet. */
    private record StrokeLink(StrokeRun run, KdNode from, KdNode to) {
        KdNode across(KdNode node) {
            return node.equals(from) ? to : from;
        }
    }

    private final SourceFile source;
    private final List<StrokeLink> links = new ArrayList<>();
    private final Map<KdNode, List<StrokeLink>> meeting = new HashMap<>();
    private final List<StrokeLink> rest = new ArrayList<>();
    private Point freeEnd = new Point(0, 0);

    /** With the shortest lines, if all the ends meet so. Otherwise those are taken for gaps, which may then be wider. */
    static StrokeJoining of(List<StrokeRun> runs, SourceFile source) {
        StrokeJoining exact = new StrokeJoining(runs, false, source);
        if (exact.freeEnds() == 0) {
            return exact;
        }
        StrokeJoining coarse = new StrokeJoining(runs, true, source);
        return coarse.freeEnds() < exact.freeEnds() ? coarse : exact;
    }

    private long freeEnds() {
        return meeting.values().stream().filter(links -> links.size() == 1).count();
    }

    private StrokeJoining(List<StrokeRun> runs, boolean hasSlivers, SourceFile source) {
        this.source = source;
        double size =
                Stroke.size(runs.stream().flatMap(run -> run.strokes().stream()).toList());
        List<StrokeRun> kept = runs.stream()
                .filter(run -> Stroke.size(run.strokes()) > (hasSlivers ? Stroke.GAP / 4 : 1e-9) * size)
                .toList();
        // The two ends of the shortest run must stay apart.
        double gap =
                kept.stream().mapToDouble(run -> Stroke.size(run.strokes()) / 4).reduce(Stroke.GAP * size, Math::min);
        KdTree ends = new KdTree(gap);
        for (StrokeRun run : kept) {
            StrokeLink link =
                    new StrokeLink(run, ends.insert(coordinate(run.start())), ends.insert(coordinate(run.end())));
            if (at(link.from).stream().noneMatch(other -> repeats(link, other, gap))) {
                links.add(link);
                at(link.from).add(link);
                at(link.to).add(link);
            }
        }
    }

    private static Coordinate coordinate(Point z) {
        return new Coordinate(z.x(), z.y());
    }

    private List<StrokeLink> at(KdNode node) {
        return meeting.computeIfAbsent(node, key -> new ArrayList<>());
    }

    private static boolean repeats(StrokeLink link, StrokeLink other, double gap) {
        return other.across(link.from).equals(link.to)
                && centre(link.run).minus(centre(other.run)).length() <= gap;
    }

    private static Point centre(StrokeRun run) {
        return run.strokes().stream()
                .map(stroke -> stroke.curve().apply(0.5))
                .reduce(new Point(0, 0), Point::plus)
                .times(1.0 / run.strokes().size());
    }

    List<StrokeRun> loops() {
        prune();
        List<StrokeRun> loops = new ArrayList<>();
        for (StrokeLink link : links) {
            if (at(link.from).contains(link)) {
                loops.add(follow(link));
            }
        }
        return loops;
    }

    /** Takes away what leads to a free end. */
    private void prune() {
        Deque<KdNode> nodes = new ArrayDeque<>();
        links.forEach(link -> nodes.addAll(List.of(link.from, link.to)));
        nodes.stream()
                .filter(node -> at(node).size() == 1)
                .findFirst()
                .ifPresent(node -> freeEnd = new Point(node.getX(), node.getY()));
        while (!nodes.isEmpty()) {
            KdNode node = nodes.remove();
            if (at(node).size() == 1) {
                StrokeLink link = at(node).get(0);
                remove(link);
                rest.add(link);
                nodes.add(link.across(node));
            }
        }
    }

    private void remove(StrokeLink link) {
        at(link.from).remove(link);
        at(link.to).remove(link);
    }

    private StrokeRun follow(StrokeLink first) {
        List<Stroke> strokes = new ArrayList<>();
        KdNode node = first.from;
        requireNoBranch(first, node, 2);
        for (StrokeLink link = first; ; link = at(node).get(0)) {
            List<Stroke> next = new ArrayList<>(link.run.strokes());
            if (!node.equals(link.from)) {
                Collections.reverse(next);
                next.replaceAll(Stroke::reversed);
            }
            strokes.addAll(next);
            remove(link);
            node = link.across(node);
            if (node.equals(first.from)) {
                return new StrokeRun(first.run.line(), strokes);
            }
            requireNoBranch(link, node, 1);
        }
    }

    private void requireNoBranch(StrokeLink link, KdNode node, int expected) {
        if (at(node).size() != expected) {
            throw source.error(
                    link.run.line(),
                    "three or more lines meet at " + place(new Point(node.getX(), node.getY()))
                            + ", so the outline is unclear: remove those that are no part of it");
        }
    }

    /** Names what is part of no loop: in an error if nothing at all is closed. */
    void reportRest(boolean fatal) {
        if (rest.isEmpty()) {
            return;
        }
        int line = rest.get(0).run.line();
        if (fatal) {
            throw source.error(line, "the outline is not closed: there is a free end at " + place(freeEnd));
        }
        source.warn(
                line,
                "lines that are not closed were left out: " + rest.size() + " in all, with a free end at "
                        + place(freeEnd));
    }

    private static String place(Point z) {
        return String.format(Locale.ROOT, "(%.6g, %.6g)", z.x(), z.y());
    }
}
