package org.stratawave.internal.kernel.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PowerSeries;

/** A {@link LocalExpansion} for pairs whose higher point is on a given side of the reference, and whose lower point is too. */
final class OrderedExpansion {
    /** A term is left out if it is this far below the accuracy everywhere. */
    private static final double NEGLIGIBLE = 0.02;

    final LocalProfile higherSide;
    final LocalProfile lowerSide;

    /** The factors of (−x²)ˡ/(2l)!. */
    final List<HeightPolynomial> regular = new ArrayList<>();

    final List<PathTerms> paths = new ArrayList<>();
    private final LocalScale scale;

    /** The powers of the radius, with room for two derivatives. */
    private final double[] sizes;

    private double last;

    /**
     * The terms in zᵐ·log z of one way between the points, whose length is −higherSign·t − lowerSign·t′.
     *
     * @param terms by m
     */
    record PathTerms(int higherSign, int lowerSign, List<HeightPolynomial> terms) {}

    /**
     * A polynomial in the two heights.
     *
     * @param rows by powers of the higher point's, each by powers of the lower's, and only as long as matters
     * @param size the most that it and its derivatives can be
     */
    record HeightPolynomial(Column[] rows, int width, double size) {}

    /** The moments are those of {@link LowMoments}, with the finite parts of the rest. */
    OrderedExpansion(LocalScale scale, LocalProfile higher, LocalProfile lower, Column[] moments) {
        this.scale = scale;
        higherSide = higher;
        lowerSide = lower;
        int degree = scale.degree();
        sizes = new double[degree + 1];
        Arrays.setAll(sizes, n -> Math.pow(scale.radius() * scale.split(), n) * (1 + n * n / 12.0));
        Column[] ofValue = taylor(moments[0], moments[1], lower, degree),
                ofFlux = taylor(moments[2], moments[3], lower, degree);
        Column[][] byLower = new Column[degree + 1][];
        Arrays.setAll(byLower, j -> taylor(ofValue[j], ofFlux[j], higher, degree - j));
        double factorial = 1;
        for (int l = 0; 2 * l <= degree; l++, factorial *= 2 * l * (2 * l - 1)) {
            Column[] rows = triangle(degree - 2 * l);
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < rows[i].size(); j++) {
                    rows[i].set(j, byLower[j][i].get(l));
                }
            }
            regular.add(trimmed(rows, sizes[2 * l] / factorial));
        }
    }

    private static Column[] triangle(int degree) {
        return IntStream.rangeClosed(0, degree)
                .mapToObj(i -> new Column(degree + 1 - i))
                .toArray(Column[]::new);
    }

    /** The moments of a solution's Taylor coefficients. In f″ = (ξ² − k²)f the factor ξ² moves on to the next moment. */
    private static Column[] taylor(Column value, Column flux, LocalProfile profile, int degree) {
        Column[] terms = Column.zeros(degree + 2, value.size());
        Column ofDensity = profile.logSlope(degree);
        terms[0].paste(0, value);
        terms[1].add(profile.density(), flux, flux.size());
        for (int i = 0; i + 2 <= degree; i++) {
            int count = (degree - i) / 2;
            double share = 1.0 / ((i + 1) * (i + 2));
            for (int n = 0; n < count; n++) {
                terms[i + 2].re()[n] = share * terms[i].re()[n + 1];
                terms[i + 2].im()[n] = share * terms[i].im()[n + 1];
            }
            for (int q = 0; q <= i && q < ofDensity.size(); q++) {
                double factor = share * (i + 1 - q);
                PowerSeries.addShifted(
                        terms[i + 2],
                        0,
                        factor * ofDensity.re()[q],
                        factor * ofDensity.im()[q],
                        terms[i + 1 - q],
                        count);
            }
            for (int q = 0; q <= i && q < profile.squared().size(); q++) {
                PowerSeries.addShifted(
                        terms[i + 2],
                        0,
                        -share * profile.squared().re()[q],
                        -share * profile.squared().im()[q],
                        terms[i - q],
                        count);
            }
        }
        return terms;
    }

    /** A way whose transform is a factor, times each point's wave P·exp(±ξt), over ξ. */
    void addPath(PowerSeries factor, int higherSign, Column[] higher, int lowerSign, Column[] lower) {
        int degree = scale.degree();
        Column[] partial = triangle(degree);
        for (int a = 0; a <= degree; a++) {
            for (int b = 0; a + b <= degree; b++) {
                double sign = (b % 2 == 0 ? 1 : higherSign) / Math.PI;
                PowerSeries.addShifted(
                        partial[a + b],
                        0,
                        sign * factor.terms().re()[a],
                        sign * factor.terms().im()[a],
                        higher[b],
                        degree + 1 - a - b);
            }
        }
        List<HeightPolynomial> terms = new ArrayList<>();
        double factorial = 1;
        for (int m = 0; m <= degree; m++, factorial *= m) {
            Column[] rows = triangle(degree - m);
            for (int c = 0; c <= m; c++) {
                double sign = c % 2 == 0 ? 1 : lowerSign;
                for (int i = 0; i < rows.length; i++) {
                    PowerSeries.addShifted(
                            rows[i],
                            0,
                            sign * partial[m - c].re()[i],
                            sign * partial[m - c].im()[i],
                            lower[c],
                            rows[i].size());
                }
            }
            // The way is at most twice the radius long.
            terms.add(trimmed(rows, sizes[m] * Math.pow(higherSign == lowerSign ? 2 : 1.6, m) / factorial));
        }
        paths.add(new PathTerms(higherSign, lowerSign, terms));
    }

    /** Given the most that its factor can be. */
    private HeightPolynomial trimmed(Column[] rows, double weight) {
        double
                unit =
                        1
                                / Math.min(
                                        higherSide.density().abs(),
                                        lowerSide.density().abs()),
                size = 0;
        int height = 0, width = 0;
        for (int i = 0; i < rows.length; i++) {
            int length = 0;
            for (int j = 0; j < rows[i].size(); j++) {
                double own = unit * (Math.abs(rows[i].re()[j]) + Math.abs(rows[i].im()[j])) * sizes[i + j];
                size += own;
                length = own * weight > NEGLIGIBLE * scale.accuracy() ? j + 1 : length;
                last = j + 2 >= rows[i].size() ? Math.max(last, own * weight) : last;
            }
            rows[i] = rows[i].part(0, length);
            height = length > 0 ? i + 1 : height;
            width = Math.max(width, length);
        }
        return new HeightPolynomial(Arrays.copyOf(rows, height), width, size);
    }

    /** Whether the terms of the highest degrees are small. */
    boolean hasConverged() {
        return last <= 10 * scale.accuracy();
    }
}
