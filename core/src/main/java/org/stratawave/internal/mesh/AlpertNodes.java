package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.numerics.quadrature.Lagrange;
import org.stratawave.internal.numerics.quadrature.LogRule;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** The paper's rule for smooth closed curves: the periodic trapezoid rule with Alpert's correction of order 16. */
public final class AlpertNodes implements Discretisation {
    /** The fewest nodes on a curve: the correction must not meet itself. */
    public static final int FEWEST = 20;

    /** The paper's. */
    private static final int STENCIL = 28;

    private static final Lagrange CORRECTING = new Lagrange(STENCIL);

    /** Wide enough that moving a density onto panels adds nothing to its error. */
    private static final int WIDE_STENCIL = 64;

    private static final Lagrange RESAMPLING = new Lagrange(WIDE_STENCIL);
    /** Polynomials need π/2 times the points that a periodic rule does. */
    private static final int PANEL_ORDER = 32;

    private static final int NODES_PER_PANEL = 20;

    private final List<Piece> pieces;
    private final List<Site> nodes = new ArrayList<>();
    private final int[] starts;
    private @Nullable Mesh panels;
    private @Nullable List<Site> checkSites;

    public AlpertNodes(List<Piece> pieces, int[] counts) {
        this.pieces = pieces;
        for (int piece = 0; piece < counts.length; piece++) {
            for (int j = 0; j < counts[piece]; j++) {
                double t = (double) j / counts[piece],
                        spacing = path(piece).velocity(t).length() / counts[piece];
                nodes.add(new Site(
                        DoubleDoublePoint.at(path(piece).at(t)),
                        path(piece).normal(t),
                        spacing,
                        spacing,
                        piece,
                        -1,
                        t));
            }
        }
        starts = pieceStarts();
    }

    private Path path(int piece) {
        return pieces.get(piece).path();
    }

    private int count(int piece) {
        return starts[piece + 1] - starts[piece];
    }

    @Override
    public List<Site> nodes() {
        return nodes;
    }

    @Override
    public int stencil() {
        return STENCIL;
    }

    @Override
    public void basis(double place, double[] basis) {
        CORRECTING.basis(place, basis);
    }

    @Override
    public void correct(Site target, int index, NearNodes near) {
        int piece = target.piece(), replaced = LogRule.ALPERT_REPLACES;
        double step = 1.0 / count(piece);
        near.dropped.add(new NearNodes.DroppedNodes(index, piece, index - replaced, 2 * replaced + 1));
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int k = 0; k < LogRule.ALPERT.nodes().length; k++) {
                double offset = sign * LogRule.ALPERT.nodes()[k],
                        weight = LogRule.ALPERT.weights()[k];
                Point chord =
                        path(piece).meanVelocity(target.place(), offset * step).times(offset * step);
                Point v = path(piece).velocity(target.place() + offset * step);
                double speed = v.length();
                int first = (int) Math.floor(offset) - (STENCIL / 2 - 1);
                near.extras.add(new NearNodes.AuxiliaryNode(
                        index,
                        piece,
                        index + first,
                        offset - first,
                        -chord.x(),
                        -chord.y(),
                        v.y() / speed,
                        -v.x() / speed,
                        weight * speed * step,
                        weight));
            }
        }
    }

    @Override
    public Predicate<Site> replaced(Site target) {
        return node -> {
            double apart = node.place() - target.place();
            return node.piece() == target.piece()
                    && Math.abs(apart - Math.rint(apart)) * count(node.piece()) < LogRule.ALPERT_REPLACES + 0.5;
        };
    }

    @Override
    public double[] slopeWeights(int firstNode, double[] weights) {
        throw new IllegalStateException("Alpert's rule is for logarithms, so the poles must cancel");
    }

    @Override
    public synchronized Mesh panels() {
        if (panels == null) {
            List<ParameterSpan> spans = new ArrayList<>();
            for (int piece = 0; piece < pieces.size(); piece++) {
                int count = Math.max(4, (count(piece) + NODES_PER_PANEL - 1) / NODES_PER_PANEL);
                for (int k = 0; k < count; k++) {
                    spans.add(ParameterSpan.plain(piece, (double) k / count, (k + 1.0) / count));
                }
            }
            panels = new Mesh(pieces, spans, PANEL_ORDER);
        }
        return panels;
    }

    /**
     * Midway between two of these nodes, where the error is greatest: once on each of those panels, and wherever another
     * part of the boundary is too near for the plain rule.
     */
    @Override
    public synchronized List<Site> checkSites() {
        if (checkSites == null) {
            checkSites = sitesToCheck(panels());
        }
        return checkSites;
    }

    private List<Site> sitesToCheck(Mesh mesh) {
        List<Site> sites = new ArrayList<>();
        for (int p = 0; p < mesh.spans.size(); p++) {
            ParameterSpan span = mesh.spans.get(p);
            int count = count(span.piece()), middle = (int) Math.floor(span.parameter(0.5) * count);
            for (int j = (int) Math.ceil(span.from() * count); j + 1 <= span.to() * count; j++) {
                Site site = mesh.site(p, ((j + 0.5) / count - span.from()) / (span.to() - span.from()), 0);
                if (j == middle || (j % 2 == 0 && isCrowded(mesh, site))) {
                    sites.add(site);
                }
            }
        }
        return sites;
    }

    /** Whether some part of the boundary is too near another for this rule. */
    public boolean isAnywhereCrowded() {
        return checkSites().size() > panels().spans.size();
    }

    private static boolean isCrowded(Mesh mesh, Site site) {
        return mesh.nearPanels(site.position()).stream()
                .anyMatch(panel -> !mesh.meeting(site.panel(), 0).contains(panel)
                        && !mesh.meeting(site.panel(), 1).contains(panel));
    }

    @Override
    public double[] ontoPanels(int piece, double[] values) {
        Mesh mesh = panels();
        List<Site> own = mesh.nodes().subList(mesh.pieceStarts()[piece], mesh.pieceStarts()[piece + 1]);
        double[] result = new double[2 * own.size()];
        for (int j = 0; j < own.size(); j++) {
            interpolate(
                    piece,
                    values,
                    mesh.spans.get(own.get(j).panel()).parameter(own.get(j).place()),
                    result,
                    j);
        }
        return result;
    }

    /** Interpolates complex values at one piece's nodes to the parameter t, into the result at a complex index. */
    private void interpolate(int piece, double[] values, double t, double[] result, int index) {
        double[] basis = new double[WIDE_STENCIL];
        int count = count(piece), first = (int) Math.floor(t * count) - (WIDE_STENCIL / 2 - 1);
        RESAMPLING.basis(t * count - first, basis);
        for (int j = 0, node = Math.floorMod(first, count);
                j < WIDE_STENCIL;
                j++, node = node + 1 == count ? 0 : node + 1) {
            result[2 * index] += basis[j] * values[2 * node];
            result[2 * index + 1] += basis[j] * values[2 * node + 1];
        }
    }
}
