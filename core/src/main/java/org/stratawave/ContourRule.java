package org.stratawave;

import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.free.SaddleRule;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The quadrature of Barnett, Nelson and Mahoney (2015, §4) for one pair of points: Φ = (1/4π) ∫ exp iψ(eˢ) ds along a
 * contour through the saddles, with ψ = a/t + bt − t³/12 in units where the gradient is 1. It is slower and less
 * accurate than {@link Medium#phi}, and is here to be looked at.
 */
public final class ContourRule {
    private final SaddleRule rule;
    private final Phi phi;

    private ContourRule(SaddleRule rule, Phi phi) {
        this.rule = rule;
        this.phi = phi;
    }

    /** {@return the rule with the paper's spacing h₀ = 0.35, for an absolute error of about 3e-11} */
    public static ContourRule of(Medium medium, Point target, Point source) {
        return of(medium, target, source, SaddleRule.STANDARD_SPACING);
    }

    /** {@return the rule with another spacing h₀, from 0.01 to 10} */
    public static ContourRule of(Medium medium, Point target, Point source, double spacing) {
        Require.that(medium.getGradient() != 0, "the contour rule needs a gradient");
        Require.that(spacing >= 0.01 && spacing <= 10, "the spacing must be from 0.01 to 10");
        double distance = Require.positive(target.minus(source).length(), "the distance from source to target");
        List<Phi> phi = PhiList.of(
                medium.unbounded("the contour rule").saddleGreen(spacing),
                new double[] {target.x()},
                new double[] {target.y()},
                new double[] {source.x()},
                new double[] {source.y()});
        return new ContourRule(
                SaddleRule.of(medium.unbounded("the contour rule"), distance, (target.y() + source.y()) / 2, spacing),
                phi.get(0));
    }

    /** {@return the saddles in s that shape the contour: two in the allowed region, otherwise one} */
    public List<Complex> getSaddles() {
        return rule.contour().saddles();
    }

    /** {@return the nodes in s, from left to right} There are none where Φ is negligible. */
    public List<Complex> getNodes() {
        return rule.nodes().stream().map(SaddleRule.SaddleNode::s).toList();
    }

    /** {@return the nodes' weights in ds} */
    public List<Complex> getWeights() {
        return rule.nodes().stream().map(SaddleRule.SaddleNode::weight).toList();
    }

    /** {@return the point of the contour that has this real part} */
    public Complex contour(double realPart) {
        return rule.contour().at(realPart).s();
    }

    /** {@return exp iψ(eˢ)} */
    public Complex integrand(Complex s) {
        return rule.contour().integrand(s);
    }

    /** {@return what the rule gives} */
    public Phi getPhi() {
        return phi;
    }

    @Override
    public String toString() {
        return "contour rule with " + rule.nodes().size() + " nodes";
    }

    Description describe() {
        return Description.of("ContourRule").with("rule", rule).with("phi", phi);
    }
}
