package org.stratawave.internal.kernel.free;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;

/** The truncated trapezoid rule along a {@link SaddleContour}, as in §4.2 and §4.3 of the paper. */
public final class SaddleRule {
    /** The paper's h₀. Its largest step and least node count scale with it. */
    public static final double STANDARD_SPACING = 0.35;

    /** The paper's cut-off for the integrand. */
    private static final double NEGLIGIBLE = 1e-14;

    /** The factor by which the search for that cut-off steps outwards, and so the most by which it overshoots. */
    private static final double JUMP = 1.3;

    /** A node s, with its weight in ds. */
    public record SaddleNode(Complex s, Complex weight) {

        Description describe() {
            return Description.of("Node").with("s", s).with("weight", weight);
        }
    }

    private final SaddleContour contour;
    private final double r;
    private final double spacing;
    private final List<SaddleNode> nodes = new ArrayList<>();

    /** The rule for two points of a medium whose gradient is not zero. */
    public static SaddleRule of(LinearMedium medium, double distance, double meanHeight, double spacing) {
        double scale = medium.airyScale();
        return new SaddleRule(distance * scale, medium.squaredWavenumber(meanHeight) / (scale * scale), spacing);
    }

    private SaddleRule(double r, double b, double spacing) {
        contour = new SaddleContour(r, b);
        this.r = r;
        this.spacing = spacing;
        Complex early = contour.saddles().get(0),
                late = contour.saddles().get(contour.saddles().size() - 1);
        if (!matters(early.re())) {
            return;
        }
        double left = end(early, -1), right = end(late, 1);
        double earlyEnd = end(early, 1), lateStart = end(late, -1);
        if (earlyEnd < lateStart) {
            add(left, earlyEnd, contour.width(early));
            add(lateStart, right, contour.width(late));
        } else {
            add(left, right, Math.min(contour.width(early), contour.width(late)));
        }
    }

    public SaddleContour contour() {
        return contour;
    }

    public List<SaddleNode> nodes() {
        return nodes;
    }

    /** The sums for the outputs of a {@link PhiKernel}. */
    public Complex[] outputs() {
        Complex value = Complex.ZERO, radial = Complex.ZERO, slope = Complex.ZERO, curvature = Complex.ZERO;
        for (SaddleNode node : nodes) {
            Complex t = node.s.exp();
            Complex term = contour.integrand(node.s).times(node.weight).div(4 * Math.PI);
            value = value.plus(term);
            radial = radial.plus(term.div(t).times(r * r / 4));
            slope = slope.plus(term.times(t));
            curvature = curvature.minus(term.times(t).times(t));
        }
        return new Complex[] {value, radial.times(Complex.I), slope.times(Complex.I), curvature};
    }

    /** The search starts from the saddle's width, since the printed |Re s|/2 can be zero or far too wide. */
    private double end(Complex saddle, int direction) {
        double reach = Math.min(contour.width(saddle), Math.min(1, Math.exp(-saddle.re())));
        while (matters(saddle.re() + direction * reach)) {
            reach *= JUMP;
        }
        return saddle.re() + direction * reach;
    }

    private boolean matters(double alpha) {
        double t = Math.exp(alpha);
        return contour.integrand(contour.at(alpha).s()).abs() * Math.max(1, Math.max(r / t, t * t)) > NEGLIGIBLE;
    }

    private void add(double from, double to, double width) {
        double step = spacing * Math.min(Math.min(0.05 / STANDARD_SPACING, (to - from) / 15), width);
        for (int j = 0; from + j * step <= to; j++) {
            SaddleContour.Place place = contour.at(from + j * step);
            nodes.add(new SaddleNode(place.s(), place.tangent().times(step)));
        }
    }

    Description describe() {
        return Description.of("SaddleRule")
                .with("contour", contour)
                .with("r", r)
                .with("spacing", spacing)
                .with("nodes", nodes);
    }
}
