package org.stratawave;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.stratawave.value.Complex;

/**
 * Uniform layers, solved by plain transfer matrices and adaptive quadrature. It shares nothing with the product but complex
 * numbers.
 *
 * @param edges ascending, one more than the layers. An end that is infinite makes a half-space, and a finite one a wall.
 * @param ground the λ of the lower wall, or null if that is soft; and likewise the surface
 */
public record LayerStack(
        List<Double> edges, List<Complex> squares, List<Complex> densities, Complex ground, Complex surface) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(16);

    /** A solution's value and its slope over the density, each times e to some power. */
    private record Scaled(Complex value, Complex flux, Complex power) {}

    private int layerAt(double y) {
        int layer = 0;
        while (layer + 1 < squares.size() && y >= edges.get(layer + 1)) {
            layer++;
        }
        return layer;
    }

    private Complex rate(Complex xi, int layer) {
        Complex square = xi.times(xi).minus(squares.get(layer));
        return Complex.polar(Math.sqrt(square.abs()), square.arg() / 2);
    }

    private Scaled carry(Scaled start, Complex xi, double from, double to) {
        Scaled f = start;
        int way = to > from ? 1 : -1;
        for (int j = 0; j < squares.size(); j++) {
            int layer = way > 0 ? j : squares.size() - 1 - j;
            double depth =
                    Math.min(Math.max(from, to), edges.get(layer + 1)) - Math.max(Math.min(from, to), edges.get(layer));
            if (depth > 0) {
                Complex rate = rate(xi, layer), z = rate.times(depth), density = densities.get(layer);
                Complex sinh = z.abs() < 0.3
                        ? sinh(z).times(z.unaryMinus().exp())
                        : Complex.ONE.minus(z.times(-2).exp()).div(2);
                Complex cosh = Complex.ONE.minus(sinh);
                f = new Scaled(
                        f.value
                                .times(cosh)
                                .plus(f.flux.times(density)
                                        .times(sinh)
                                        .div(rate)
                                        .times(way)),
                        f.flux.times(cosh)
                                .plus(f.value
                                        .times(rate)
                                        .times(sinh)
                                        .div(density)
                                        .times(way)),
                        f.power.plus(z));
            }
        }
        return f;
    }

    private static Complex sinh(Complex z) {
        return new Complex(Math.sinh(z.re()) * Math.cos(z.im()), Math.cosh(z.re()) * Math.sin(z.im()));
    }

    /** The solution that meets the lower (−1) or the upper (1) end, at a height. */
    private Scaled from(int side, Complex xi, double y) {
        int layer = side < 0 ? 0 : squares.size() - 1;
        double end = edges.get(side < 0 ? 0 : layer + 1);
        Complex lambda = side < 0 ? ground : surface, density = densities.get(layer);
        Scaled f;
        if (Double.isInfinite(end)) {
            double inner = edges.get(side < 0 ? 1 : layer);
            end = Double.isInfinite(inner) || side * (y - inner) > 0 ? y : inner;
            f = new Scaled(Complex.ONE, rate(xi, layer).times(-side).div(density), Complex.ZERO);
        } else {
            f = lambda == null
                    ? new Scaled(Complex.ZERO, Complex.ONE, Complex.ZERO)
                    : new Scaled(Complex.ONE, lambda.times(new Complex(0, side)).div(density), Complex.ZERO);
        }
        return carry(f, xi, end, y);
    }

    /** The solution that meets the lower end, times something positive. */
    public Complex lowerSolution(Complex xi, double y) {
        Scaled f = from(-1, xi, y);
        return f.value.times(Complex.polar(1, f.power.im()));
    }

    /** Its flux over its value, less that of the solution that meets the upper end. */
    public Complex admittanceMismatch(Complex xi, double y) {
        Scaled lower = from(-1, xi, y), upper = from(1, xi, y);
        return lower.flux.div(lower.value).minus(upper.flux.div(upper.value));
    }

    /** The transform of G, and its derivatives in the target's height, the source's, and both. */
    private List<Complex> transform(Complex xi, double y, double source) {
        double low = Math.min(y, source), high = Math.max(y, source);
        Scaled lower = from(-1, xi, low),
                raised = carry(new Scaled(lower.value, lower.flux, Complex.ZERO), xi, low, high),
                upper = from(1, xi, high);
        Complex factor = raised.power
                .unaryMinus()
                .exp()
                .div(raised.flux.times(upper.value).minus(raised.value.times(upper.flux)))
                .div(densities.get(layerAt(source)));
        Scaled own = y >= source ? upper : lower, other = y >= source ? lower : upper;
        Complex ownSlope = own.flux.times(densities.get(layerAt(y))),
                otherSlope = other.flux.times(densities.get(layerAt(source)));
        return List.of(
                own.value.times(other.value).times(factor),
                ownSlope.times(other.value).times(factor),
                own.value.times(otherSlope).times(factor),
                ownSlope.times(otherSlope).times(factor));
    }

    /** A crude bound on the poles in the right half-plane. */
    public double bound() {
        double k = squares.stream()
                .mapToDouble(each -> Math.sqrt(each.abs()))
                .max()
                .orElseThrow();
        double contrast = densities.stream().mapToDouble(Complex::abs).max().orElseThrow()
                / densities.stream().mapToDouble(Complex::abs).min().orElseThrow();
        double lambda = (ground == null ? 0 : ground.abs()) + (surface == null ? 0 : surface.abs()),
                thinnest = Double.POSITIVE_INFINITY;
        for (int j = 1; j < edges.size(); j++) {
            thinnest = Math.min(thinnest, edges.get(j) - edges.get(j - 1));
        }
        double reactive = Math.min(lambda * contrast, lambda + Math.sqrt(lambda * contrast / thinnest));
        boolean metal = densities.stream().anyMatch(each -> each.im() != 0);
        return (metal ? 20 : 1.5) * k
                + 3 * (reactive + Math.sqrt(2 * lambda / (edges.get(edges.size() - 1) - edges.get(0))));
    }

    /** G for a line source at x = 0, and its derivatives: dx, dy, sourceDy, xx, xy, yx and yy. */
    public List<Complex> line(double x, double y, double source) {
        double end = bound(),
                distance = Math.hypot(x, y - source),
                angle = Math.min(1, Math.atan2(Math.abs(x), Math.abs(y - source)));
        Complex[] sum = zeros(8);
        for (int turn : new int[] {-1, 1}) {
            List<Complex> corners = beneath(end, Math.abs(x));
            Complex ray = Complex.polar(1, turn * Math.signum(x) * angle);
            for (double along = Math.min(end, 1 / distance); along < 120 / distance; along *= 2) {
                corners.add(ray.times(along).plus(end));
            }
            integrate(corners, sum, xi -> {
                List<Complex> g = transform(xi, y, source);
                Complex rate = xi.times(new Complex(0, turn)),
                        wave = rate.times(x).exp().div(2 * Math.PI),
                        slope = wave.times(rate);
                return List.of(
                        g.get(0).times(wave),
                        g.get(0).times(slope),
                        g.get(1).times(wave),
                        g.get(2).times(wave),
                        g.get(0).times(slope).times(rate).unaryMinus(),
                        g.get(2).times(slope),
                        g.get(1).times(slope).unaryMinus(),
                        g.get(3).times(wave));
            });
        }
        return List.of(sum);
    }

    /** The field of a point source on the axis, at another height. */
    public Complex point(double radius, double y, double source) {
        List<Complex> corners = beneath(bound(), radius);
        for (int j = 1; j <= 20; j++) {
            corners.add(Complex.of(bound() + 2 * j / Math.abs(y - source)));
        }
        Complex[] sum = zeros(1);
        integrate(
                corners,
                sum,
                xi -> List.of(transform(xi, y, source)
                        .get(0)
                        .times(bessel(xi.times(radius)))
                        .times(xi)
                        .div(2 * Math.PI)));
        return sum[0];
    }

    /** J₀, by the trapezoidal rule on Bessel's integral. */
    private static Complex bessel(Complex z) {
        int count = (int) (0.4 * z.abs()) + 16;
        double re = 0, im = 0;
        for (int j = 0; j < count; j++) {
            double sine = Math.sin((j + 0.5) * Math.PI / (2 * count));
            re += Math.cos(z.re() * sine) * Math.cosh(z.im() * sine);
            im -= Math.sin(z.re() * sine) * Math.sinh(z.im() * sine);
        }
        return new Complex(re / count, im / count);
    }

    /** From 0 to a real end, graded towards 0, and in steps over which the cosine is resolved. */
    private List<Complex> beneath(double end, double range) {
        double k = squares.stream()
                .mapToDouble(each -> Math.sqrt(each.abs()))
                .min()
                .orElseThrow();
        double depth = Math.min(1.5 / range, (densities.stream().allMatch(each -> each.im() == 0) ? 0.3 : 0.01) * k);
        List<Complex> corners = new ArrayList<>(List.of(Complex.ZERO));
        for (int level = 10; level >= 0; level--) {
            corners.add(new Complex(depth, -depth).div(Math.pow(4, level)));
        }
        for (double along = depth; along < end; ) {
            along = Math.min(end, along + Math.min(8 / range, along));
            corners.add(new Complex(along, -depth));
        }
        corners.add(Complex.of(end));
        return corners;
    }

    private static Complex[] zeros(int count) {
        return Collections.nCopies(count, Complex.ZERO).toArray(Complex[]::new);
    }

    private static void integrate(List<Complex> corners, Complex[] sum, Function<Complex, List<Complex>> integrand) {
        for (int k = 1; k < corners.size(); k++) {
            Complex from = corners.get(k - 1), to = corners.get(k);
            refine(from, to, panel(from, to, integrand, sum.length), 8, sum, integrand);
        }
    }

    private static void refine(
            Complex from,
            Complex to,
            Complex[] whole,
            int levels,
            Complex[] sum,
            Function<Complex, List<Complex>> integrand) {
        Complex middle = from.plus(to).div(2);
        Complex[] left = panel(from, middle, integrand, sum.length), right = panel(middle, to, integrand, sum.length);
        // The halves have twice the digits of the whole.
        IntPredicate rough =
                j -> left[j].plus(right[j]).minus(whole[j]).abs() > 1e-17 + 1e-10 * (left[j].abs() + right[j].abs());
        if (levels > 0 && (rough.test(0) || rough.test(sum.length - 1))) {
            refine(from, middle, left, levels - 1, sum, integrand);
            refine(middle, to, right, levels - 1, sum, integrand);
            return;
        }
        for (int j = 0; j < sum.length; j++) {
            sum[j] = sum[j].plus(left[j]).plus(right[j]);
        }
    }

    private static Complex[] panel(Complex from, Complex to, Function<Complex, List<Complex>> integrand, int count) {
        Complex[] sum = zeros(count);
        Complex half = to.minus(from).div(2);
        for (int q = 0; q < RULE.getNumberOfPoints(); q++) {
            List<Complex> values = integrand.apply(from.plus(half.times(1 + RULE.getPoint(q))));
            for (int j = 0; j < count; j++) {
                sum[j] = sum[j].plus(values.get(j).times(half).times(RULE.getWeight(q)));
            }
        }
        return sum;
    }
}
