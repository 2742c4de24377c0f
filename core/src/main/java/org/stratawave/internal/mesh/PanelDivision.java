package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;

/** The ways of dividing a mesh's panels. Each gives the mesh itself if there is nothing to divide. */
public final class PanelDivision {
    /** A singularity farther from a panel than this share of its length shows in the values at the nodes. */
    static final double HIDDEN_WITHIN = 0.1;

    /** The coefficients of a source's field on a panel that is nearer than this fall so slowly that the last of them understate the error. */
    private static final double SOURCE_WITHIN = 0.25;

    /** Panels that grow by this away from a singularity gain 0.4 digits for each order, as halving ones gain 0.8. */
    private static final double GROWTH = 5;

    /** One more level at a corner gains at least this: the grading, 0.35, to the power −3.5. */
    private static final double GAIN_AT_CORNER = 40;

    /** So that one round adds at most three levels to a corner. */
    private static final double GREATEST_EXCESS = 1e4;

    /** A corner's panel that takes a higher power must be this share as long, to follow the waves no worse. */
    private static final double SHORTER = 0.25;

    private PanelDivision() {}

    /** Halves each panel whose excess is above 1, and a corner's as often as its excess asks. */
    public static Mesh byExcess(Mesh mesh, double[] excess) {
        return of(mesh, excess, List.of());
    }

    /** Grades the panels towards points that are so near that the nodes could miss what they cause. */
    public static Mesh towards(Mesh mesh, List<DoubleDoublePoint> points) {
        return of(mesh, new double[mesh.panels.size()], points);
    }

    /** The same for sources, and from further away. */
    public static Mesh towardsSources(Mesh mesh, List<DoubleDoublePoint> sources) {
        return of(mesh, new double[mesh.panels.size()], sources, SOURCE_WITHIN);
    }

    /** Both at once. A panel that is graded is not halved too. */
    public static Mesh of(Mesh mesh, double[] excess, List<DoubleDoublePoint> points) {
        return of(mesh, excess, points, HIDDEN_WITHIN);
    }

    private static Mesh of(Mesh mesh, double[] excess, List<DoubleDoublePoint> points, double within) {
        Map<Integer, List<Mesh.Foot>> feet = new HashMap<>();
        for (DoubleDoublePoint point : points) {
            List<Integer> near = new ArrayList<>(mesh.nearPanels(point));
            // A point may be a joint of the mesh, whose own panels would be graded down to rounding.
            near.removeAll(mesh.joints().getOrDefault(point, List.of()));
            for (int panel : near) {
                feet.computeIfAbsent(panel, key -> new ArrayList<>()).add(mesh.foot(point, panel));
            }
        }
        List<ParameterSpan> finer = new ArrayList<>();
        for (int p = 0; p < mesh.spans.size(); p++) {
            List<Double> cuts = cuts(mesh, feet.getOrDefault(p, List.of()), within);
            if (cuts.isEmpty() || !mesh.spans.get(p).divisible()) {
                divide(mesh, p, excess[p], finer);
            } else {
                finer.addAll(mesh.spans.get(p).cutAt(cuts));
            }
        }
        return finer.size() == mesh.spans.size() ? mesh : new Mesh(mesh.pieces, finer, mesh.rule.order, mesh.near);
    }

    /** A corner that was planned with less than its full power has a shorter panel with a higher one. */
    private static void divide(Mesh mesh, int panel, double excess, List<ParameterSpan> finer) {
        ParameterSpan span = mesh.spans.get(panel);
        int[] wanted = IntStream.of(0, 1)
                .map(place ->
                        mesh.cornerAt(panel, place).map(end -> end.kind().power).orElse(1))
                .toArray();
        int atStart = Math.min(wanted[0], (3 * span.power() + 1) / 2), atEnd = Math.min(wanted[1], 2);
        if (!(excess > 1) || !span.divisible() || (atStart <= span.power() && atEnd == 1)) {
            halve(span, excess, finer);
            return;
        }
        double from = span.parameter(0), to = span.sHigh() == 1 ? span.to() : span.parameter(1);
        double first = atStart > 1 && span.sLow() == 0 ? from + SHORTER * (to - from) : from,
                last = atEnd > 1 ? to - SHORTER * (to - from) : to;
        List<ParameterSpan> parts = new ArrayList<>();
        if (first != from) {
            parts.add(new ParameterSpan(span.piece(), from, first, atStart, 0, 1));
        }
        parts.add(ParameterSpan.plain(span.piece(), Math.min(first, last), Math.max(first, last)));
        if (last != to) {
            parts.add(new ParameterSpan(span.piece(), to, last, atEnd, 0, 1));
        }
        if (span.backwards()) {
            Collections.reverse(parts);
        }
        finer.addAll(parts);
    }

    private static void halve(ParameterSpan span, double excess, List<ParameterSpan> finer) {
        if (excess > 1 && span.divisible()) {
            for (ParameterSpan half : span.halves()) {
                halve(half, half.touchesCorner() ? Math.min(excess, GREATEST_EXCESS) / GAIN_AT_CORNER : 0, finer);
            }
        } else {
            finer.add(span);
        }
    }

    /** Ascending places. The nearest point's come first, and no later cut may leave a sliver beside them. */
    private static List<Double> cuts(Mesh mesh, List<Mesh.Foot> feet, double within) {
        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 1.0));
        for (Mesh.Foot foot : feet.stream()
                .sorted(Comparator.comparingDouble(mesh::clearance))
                .toList()) {
            double clearance =
                    Math.max(mesh.clearance(foot), mesh.spans.get(foot.panel()).finestPlace());
            for (double offset = clearance; clearance < within && offset < 1; offset *= GROWTH) {
                for (double place : new double[] {foot.place() - offset, foot.place() + offset}) {
                    if (place > 0
                            && place < 1
                            && cuts.subSet(place - offset / 2, place + offset / 2)
                                    .isEmpty()) {
                        cuts.add(place);
                    }
                }
            }
        }
        return List.copyOf(cuts.subSet(0.0, false, 1.0, false));
    }

    /**
     * Halves panels until they resolve complex data, given at the nodes, to a tolerance relative to its largest value.
     * Values past the last node's count only towards that. It gives up at noise or a jump, once the mesh has the
     * greatest number of nodes.
     */
    public static Mesh resolving(Mesh start, Function<List<Site>, double[]> data, double tolerance, int greatest) {
        Mesh mesh = start;
        while (true) {
            double[] values = data.apply(mesh.nodes()), excess = new double[mesh.panels.size()];
            double largest = Double.MIN_NORMAL;
            for (double value : values) {
                largest = Math.max(largest, Math.abs(value));
            }
            for (int p = 0; p < excess.length; p++) {
                excess[p] = mesh.rule.tail(values, p * mesh.rule.order) / largest / tolerance;
            }
            Mesh finer = byExcess(mesh, excess);
            if (finer.panels.size() == excess.length || finer.nodes().size() > greatest) {
                return mesh;
            }
            mesh = finer;
        }
    }
}
