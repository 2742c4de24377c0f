package org.stratawave.internal.kernel.depth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PowerSeries;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Memo;
import org.stratawave.value.Complex;

/**
 * Carries the {@link Minors} of a graded solid, or the pressure and flux of a graded fluid, towards the water by Taylor's series. The layer is halved
 * into cells until each is a few radians thick, and a cell keeps the series of its coefficients. Any thread may use it.
 */
final class GradedLayer {
    private static final double RADIANS = 3.5;
    private static final int MOST_ORDERS = 64;

    /** The length of a coefficient's series, and the share of it that may be left out. */
    private static final int DEGREES = 24;

    private static final double NEGLIGIBLE = 2e-17;

    private final Backing.BackingLayer layer;
    private final int side;
    private final Memo<Long, List<Coefficient>> cells = new Memo<>();
    private final double greatestSquare;

    /** The fewest halvings after which every series converges. */
    private final int coarsest;

    /** What one unknown gives to the derivative of another, in powers of the share of a cell; perhaps times ξ². */
    private record Coefficient(int to, int from, boolean bySquare, Column series) {}

    /** It lies below (−1) or above (1) the water. */
    GradedLayer(Backing.BackingLayer layer, int side) {
        this.layer = layer;
        this.side = side;
        greatestSquare = layer.waves().stream()
                .mapToDouble(
                        wave -> wave.samples().map(y -> wave.at(y).abs()).max().orElseThrow())
                .max()
                .orElseThrow();
        coarsest = IntStream.range(0, 16)
                .filter(level -> IntStream.range(0, 1 << level)
                        .allMatch(
                                cell -> cell(level, cell).stream().allMatch(each -> each.series.size() < DEGREES - 4)))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("the shear speed changes too quickly within a layer: divide it"));
    }

    /** The height at some share of the way from the near face. */
    double height(double share) {
        return (side < 0 ? layer.compression().top() : layer.compression().bottom()) + side * share * layer.thickness();
    }

    /** How often it is halved for some ξ². */
    int level(Complex square) {
        double rate = layer.waves().size() * Math.sqrt(ComplexMath.modulus(square) + greatestSquare);
        return Math.max(coarsest, Math.getExponent(rate * layer.thickness() / RADIANS) + 1);
    }

    /** Carries the unknowns across so many cells, counted from the near face. It gives the logarithm of what it has divided them by. */
    double carry(Complex[] unknowns, Complex square, int level, long count) {
        Column[] terms = Column.zeros(unknowns.length, MOST_ORDERS + 1);
        Column state = new Column(unknowns.length);
        IntStream.range(0, unknowns.length).forEach(i -> state.set(i, unknowns[i]));
        long halvings = 0;
        for (long cell = count - 1; cell >= 0; cell--) {
            step(cell(level, cell), square, state, terms);
            int exponent = Math.getExponent(state.largest());
            state.copy(state, Math.scalb(1.0, -exponent), unknowns.length);
            halvings += exponent;
        }
        Arrays.setAll(unknowns, state::get);
        return halvings * Math.log(2);
    }

    private static void step(List<Coefficient> coefficients, Complex square, Column state, Column[] terms) {
        for (int i = 0; i < terms.length; i++) {
            terms[i].clear(MOST_ORDERS + 1);
            terms[i].set(0, state.get(i));
        }
        // Every other term of an unknown may vanish, so two in a row must be small.
        for (int n = 0, small = 0; n < MOST_ORDERS && small < 2; n++) {
            for (Coefficient each : coefficients) {
                double[] a = each.series.re(),
                        b = each.series.im(),
                        x = terms[each.from].re(),
                        y = terms[each.from].im();
                double re = 0, im = 0;
                for (int q = Math.min(n, a.length - 1); q >= 0; q--) {
                    re += a[q] * x[n - q] - b[q] * y[n - q];
                    im += a[q] * y[n - q] + b[q] * x[n - q];
                }
                terms[each.to].re()[n + 1] += (each.bySquare ? re * square.re() - im * square.im() : re) / (n + 1);
                terms[each.to].im()[n + 1] += (each.bySquare ? re * square.im() + im * square.re() : im) / (n + 1);
            }
            small++;
            for (int i = 0; i < terms.length; i++) {
                state.re()[i] += terms[i].re()[n + 1];
                state.im()[i] += terms[i].im()[n + 1];
                small = terms[i].square(n + 1) > NEGLIGIBLE * NEGLIGIBLE * state.square(i) ? 0 : small;
            }
        }
    }

    private List<Coefficient> cell(int level, long number) {
        return cells.get(
                (1L << level) + number,
                key -> coefficients(height(Math.scalb(number + 1.0, -level)), Math.scalb(layer.thickness(), -level)));
    }

    /** From a height towards the water. The equations are in "The minors" in docs/method/solids.md. */
    private List<Coefficient> coefficients(double y, double length) {
        Complex rho = layer.compression().density(), back = Complex.of(-length);
        PowerSeries sound = series(layer.compression(), y, length), one = PowerSeries.constant(Complex.ONE, DEGREES);
        Complex heavy = back.times(rho), light = back.div(rho);
        Stratum solid = layer.shear();
        if (solid == null) {
            return List.of(
                    of(0, 1, false, heavy, one),
                    of(1, 0, true, light, one),
                    of(1, 0, false, light.unaryMinus(), sound));
        }
        PowerSeries shear = series(solid, y, length), share = sound.times(shear.inverse());
        PowerSeries ratio = one.minus(share).minus(share),
                plate = one.minus(share).times(shear.inverse());
        return List.of(
                of(0, 2, false, light, sound),
                of(0, 3, false, light.unaryMinus(), shear),
                of(1, 2, false, back.unaryMinus(), ratio),
                of(1, 3, false, back.unaryMinus(), one),
                of(2, 0, false, heavy.unaryMinus(), one),
                of(2, 1, true, back.times(2), one),
                of(2, 4, false, light, shear),
                of(3, 0, true, heavy.times(-4), plate),
                of(3, 0, false, heavy, one),
                of(3, 1, true, back.times(2), ratio),
                of(3, 4, false, light.unaryMinus(), sound),
                of(4, 2, true, heavy.times(4), plate),
                of(4, 2, false, heavy.unaryMinus(), one),
                of(4, 3, false, heavy, one));
    }

    private PowerSeries series(Stratum wave, double y, double length) {
        Complex[] powers = wave.taylor(y, -side * length);
        Column terms = new Column(DEGREES);
        IntStream.range(0, Math.min(DEGREES, powers.length)).forEach(n -> terms.set(n, powers[n]));
        return new PowerSeries(terms);
    }

    private static Coefficient of(int to, int from, boolean bySquare, Complex factor, PowerSeries series) {
        int length = DEGREES;
        double least = NEGLIGIBLE * series.terms().largest();
        while (length > 1 && series.get(length - 1).abs() <= least) {
            length--;
        }
        Column terms = series.terms().part(0, length);
        terms.scale(factor, length);
        return new Coefficient(to, from, bySquare, terms);
    }
}
