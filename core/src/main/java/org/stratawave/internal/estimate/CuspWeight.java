package org.stratawave.internal.estimate;

import java.util.List;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.mesh.ParameterSpan;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;

/**
 * How much an error counts at a site. At the tip of a cusp the field may have no limit, so near one an error counts in
 * proportion to its distance. So it does at the tip of a cone, and as the square of that where faces are tangent on an axis. See "Cusps" in docs/method/equations.md.
 */
final class CuspWeight {
    /** A cusp reaches over a radian, or over one of so many parts of its piece if that is shorter. */
    private static final double PARTS = 8;

    /** The tip of a cone reaches over this share of that. */
    private static final double FOR_CONE = 0.01;

    private final Domain domain;
    private final double[] lengths;

    CuspWeight(Domain domain, List<Site> nodes) {
        this.domain = domain;
        lengths = new double[domain.pieces().size()];
        nodes.forEach(node -> lengths[node.piece()] += node.weight());
    }

    double at(Site site) {
        Piece piece = domain.pieces().get(site.piece());
        return Math.min(beside(piece.start(), site), beside(piece.end(), site));
    }

    /** Whether a span starts (1) or ends (−1) at the tip of a cusp, or neither. */
    int awayFromTip(ParameterSpan span) {
        Piece piece = domain.pieces().get(span.piece());
        if (span.power() > 1) {
            return 0;
        }
        return span.from() == 0 && piece.start().kind() == End.Grading.CUSP
                ? 1
                : span.to() == 1 && piece.end().kind() == End.Grading.CUSP ? -1 : 0;
    }

    private double beside(End end, Site site) {
        boolean cusp = end.kind() == End.Grading.CUSP,
                onAxis = domain.meridian() && end.at().x() == 0;
        if (!cusp && !(onAxis && end.isSingular())) {
            return 1;
        }
        double share = site.position().rounded().minus(end.at()).length()
                * Math.max(domain.rate(site), PARTS / lengths[site.piece()]);
        return Math.min(1, !cusp ? share / FOR_CONE : onAxis ? share * share : share);
    }
}
