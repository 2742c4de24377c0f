package org.stratawave.internal.kernel.local;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.Bessel;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Fused;
import org.stratawave.value.Complex;

/**
 * Evaluates a {@link LocalExpansion} for one target and many sources. The target's height is put into the polynomials once. One
 * thread uses it.
 */
public final class LocalEvaluator {
    private static final int MOST_TERMS = 40;

    /** The digamma function at m + 1. */
    private static final double[] DIGAMMA = DoubleStream.iterate(0, m -> m + 1)
            .limit(MOST_TERMS)
            .map(m ->
                    IntStream.rangeClosed(1, (int) m).mapToDouble(n -> 1.0 / n).sum() - Bessel.EULER)
            .toArray();

    private final LocalExpansion expansion;
    private final double split;
    private final double negligible;
    private final double target;

    /** By whether the source is above the reference, and then whether it is the higher point. */
    private final @Nullable SourcePolynomials[] known = new SourcePolynomials[4];

    /** Real and imaginary parts, in the order of {@link GreenValues}. */
    private final double[] sums = new double[16];

    private double source;
    private boolean mixed;

    /**
     * Each term's polynomial in the source's height, from the constant up: the parts of a coefficient, and then those of its
     * derivative in the target's height. The regular terms come first, and then those of each path.
     */
    private record SourcePolynomials(
            OrderedExpansion ordered, boolean targetHigher, double[][][] terms, Complex inverseDensity) {}

    /** For a target at the height y plus a small rest. */
    LocalEvaluator(LocalExpansion expansion, double y, double rest) {
        this.expansion = expansion;
        split = expansion.scale.split();
        negligible = 0.02 * expansion.scale.accuracy();
        target = split * ((y - expansion.height) + rest);
    }

    double radius() {
        return expansion.scale.radius();
    }

    boolean serves(Pairs pairs, int pair) {
        double radius = radius();
        return Math.abs(target) <= split * radius
                && Math.abs(pairs.dx[pair]) <= radius
                && Math.abs(pairs.sourceY[pair] - expansion.height) <= radius
                && Math.abs(pairs.dy[pair]) <= 1.25 * radius;
    }

    /** The height of the interface or wall whose image's hypersingular part is left out with the direct one; or else infinity. */
    public double mirror() {
        return expansion.smooth ? Double.POSITIVE_INFINITY : expansion.height;
    }

    /** Overwrites the wanted columns for one pair. */
    public void evaluate(Pairs pairs, int pair, Derivatives wanted, GreenValues result) {
        source = split * ((pairs.sourceY[pair] - expansion.height) + pairs.sourceRest[pair]);
        mixed = wanted != Derivatives.FIRST;
        boolean across = !expansion.smooth && (source >= 0) != (target >= 0);
        SourcePolynomials own = polynomials(source >= 0, across ? target >= 0 : pairs.dy[pair] >= 0);
        double x = split * pairs.dx[pair];
        Arrays.fill(sums, 0);
        addRegular(own, x);
        for (int k = 0; k < own.ordered.paths.size(); k++) {
            OrderedExpansion.PathTerms path = own.ordered.paths.get(k);
            double length =
                    k == 0 ? Math.abs(pairs.dy[pair]) : -path.higherSign() * pairs.sumAbove(expansion.height, pair);
            addPath(own, k, Math.max(0, split * length), x, wanted == Derivatives.MIXED_REGULARISED);
        }
        LocalProfile ofSource = own.targetHigher ? own.ordered.lowerSide : own.ordered.higherSide;
        Complex inverseDensity =
                ofSource.graded() ? own.inverseDensity.div(ofSource.densityRatio(source)) : own.inverseDensity;
        store(0, inverseDensity, result.value(), pair);
        Complex once = inverseDensity.times(split), twice = once.times(split);
        store(1, once, result.dx(), pair);
        store(2, once, result.dy(), pair);
        store(3, once, result.sourceDy(), pair);
        if (mixed) {
            store(4, twice, result.xx(), pair);
            store(5, twice, result.xy(), pair);
            store(6, twice, result.yx(), pair);
            store(7, twice, result.yy(), pair);
        }
    }

    private void store(int output, Complex factor, Column column, int pair) {
        double re = sums[2 * output], im = sums[2 * output + 1];
        column.re()[pair] = re * factor.re() - im * factor.im();
        column.im()[pair] = re * factor.im() + im * factor.re();
    }

    private SourcePolynomials polynomials(boolean sourceAbove, boolean targetHigher) {
        int slot = (sourceAbove && !expansion.smooth ? 2 : 0) + (targetHigher ? 1 : 0);
        SourcePolynomials own = known[slot];
        if (own == null) {
            OrderedExpansion ordered = targetHigher
                    ? expansion.ordered(target >= 0, sourceAbove)
                    : expansion.ordered(sourceAbove, target >= 0);
            double[][][] terms = new double[1 + ordered.paths.size()][][];
            Arrays.setAll(
                    terms,
                    k -> new double
                            [(k == 0
                                            ? ordered.regular
                                            : ordered.paths.get(k - 1).terms())
                                    .size()][]);
            own = new SourcePolynomials(
                    ordered,
                    targetHigher,
                    terms,
                    ComplexMath.inverse((targetHigher ? ordered.lowerSide : ordered.higherSide).density()));
            known[slot] = own;
        }
        return own;
    }

    private double[] contract(OrderedExpansion.HeightPolynomial polynomial, boolean targetHigher) {
        Column[] rows = polynomial.rows();
        double[] result = new double[4 * (targetHigher ? polynomial.width() : rows.length)];
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] re = rows[i].re(), im = rows[i].im();
            for (int j = (targetHigher ? polynomial.width() : re.length) - 1; j >= 0; j--) {
                int at = 4 * (targetHigher ? j : i);
                result[at + 2] = result[at + 2] * target + result[at];
                result[at + 3] = result[at + 3] * target + result[at + 1];
                result[at] = result[at] * target + (j < re.length ? re[j] : 0);
                result[at + 1] = result[at + 1] * target + (j < re.length ? im[j] : 0);
            }
        }
        return result;
    }

    private double[] term(SourcePolynomials own, int kind, int number, OrderedExpansion.HeightPolynomial polynomial) {
        if (own.terms[kind][number] == null) {
            own.terms[kind][number] = contract(polynomial, own.targetHigher);
        }
        return own.terms[kind][number];
    }

    private void addRegular(SourcePolynomials own, double x) {
        List<OrderedExpansion.HeightPolynomial> terms = own.ordered.regular;
        double power = 1, slope = 0, curvature = 0;
        for (int l = 0; l < terms.size(); l++) {
            if (terms.get(l).size() * (Math.abs(power) + Math.abs(curvature)) > negligible) {
                add(term(own, 0, l, terms.get(l)), power, 0, slope, curvature, 0, 0, 0);
            }
            curvature = power;
            slope = -power * x / (2 * l + 1);
            power = slope * x / (2 * l + 2);
        }
    }

    /** The factors are the real parts of Λₘ = (−z)ᵐ·(ψ(m + 1) − log z)/m!, each of which is minus the derivative of the next. */
    private void addPath(SourcePolynomials own, int number, double length, double x, boolean regularised) {
        OrderedExpansion.PathTerms path = own.ordered.paths.get(number);
        double ofTarget = -(own.targetHigher ? path.higherSign() : path.lowerSign());
        double ofSource = -(own.targetHigher ? path.lowerSign() : path.higherSign());
        double square = length * length + x * x, logarithm = Math.log(square) / 2, angle = Math.atan2(x, length);
        double firstRe = length / square, firstIm = -x / square, powerRe = 1, powerIm = 0;
        double secondRe = regularised ? 0 : firstRe * firstRe - firstIm * firstIm,
                secondIm = regularised ? 0 : 2 * firstRe * firstIm;
        for (int m = 0; m < path.terms().size(); m++) {
            double re = powerRe * (DIGAMMA[m] - logarithm) + powerIm * angle,
                    im = powerIm * (DIGAMMA[m] - logarithm) - powerRe * angle;
            OrderedExpansion.HeightPolynomial polynomial = path.terms().get(m);
            if (m == 0 || polynomial.size() * (Math.abs(re) + Math.abs(secondRe) + Math.abs(secondIm)) > negligible) {
                add(term(own, number + 1, m, polynomial), re, firstRe, firstIm, secondRe, secondIm, ofTarget, ofSource);
            }
            secondRe = firstRe;
            secondIm = firstIm;
            firstRe = re;
            firstIm = im;
            double share = -1.0 / (m + 1), next = share * (powerRe * length - powerIm * x);
            powerIm = share * (powerRe * x + powerIm * length);
            powerRe = next;
        }
    }

    /**
     * Adds a polynomial times a factor F, by the product rule. With ℓ the path's length, the factor's numbers are F, −∂F/∂ℓ,
     * ∂F/∂x, −∂²F/∂x² and −∂²F/∂x∂ℓ; and the last two numbers are the derivatives of ℓ in the two heights.
     */
    private void add(
            double[] polynomial,
            double f,
            double byLength,
            double byX,
            double byXx,
            double byBoth,
            double a,
            double b) {
        for (int part = 0; part < 2; part++) {
            double c = 0, ofSource = 0, ofTarget = 0, ofBoth = 0;
            for (int at = polynomial.length - 4 + part; at >= 0; at -= 4) {
                ofSource = Fused.of(ofSource, source, c);
                ofBoth = Fused.of(ofBoth, source, ofTarget);
                c = Fused.of(c, source, polynomial[at]);
                ofTarget = Fused.of(ofTarget, source, polynomial[at + 2]);
            }
            sums[part] += c * f;
            sums[2 + part] += c * byX;
            sums[4 + part] += ofTarget * f - a * c * byLength;
            sums[6 + part] += ofSource * f - b * c * byLength;
            if (mixed) {
                sums[8 + part] += c * byXx;
                sums[10 + part] += ofSource * byX - b * c * byBoth;
                sums[12 + part] += a * c * byBoth - ofTarget * byX;
                sums[14 + part] += ofBoth * f - (b * ofTarget + a * ofSource) * byLength + a * b * c * byXx;
            }
        }
    }
}
