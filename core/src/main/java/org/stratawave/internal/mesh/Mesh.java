package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** Gauss–Legendre panels of one order on all the boundaries. */
public final class Mesh implements Discretisation {
    /** On half a circle, this share of a straight panel's reach in the complex parameter leaves an error of 3e-14. */
    private static final double BENT_SHARE = 0.85;

    /** Only orders below 16 would reach farther, and their error here is under 1e-3 of any tolerance they serve. */
    private static final double MOST_RADII = 6;

    public final List<Piece> pieces;
    public final List<ParameterSpan> spans;
    public final GaussRule rule;
    public final NearOrders near;
    public final List<Panel> panels = new ArrayList<>();
    private final List<Site> nodes = new ArrayList<>();
    /** By node: how far its panel is near. */
    private final double[] reaches;

    private final Envelope bounds = new Envelope();
    private final STRtree index = new STRtree();
    private final Map<DoubleDoublePoint, List<Integer>> joints = new LinkedHashMap<>();
    private final int[] pieceStarts;

    /** A panel, and the place on it that is nearest to some target. */
    record Foot(int panel, double place, Point offset) {}

    public Mesh(List<Piece> pieces, List<ParameterSpan> spans, int order) {
        this(pieces, spans, order, NearOrders.EXACT);
    }

    Mesh(List<Piece> pieces, List<ParameterSpan> spans, int order, NearOrders near) {
        this.near = near;
        this.pieces = pieces;
        this.spans = List.copyOf(spans);
        rule = GaussRule.of(order);
        for (int from = 0, to = 1; to <= spans.size(); to++) {
            ParameterSpan span = spans.get(from);
            if (to == spans.size() || spans.get(to).piece() != span.piece()) {
                panels.addAll(Panel.along(pieces.get(span.piece()), spans.subList(from, to)));
                from = to;
            }
        }
        reaches = new double[panels.size() * order];
        for (int p = 0; p < panels.size(); p++) {
            Envelope reach = new Envelope();
            for (int j = 0; j < order; j++) {
                Site node = site(p, rule.nodes[j], rule.weights[j]);
                nodes.add(node);
                reaches[p * order + j] = reach(node, rule.weights[j]);
                reach.expandToInclude(around(node.position(), reaches[p * order + j]));
            }
            index.insert(reach, p);
            bounds.expandToInclude(reach);
            for (int place = 0; place <= 1; place++) {
                joints.computeIfAbsent(panels.get(p).joint(place), key -> new ArrayList<>())
                        .add(p);
            }
        }
        index.build();
        pieceStarts = Discretisation.super.pieceStarts();
    }

    /** The same panels, with near rules of some accuracy. */
    public Mesh with(NearOrders other) {
        return other.equals(near) ? this : new Mesh(pieces, spans, rule.order, other);
    }

    private double reach(Site node, double weight) {
        ParameterSpan span = spans.get(node.panel());
        double straight = near.reach() * node.weight() * span.speedingUp(node.place(), near.reach() * weight);
        if (!isBent(span)) {
            return straight;
        }
        // At a distance d from a circle of radius R, the kernel's singularity is only R·log(1 + d/R) off the panel.
        double radius = node.weight() / weight / (2 * Math.PI * (span.to() - span.from()));
        return Math.max(straight, radius * Math.min(MOST_RADII, Math.expm1(BENT_SHARE * straight / radius)));
    }

    /** Whether it is much more than a quarter of a closed curve. */
    private boolean isBent(ParameterSpan span) {
        return pieces.get(span.piece()).path().periodic() && span.to() - span.from() > 0.26;
    }

    private static Envelope around(DoubleDoublePoint centre, double radius) {
        double padded = radius + 4 * Math.ulp(Math.abs(centre.x()) + Math.abs(centre.y()));
        return new Envelope(centre.x() - padded, centre.x() + padded, centre.y() - padded, centre.y() + padded);
    }

    public Site site(int number, double place, double weight) {
        Panel panel = panels.get(number);
        double speed = panel.speed(place);
        Point normal = panel.normal(place);
        // A level piece may lie on an interface of the medium, and then belongs to the side that it faces.
        return new Site(
                normal.x() == 0 ? panel.position(place).leaning(normal.y()) : panel.position(place),
                normal,
                speed / rule.order,
                speed * weight,
                panel.span.piece(),
                number,
                place);
    }

    @Override
    public List<Site> nodes() {
        return nodes;
    }

    public List<Site> nodesOf(int panel) {
        return nodes.subList(panel * rule.order, (panel + 1) * rule.order);
    }

    public Piece pieceOf(int panel) {
        return pieces.get(spans.get(panel).piece());
    }

    @Override
    public int stencil() {
        return rule.order;
    }

    @Override
    public void basis(double place, double[] basis) {
        rule.basis(place, basis);
    }

    @Override
    public double[] slopeWeights(int firstNode, double[] weights) {
        return Vectors.times(panels.get(firstNode / rule.order).direction() / rule.order, rule.slopeWeights(weights));
    }

    @Override
    public int[] pieceStarts() {
        return pieceStarts;
    }

    @Override
    public Mesh panels() {
        return this;
    }

    @Override
    public double[] ontoPanels(int piece, double[] values) {
        return values;
    }

    /** Past the last node at each end of a panel. */
    @Override
    public List<Site> checkSites() {
        List<Site> sites = new ArrayList<>();
        for (int p = 0; p < panels.size(); p++) {
            sites.add(site(p, checkMargin(), 0));
            sites.add(site(p, 1 - checkMargin(), 0));
        }
        return sites;
    }

    /** The radius of the largest disc, up to some, that touches a site on the side of a normal and holds no node. */
    public double inscribedRadius(Site site, Point normal, double most) {
        double radius = most;
        for (Site node : nodes()) {
            Point chord = node.position().minus(site.position());
            double ahead = chord.dot(normal);
            radius = ahead > 0 ? Math.min(radius, chord.dot(chord) / (2 * ahead)) : radius;
        }
        return radius;
    }

    /** How near a panel's end a site may be. The error of interpolation there is two thirds of that at the end. */
    double checkMargin() {
        return rule.nodes[0] / 4;
    }

    /** The panels that meet at each joint. */
    Map<DoubleDoublePoint, List<Integer>> joints() {
        return joints;
    }

    /** The panels that meet a panel's end, at the place 0 or 1, itself included. */
    public List<Integer> meeting(int panel, double place) {
        return joints.getOrDefault(panels.get(panel).joint(place), List.of());
    }

    /** The end of its piece that a panel has at the place 0 or 1, if the field is singular there. */
    Optional<End> cornerAt(int panel, int place) {
        ParameterSpan span = spans.get(panel);
        Piece piece = pieces.get(span.piece());
        double t = place == 0 ? (span.sLow() == 0 ? span.from() : -1) : span.sHigh() == 1 ? span.to() : -1;
        return Optional.of(t == 0 ? piece.start() : piece.end()).filter(end -> (t == 0 || t == 1) && end.isSingular());
    }

    /** A point's distance from a panel, in places. */
    double clearance(Foot foot) {
        return foot.offset.length() / panels.get(foot.panel).speed(foot.place);
    }

    @Override
    public void correct(Site target, int number, NearNodes near) {
        for (int panel : nearPanels(target.position())) {
            if (panel == target.panel()) {
                nearRule(panel, number, near).on(target);
            } else {
                correct(target.position(), panel, number, near);
            }
        }
    }

    @Override
    public Predicate<Site> replaced(Site target) {
        int[] close = nearPanels(target.position()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        return node -> Arrays.binarySearch(close, node.panel()) >= 0;
    }

    /** The nearest place to a point on each panel that it is near. */
    public List<Site> beneath(DoubleDoublePoint point) {
        return nearPanels(point).stream()
                .map(panel -> site(panel, foot(point, panel).place(), 0))
                .toList();
    }

    /** Adds the correction on one panel for a target that is not on it. */
    public void correct(DoubleDoublePoint target, int panel, int number, NearNodes near) {
        nearRule(panel, number, near).beside(target, foot(target, panel).place());
    }

    private NearRule nearRule(int panel, int target, NearNodes nodes) {
        return new NearRule(panels.get(panel), rule.order, near, stepShare(panel), panel * rule.order, target, nodes);
    }

    /** Near rules take shorter steps on a panel that bends much. */
    double stepShare(int panel) {
        return isBent(spans.get(panel)) ? 0.5 : 1;
    }

    /** The panels whose own rule is not accurate for the target, in order. */
    public List<Integer> nearPanels(DoubleDoublePoint target) {
        if (!bounds.contains(target.x(), target.y())) {
            return List.of();
        }
        List<Integer> found = candidates(target, 0);
        found.removeIf(panel -> {
            for (int j = panel * rule.order; j < (panel + 1) * rule.order; j++) {
                Point d = target.minus(nodes.get(j).position());
                if (d.dot(d) < reaches[j] * reaches[j]) {
                    return false;
                }
            }
            return true;
        });
        return found;
    }

    /** If not, no panel is near any point in the box. */
    public boolean mayBeNear(Envelope box) {
        return bounds.intersects(box) && !index.query(box).isEmpty();
    }

    /** Into how many equal parts a panel must be cut for their own rules to serve every point beyond some distance. */
    public int partsFor(int panel, double distance) {
        double spacing =
                nodesOf(panel).stream().mapToDouble(Site::spacing).max().orElseThrow();
        return (int) Math.ceil(near.reach() * Math.PI / 2 * spacing / distance);
    }

    /** At least the panels that come within the radius. */
    List<Integer> candidates(DoubleDoublePoint target, double radius) {
        List<Integer> found = new ArrayList<>();
        index.query(around(target, radius), panel -> found.add((Integer) panel));
        Collections.sort(found);
        return found;
    }

    Foot foot(DoubleDoublePoint target, int number) {
        double guess = 0, least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < rule.order; j++) {
            Point d = target.minus(nodes.get(number * rule.order + j).position());
            if (d.dot(d) < least) {
                least = d.dot(d);
                guess = rule.nodes[j];
            }
        }
        double place = panels.get(number).foot(target, guess);
        return new Foot(number, place, target.minus(panels.get(number).position(place)));
    }
}
