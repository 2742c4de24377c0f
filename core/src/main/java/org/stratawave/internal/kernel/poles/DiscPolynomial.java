package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PolynomialRoots;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * The polynomial through a function's values round the unit circle. The function is first divided by the exponential of a
 * polynomial of low degree, which has no zeros and takes out most of its growth.
 */
final class DiscPolynomial {
    /** The last coefficients, from which the error is judged. */
    private static final int TAIL = 3;

    /** Several for each zero along a line. */
    private static final int STEPS = 36;

    private static final int MOST_NEWTON_STEPS = 12;

    private static final Map<Integer, Column> NODES = new ConcurrentHashMap<>();

    /** How far the logarithm of its modulus still varies round the circle. */
    final double variation;

    /** About the error anywhere in the disc. */
    final double error;

    private final Column exponent;
    private final Column coefficients;
    private final int degree;

    /** So many points, equally spaced round the unit circle. */
    static Column nodes(int count) {
        return NODES.computeIfAbsent(count, key -> {
            Column nodes = new Column(count);
            IntStream.range(0, count).forEach(j -> nodes.set(j, Complex.polar(1, 2 * Math.PI * j / count)));
            return nodes;
        });
    }

    DiscPolynomial(List<Complex> logarithms, int degreeOfExponent) {
        int count = logarithms.size();
        Column nodes = nodes(count), values = new Column(count);
        double first = logarithms.get(0).re();
        Arrays.setAll(values.re(), j -> 2 * (logarithms.get(j).re() - first));
        exponent = transform(values, nodes, degreeOfExponent + 1);
        exponent.re()[0] = exponent.re()[0] / 2 + first;
        double highest = 0;
        for (int j = 0; j < count; j++) {
            Complex rest = logarithms.get(j).minus(exponent(nodes.get(j)));
            highest = Math.max(highest, rest.re());
            values.set(j, ComplexMath.exp(new Complex(Math.min(300, rest.re()), rest.im())));
        }
        variation = highest;
        coefficients = transform(values, nodes, count);
        double tail = 0;
        for (int n = count - TAIL; n < count; n++) {
            tail = Math.max(tail, Math.sqrt(coefficients.square(n)));
        }
        error = 3 * tail + 1e-15 * Math.exp(Math.min(300, highest));
        int last = count - 1;
        while (last > 0 && count > 4 * TAIL && coefficients.square(last) < error * error / 100) {
            last--;
        }
        degree = last;
    }

    private static Column transform(Column values, Column nodes, int terms) {
        int count = values.size();
        Column result = new Column(terms);
        for (int n = 0; n < terms; n++) {
            double re = 0, im = 0;
            for (int j = 0, k = 0; j < count; j++, k = k + n < count ? k + n : k + n - count) {
                re += values.re()[j] * nodes.re()[k] + values.im()[j] * nodes.im()[k];
                im += values.im()[j] * nodes.re()[k] - values.re()[j] * nodes.im()[k];
            }
            result.re()[n] = re / count;
            result.im()[n] = im / count;
        }
        return result;
    }

    /** The logarithm of what the function was divided by. */
    Complex exponent(Complex z) {
        return PolynomialRoots.horner(exponent, exponent.size() - 1, z).value();
    }

    Jet at(Complex z) {
        return PolynomialRoots.horner(coefficients, degree, z);
    }

    /** Whether, by Rouché's theorem, the error cannot move a zero across a point. */
    boolean isClearOfZeroAt(Complex z) {
        return ComplexMath.modulus(at(z).value()) > 20 * error;
    }

    /** Whether the samples are far too few, or mostly noise. */
    boolean isUnresolved() {
        return !(error < 0.02 * Math.exp(variation));
    }

    /** Whether, by Rouché's theorem, a zero is the only one within a radius. */
    private boolean isAlone(Complex zero, double radius) {
        Complex slope = at(zero).slope();
        return IntStream.range(0, 4)
                .mapToObj(j -> nodes(4).get(j).times(radius))
                .allMatch(step -> ComplexMath.modulus(at(zero.plus(step))
                                .value()
                                .div(slope.times(step))
                                .minus(1))
                        < 0.5);
    }

    /**
     * Those that Newton's method reaches from the least values along a line, which is far quicker than finding all. It is empty
     * unless each is alone within a radius.
     */
    Optional<List<Complex>> zerosNear(Complex from, Complex to, double radius) {
        List<Complex> places = IntStream.rangeClosed(-1, STEPS + 1)
                .mapToObj(j -> from.plus(to.minus(from).times((double) j / STEPS)))
                .toList();
        List<Complex> steps = places.stream().map(this::newtonStep).toList(), zeros = new ArrayList<>();
        for (int j = 1; j <= STEPS + 1; j++) {
            double size = ComplexMath.modulus(steps.get(j));
            if (size <= ComplexMath.modulus(steps.get(j - 1)) && size < ComplexMath.modulus(steps.get(j + 1))) {
                Complex z = places.get(j), step = steps.get(j);
                for (int count = 0;
                        count < MOST_NEWTON_STEPS && ComplexMath.modulus(step) > 1e-8 && ComplexMath.modulus(z) < 1;
                        count++) {
                    z = z.minus(step);
                    step = newtonStep(z);
                }
                Complex zero = z;
                if (ComplexMath.modulus(zero) < 1
                        && zeros.stream().allMatch(other -> ComplexMath.modulus(other.minus(zero)) > radius)) {
                    if (!(ComplexMath.modulus(step) <= 1e-8 && isAlone(zero, radius))) {
                        return Optional.empty();
                    }
                    zeros.add(zero);
                }
            }
        }
        return Optional.of(zeros);
    }

    private Complex newtonStep(Complex z) {
        Jet p = at(z);
        return p.value().times(ComplexMath.inverse(p.slope()));
    }

    /** Those within a radius, the nearest to 0 first. */
    List<Complex> zeros(double radius) {
        double rest = 0;
        for (int n = degree; n > 0; n--) {
            rest = (rest + Math.sqrt(coefficients.square(n))) * radius;
        }
        return rest < Math.sqrt(coefficients.square(0))
                ? List.of()
                : PolynomialRoots.of(coefficients, degree).stream()
                        .filter(z -> ComplexMath.modulus(z) < radius)
                        .sorted(Comparator.comparingDouble(ComplexMath::modulus))
                        .toList();
    }
}
