package org.stratawave.internal.kernel.axisymmetric;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.layered.SpectralSplit;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Bessel;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/** The rule for ∫ f(ξ)·J₀(ξr)·ξ dξ/2π, for the radii within a factor of four below some greatest one. */
final class HankelPath {
    static final double SPREAD = 4;

    /** Long enough for vector loops. Past the split a stretch is shorter, since its ξ must be of one size. */
    private static final int NODES = 96;

    private static final GaussRule RULE = GaussRule.of(20);
    private static final double GROWTH = 1.7;

    /** Steeper rays would meet the poles of creeping waves. */
    private static final double SLANT = Math.PI / 8;

    /** The rays start where ξr is at least this, clear of the Hankel functions' singularity. */
    private static final double CLEAR = 2;

    /** Some nodes, with J₀ (0) or the half of it that decays on their ray (±1). */
    record PathStretch(List<SpectralPath.SpectralNode> nodes, int ray) {
        Jet cylinder(Complex argument) {
            return ray == 0 ? Bessel.regular(argument) : Bessel.hankel(ray, argument);
        }
    }

    private HankelPath() {}

    /** The gap is the least difference in height between the source and a target. The radius may be zero if that is not. */
    static List<PathStretch> of(SpectralSplit spectralSplit, double radius, Heights heights, double gap) {
        List<PathStretch> path = new ArrayList<>();
        List<SpectralPath.SpectralNode> low = spectralSplit.path(Math.max(radius, 1 / spectralSplit.split), heights);
        for (int from = 0; from < low.size(); from += NODES) {
            path.add(stretch(low.subList(from, Math.min(low.size(), from + NODES)), 0));
        }
        double faint = SpectralPath.FAINT / (0.9 * gap), least = radius / SPREAD, start = spectralSplit.split;
        for (; start * least < CLEAR && start < faint; start *= GROWTH) {
            path.add(stretch(panel(Complex.of(start), Complex.of(GROWTH * start)), 0));
        }
        for (int ray = -1; ray <= 1; ray += 2) {
            Complex direction = Complex.polar(1, ray * SLANT);
            for (double from = 0;
                    start + from * direction.re() < faint && from * least * Math.sin(SLANT) < SpectralPath.FAINT; ) {
                double to = Math.max(GROWTH * from, from + Math.min(0.5 * start, 12 / radius));
                path.add(stretch(
                        panel(
                                direction.times(from).plus(start),
                                direction.times(to).plus(start)),
                        ray));
                from = to;
            }
        }
        return path;
    }

    private static List<SpectralPath.SpectralNode> panel(Complex from, Complex to) {
        Complex step = to.minus(from);
        return IntStream.range(0, RULE.order)
                .mapToObj(j -> new SpectralPath.SpectralNode(
                        from.plus(step.times(RULE.nodes[j])), step.times(RULE.weights[j])))
                .toList();
    }

    private static PathStretch stretch(List<SpectralPath.SpectralNode> nodes, int ray) {
        double factor = Turns.PER_RADIAN * (ray == 0 ? 1 : 0.5);
        return new PathStretch(
                nodes.stream()
                        .map(node -> new SpectralPath.SpectralNode(
                                node.xi(), node.weight().times(node.xi()).times(factor)))
                        .toList(),
                ray);
    }
}
