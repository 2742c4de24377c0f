package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.internal.geometry.Path;
import org.stratawave.internal.quadrature.Lagrange;
import org.stratawave.internal.quadrature.LogRule;
import org.stratawave.value.Point;

/** The paper's rule for smooth closed curves: the periodic trapezoid rule with Alpert's correction of order 16. */
public final class AlpertNodes implements Discretisation {
    /** The fewest nodes on a curve: the correction must not meet itself. */
    public static final int FEWEST = 20;

    private static final int STENCIL = 28;
    private static final Lagrange CORRECTING = new Lagrange(STENCIL);

    /** Wide enough that moving a density onto panels adds nothing to its error. */
    private static final int WIDE_STENCIL = 64;

    private static final Lagrange RESAMPLING = new Lagrange(WIDE_STENCIL);
    private static final int PANEL_ORDER = 32;
    private static final int NODES_PER_PANEL = 20;

    private final List<Contour> contours;
    private final List<Site> nodes = new ArrayList<>();
    private final int[] starts;

    public AlpertNodes(List<Contour> contours, int[] counts) {
        this.contours = contours;
        for (int body = 0; body < counts.length; body++) {
            for (int j = 0; j < counts[body]; j++) {
                double t = (double) j / counts[body],
                        spacing = path(body).velocity(t).length() / counts[body];
                nodes.add(new Site(Anchor.at(path(body).at(t)), path(body).normal(t), spacing, spacing, body, -1, t));
            }
        }
        starts = bodyStarts();
    }

    private Path path(int body) {
        return contours.get(body).paths().get(0);
    }

    private int count(int body) {
        return starts[body + 1] - starts[body];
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
        int body = target.body(), replaced = LogRule.ALPERT_REPLACES;
        double step = 1.0 / count(body);
        near.dropped.add(new NearNodes.Dropped(index, body, index - replaced, 2 * replaced + 1));
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int k = 0; k < LogRule.ALPERT.nodes().length; k++) {
                double offset = sign * LogRule.ALPERT.nodes()[k],
                        weight = LogRule.ALPERT.weights()[k];
                Point chord =
                        path(body).meanVelocity(target.place(), offset * step).times(offset * step);
                Point v = path(body).velocity(target.place() + offset * step);
                double speed = v.length();
                int first = (int) Math.floor(offset) - (STENCIL / 2 - 1);
                near.extras.add(new NearNodes.Extra(
                        index,
                        body,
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

    /** Panels that hold all that these nodes resolve. Fields and error estimates are computed on them. */
    public Mesh panels() {
        List<Span> spans = new ArrayList<>();
        for (int body = 0; body < contours.size(); body++) {
            int count = Math.max(4, (count(body) + NODES_PER_PANEL - 1) / NODES_PER_PANEL);
            for (int k = 0; k < count; k++) {
                spans.add(Span.plain(body, 0, (double) k / count, (k + 1.0) / count));
            }
        }
        return new Mesh(contours, spans, PANEL_ORDER);
    }

    /** One place on each of those panels, midway between two of these nodes, where the error is greatest. */
    public List<Site> checkSites(Mesh panels) {
        List<Site> sites = new ArrayList<>();
        for (int p = 0; p < panels.spans.size(); p++) {
            Span span = panels.spans.get(p);
            double t = (Math.floor(span.parameter(0.5) * count(span.body())) + 0.5) / count(span.body());
            sites.add(panels.site(p, (t - span.from()) / (span.to() - span.from()), 0));
        }
        return sites;
    }

    /** Interpolates complex values at one body's nodes to the parameter t, into the result at a complex index. */
    public void interpolate(int body, double[] values, double t, double[] result, int index) {
        double[] basis = new double[WIDE_STENCIL];
        int count = count(body), first = (int) Math.floor(t * count) - (WIDE_STENCIL / 2 - 1);
        RESAMPLING.basis(t * count - first, basis);
        for (int j = 0, node = Math.floorMod(first, count);
                j < WIDE_STENCIL;
                j++, node = node + 1 == count ? 0 : node + 1) {
            result[2 * index] += basis[j] * values[2 * node];
            result[2 * index + 1] += basis[j] * values[2 * node + 1];
        }
    }
}
