package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * Puts a small circle round each zero of a {@link DiscPolynomial}, or round each close group, such that by Rouché's theorem the
 * Wronskian has as many zeros in it. Lengths are in radii of the circle that the polynomial was sampled on.
 *
 * @param accuracy that which is wanted of the residues
 */
record ZeroIsolation(DepthEquation equation, double accuracy) {
    /** Zeros that are nearer each other than this form a group. */
    static final double LINKED = 0.05;

    /** The largest circle round a lone zero, and the smallest. */
    static final double LONE_RADIUS = 0.016;

    private static final double LEAST_RADIUS = 2e-4;

    /** Neighbouring zeros change the Wronskian by about so many radians over a circle's radius. */
    private static final double RADIANS = 12;

    /** What rounding makes of the Wronskian, and so of its slope on a circle of radius 1. */
    private static final double NOISE = 1e-13;

    /** Those round the groups that have a wanted zero; or nothing, if their counts are not certain. */
    Optional<List<SearchCircle>> circles(
            SearchCircle circle, DiscPolynomial polynomial, List<Complex> zeros, Predicate<Complex> wanted) {
        List<SearchCircle> next = new ArrayList<>();
        for (List<Complex> group : groups(polynomial, zeros)) {
            if (group.stream().noneMatch(wanted)) {
                continue;
            }
            Complex centre = group.stream().reduce(Complex::plus).orElseThrow().div(group.size());
            double spread = group.stream()
                    .mapToDouble(z -> ComplexMath.modulus(z.minus(centre)))
                    .max()
                    .orElseThrow();
            double radius = LONE_RADIUS + 2 * spread;
            long within = zeros.stream()
                    .filter(z -> ComplexMath.modulus(z.minus(centre)) < 1.3 * radius)
                    .count();
            if (radius > 0.6
                    || ComplexMath.modulus(centre) + radius > 1.05
                    || within > group.size()
                    || !isClearRound(polynomial, centre, 0.9 * radius)) {
                return Optional.empty();
            }
            next.add(
                    group.size() > 1
                            ? circle.part(centre, radius, group.size(), SearchCircle.SAMPLES)
                            : roundLoneZero(circle, polynomial, centre));
        }
        return Optional.of(next);
    }

    /** Zeros belong together if they are close, or if the polynomial's error could move one past their middle. */
    private static Collection<List<Complex>> groups(DiscPolynomial polynomial, List<Complex> zeros) {
        DisjointSets links = new DisjointSets(zeros.size());
        for (int i = 0; i < zeros.size(); i++) {
            for (int j = 0; j < i; j++) {
                Complex one = zeros.get(i), other = zeros.get(j);
                if (ComplexMath.modulus(one.minus(other)) < LINKED
                        || (!polynomial.isClearOfZeroAt(one.plus(other).div(2))
                                && ComplexMath.modulus(one) < SearchCircle.FILLED)) {
                    links.join(i, j);
                }
            }
        }
        return IntStream.range(0, zeros.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        links::find, TreeMap::new, Collectors.mapping(zeros::get, Collectors.toList())))
                .values();
    }

    private static boolean isClearRound(DiscPolynomial polynomial, Complex centre, double radius) {
        return IntStream.range(0, 6)
                .allMatch(j -> polynomial.isClearOfZeroAt(
                        centre.plus(DiscPolynomial.nodes(6).get(j).times(radius))));
    }

    /** The smaller the circle, the fewer samples it needs, but the more their rounding matters. */
    private SearchCircle roundLoneZero(SearchCircle circle, DiscPolynomial polynomial, Complex zero) {
        double unsure =
                40 * polynomial.error / ComplexMath.modulus(polynomial.at(zero).slope());
        double radius = Math.min(LONE_RADIUS, Math.max(Math.max(LEAST_RADIUS, unsure), NOISE / accuracy));
        // What is behind a wall adds waves of its own, which the size of the rectangles does not foretell.
        double radians = equation.backedWalls().isEmpty() ? RADIANS : 5 * RADIANS;
        int samples = 1;
        for (double term = 1;
                term > Math.min(accuracy / 10, 1e-10) || samples < 4;
                term *= radians * radius / samples) {
            samples++;
        }
        return circle.part(zero, radius, 1, samples);
    }
}
