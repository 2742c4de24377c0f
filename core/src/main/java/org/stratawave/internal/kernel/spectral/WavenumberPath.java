package org.stratawave.internal.kernel.spectral;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.SortedIndices;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * A quadrature rule for ∫ f(ξ)·cos(ξx) dξ/π, or the same with J₀. It leaves 0 at −45°, runs beneath the singularities, and
 * comes back to the real axis past them. "Digits" are powers of e throughout. Each panel has the order that Bernstein's ellipse asks for. See "The integral" in
 * docs/method/strata.md.
 *
 * @param weights those of dξ/2π, which serve each half of the cosine
 */
public record WavenumberPath(Column xi, Column weights) {
    /** A ray's terms are small where its ellipses meet the axes, so its panels need this many digits fewer. */
    private static final double SPARED_ON_RAYS = 2.5;

    /**
     * Where an integrand varies.
     *
     * @param finest no singularity is nearer to 0 than this
     * @param range the greatest x
     */
    public record PathScales(double finest, double range, LowerPoles beneath) {
        /** With a singularity that may be nearer to 0. */
        public PathScales within(double nearest) {
            return new PathScales(Math.min(finest, nearest), range, beneath);
        }
    }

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
        WavenumberPath beneath = new WavenumberPath(path.xi.part(0, low), path.weights.part(0, low));
        return path.plus(
                scales.beneath.corrections(beneath, Complex.ZERO, Complex.of(cutoff.start()), cutoff.digits(), scales));
    }

    /**
     * A rule for ∫ f(ξ)·exp(iξx) dξ/2π along the whole axis, for x ≥ 0. It comes in at −45° through 0, runs beneath the
     * singularities, and leaves at 45°. On both rays the terms decay with x and with the difference in height, so it needs no cutoff.
     * The nodes are in the order of their size, but for those that are smaller than the last singularity.
     *
     * @param last nothing is singular to the right of it, however far above the axis
     * @param gap the least sum of the two distances
     */
    public static WavenumberPath oneWay(double last, double digits, PathScales scales, double gap) {
        double fall = faded(digits) / gap;
        PathPlan beneath = PathPlan.shortest(last, depth -> last + depth, digits, scales);
        double end = beneath.end().re();
        // Near 0 the waves go up and down, and decay only as ξ²/k.
        double rise = Math.sqrt(fall * (fall + last));
        WavenumberPath
                back = PathPlan.ray(digits - SPARED_ON_RAYS, scales, rise).path(),
                forth =
                        PathPlan.ray(
                                        digits - SPARED_ON_RAYS,
                                        new PathScales(end - last, scales.range, LowerPoles.NONE),
                                        fall)
                                .path(),
                middle = beneath.path();
        back.xi.copy(back.xi, -1, back.size());
        forth.xi.conjugate();
        forth.weights.conjugate();
        Arrays.setAll(forth.xi.re(), m -> end + forth.xi.re()[m]);
        WavenumberPath plain = joined(List.of(back, middle, forth));
        WavenumberPath all = joined(List.of(
                plain,
                scales.beneath.corrections(
                        plain, new Complex(-rise, rise), new Complex(end + fall, fall), digits, scales)));
        return all.pick(SortedIndices.byKey(
                all.size(), m -> m < back.size() && all.xi.square(m) < last * last ? 0 : all.xi.square(m)));
    }

    private static WavenumberPath joined(List<WavenumberPath> parts) {
        return new WavenumberPath(
                Column.joined(parts.stream().map(WavenumberPath::xi).toList()),
                Column.joined(parts.stream().map(WavenumberPath::weights).toList()));
    }

    private WavenumberPath pick(int[] order) {
        return new WavenumberPath(xi.pick(order), weights.pick(order));
    }

    /** The others come first, so that the runs of its own nodes stay whole. */
    private WavenumberPath plus(WavenumberPath others) {
        return others.size() == 0 ? this : joined(List.of(others, this));
    }

    /** The power of e by which a term must have decayed, with room for the factors ξ of its derivatives. */
    public static double faded(double digits) {
        return digits + Math.log(digits);
    }

    /** Up to a sharp end, which is well past the last singularity. */
    public static WavenumberPath upTo(double end, double last, double digits, PathScales scales) {
        WavenumberPath path = PathPlan.shortest(last, end, digits, scales).path();
        return path.plus(scales.beneath.corrections(path, Complex.ZERO, Complex.of(end), digits, scales));
    }

    /** That of a one-way term with the sum of the distances in x and in y, where |k²| has some bound. */
    public double decayRate(int node, double square) {
        return Math.max(
                0,
                Math.min(
                        xi.im()[node],
                        ComplexMath.sqrt(xi.get(node).times(xi.get(node)).minus(square))
                                .re()));
    }

    public int size() {
        return xi.size();
    }

    public double greatest() {
        return xi.largest();
    }
}
