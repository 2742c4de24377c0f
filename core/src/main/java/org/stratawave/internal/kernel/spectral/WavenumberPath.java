package org.stratawave.internal.kernel.spectral;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.numerics.algebra.Column;

/**
 * A quadrature rule for ∫ f(ξ)·cos(ξx) dξ/π, or the same with J₀. It leaves 0 at −45°, runs beneath the singularities, and
 * comes back to the real axis past them. Each panel has the order that Bernstein's ellipse asks for. See "The integral" in
 * docs/strata.md.
 *
 * @param weights those of dξ/2π, which serve each half of the cosine
 */
public record WavenumberPath(Column xi, Column weights) {
    /**
     * Where an integrand varies.
     *
     * @param finest no singularity is nearer to 0 than this
     * @param range the greatest x
     */
    public record PathScales(double finest, double range) {}

    /** Up to the end of a cutoff, which is in the weights. */
    public static WavenumberPath of(SmoothCutoff cutoff, PathScales scales) {
        PathPlan plan = PathPlan.shortest(cutoff.last(), cutoff.start(), cutoff.digits(), scales);
        int low = plan.size();
        plan.addCutoff(cutoff);
        WavenumberPath path = plan.path();
        double[] factors = cutoff.at(Arrays.copyOfRange(path.xi.re(), low, path.size()));
        for (int j = 0; j < factors.length; j++) {
            path.weights.re()[low + j] *= factors[j];
        }
        return path;
    }

    /**
     * The same for the one wave exp(iξx), where x is at least a gap. The other half of the cosine decays below the axis, so its
     * path goes on at −45°. Its nodes come first, as −ξ.
     */
    public static WavenumberPath oneWay(SmoothCutoff cutoff, PathScales scales, double gap) {
        WavenumberPath back = PathPlan.ray(cutoff.last(), cutoff.digits(), scales, gap).path(), forth = of(cutoff, scales);
        back.xi.copy(back.xi, -1, back.size());
        return new WavenumberPath(Column.joined(List.of(back.xi, forth.xi)), Column.joined(List.of(back.weights, forth.weights)));
    }

    /** Up to a sharp end, which is well past the last singularity. */
    public static WavenumberPath upTo(double end, double last, double digits, PathScales scales) {
        return PathPlan.shortest(last, end, digits, scales).path();
    }

    public int size() {
        return xi.size();
    }

    public double greatest() {
        return xi.re()[size() - 1];
    }
}
