package org.stratawave.internal.kernel.spectral;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/**
 * The poles of an integrand that are beneath the real axis, and the nodes that correct a rule for them. See "Poles beneath the axis" in
 * docs/method/solids.md.
 *
 * @param oblique whether there may be others, which are steeper than {@link #STEEP} but not on the imaginary axis
 */
public record LowerPoles(List<LowerPole> all, boolean oblique) {
    public static final LowerPoles NONE = new LowerPoles(List.of(), false);

    /** Poles at a smaller angle to the real axis are listed. */
    public static final double STEEP = Math.PI / 3;

    /** The circle for a residue is so many times smaller than the way to the next singularity. */
    private static final double ISOLATION = 24;

    /** A pole this many times deeper than a path is outside the ellipses that its panels were chosen by. */
    private static final double DEEPEST = 2.6;

    /** One with Re ξ > 0, and its distance from any other singularity. */
    public record LowerPole(Complex xi, double clearance) {}

    /** The greatest real part of any that is less than some way beneath the axis. */
    public double last(double within) {
        return all.stream()
                .filter(pole -> -pole.xi.im() < within)
                .mapToDouble(pole -> pole.xi.re())
                .reduce(0, Math::max);
    }

    /**
     * The nodes that make a rule give the integral along the real axis. The rule runs from 0, or else from the upper left, to an end.
     *
     * @param start where it starts
     */
    WavenumberPath corrections(
            WavenumberPath rule, Complex start, Complex end, double digits, WavenumberPath.PathScales scales) {
        double depth = Math.max(
                2 / scales.range(), -DoubleStream.of(rule.xi().im()).min().orElse(0));
        int count = Math.max(4, (int) Math.ceil((digits + 2) / Math.log(ISOLATION)) + 1);
        List<Complex> nodes = new ArrayList<>(), weights = new ArrayList<>();
        for (LowerPole pole : all) {
            double size = pole.xi.abs(), smooth = Math.max(scales.finest() * scales.finest() / size, 1e-3 * size);
            double radius = Math.min(Math.min(pole.clearance, smooth), 2 / scales.range()) / ISOLATION;
            for (Complex own : start.re() < 0 ? List.of(pole.xi, pole.xi.unaryMinus()) : List.of(pole.xi)) {
                if (-own.im() > DEEPEST * depth) {
                    continue;
                }
                Complex miss = miss(rule, start, end, own);
                boolean matters = miss.abs() > 1e-15
                        && Math.log(miss.abs()) + Math.max(0, -own.im()) * scales.range() > -digits - 4;
                for (int j = 0; matters && j < count; j++) {
                    Complex step = Complex.polar(radius, 2 * Math.PI * (j + 0.5) / count);
                    nodes.add(own.plus(step));
                    weights.add(miss.times(step).div(count));
                }
            }
        }
        WavenumberPath added = new WavenumberPath(new Column(nodes.size()), new Column(nodes.size()));
        for (int m = 0; m < nodes.size(); m++) {
            added.xi().set(m, nodes.get(m));
            added.weights().set(m, weights.get(m));
        }
        return added;
    }

    /** The integral of dξ/2π(ξ − pole) by way of the real axis, less what the rule makes of it. */
    private static Complex miss(WavenumberPath rule, Complex start, Complex end, Complex pole) {
        double left = start.re() < 0 ? start.re() - 2 * pole.abs() : 0;
        List<Complex> corners =
                List.of(start, new Complex(left, start.im()), Complex.of(left), Complex.of(end.re()), end);
        Complex sum = Complex.ZERO;
        for (int k = 1; k < corners.size(); k++) {
            Complex from = corners.get(k - 1).minus(pole), to = corners.get(k).minus(pole);
            sum = sum.plus(new Complex(
                            Math.log(to.abs() / from.abs()),
                            to.times(from.conjugate()).arg())
                    .times(Turns.PER_RADIAN));
        }
        for (int m = 0; m < rule.size(); m++) {
            sum = sum.minus(rule.weights()
                    .get(m)
                    .times(ComplexMath.inverse(rule.xi().get(m).minus(pole))));
        }
        return sum;
    }
}
