package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.value.Complex;

/**
 * A rule for the residue of the Green's function's transform at one pole, or the sum of those at a close group, times any
 * analytic function of ξ². A lone pole is one node, at which the Wronskian's derivative divides. Rounding mixes the modes of a
 * group, but not their sum, which is an integral round a circle.
 *
 * @param divisors as for {@link DepthSolutions}
 */
public record Residues(List<Pole> poles, List<SpectralPoint> points, List<Complex> weights, List<Complex> divisors) {
    /** The residues of two poles that are this share of k² apart keep eight digits each. */
    private static final double CLOSE = 1e-7;

    /** A group is at least so many times as far from anything else as it is wide. */
    private static final double ISOLATED = 16;

    private static final int FEWEST_NODES = 12;

    /**
     * For poles in order of their real parts.
     *
     * @param widest the radius in which the function is about constant, at some ξ²
     */
    public static List<Residues> of(
            DepthEquation equation, List<Pole> poles, ToDoubleFunction<Complex> widest, double accuracy) {
        List<Residues> all = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int k = 0; k < poles.size(); k = taken.nextClearBit(k)) {
            Complex square = poles.get(k).point().square();
            double limit = widest.applyAsDouble(square), scale = Math.max(equation.typicalSquare, square.abs());
            double link = Math.min(CLOSE * scale, limit / ISOLATED);
            Set<Integer> group = neighbours(
                    poles, k, poles.get(k).logSlope().isEmpty() ? Math.max(link, 1e-10 * scale) : link, taken);
            for (int before = 1; group.size() > before; ) {
                before = group.size();
                double wider = Math.max(link, ISOLATED * spread(poles, group));
                group = wider < limit ? neighbours(poles, k, wider, taken) : group;
            }
            group.forEach(taken::set);
            all.add(
                    group.size() == 1 && poles.get(k).logSlope().isPresent()
                            ? new Residues(
                                    List.of(poles.get(k)),
                                    List.of(poles.get(k).point()),
                                    List.of(Complex.ONE),
                                    List.of(poles.get(k).logSlope().orElseThrow()))
                            : byContour(equation, poles, group, Math.min(limit, 1e-3 * scale), accuracy));
        }
        return all;
    }

    private static double distance(Pole first, Pole second) {
        return first.point().minus(second.point()).abs();
    }

    private static Set<Integer> neighbours(List<Pole> poles, int own, double within, BitSet taken) {
        Set<Integer> near = new TreeSet<>();
        double re = poles.get(own).point().square().re();
        for (int k = own;
                k < poles.size() && Math.abs(poles.get(k).point().square().re() - re) <= within;
                k++) {
            if (!taken.get(k) && distance(poles.get(own), poles.get(k)) <= within) {
                near.add(k);
            }
        }
        return near;
    }

    private static double spread(List<Pole> poles, Set<Integer> group) {
        Pole first = poles.get(group.iterator().next());
        return group.stream()
                .mapToDouble(k -> distance(first, poles.get(k)))
                .max()
                .orElseThrow();
    }

    private static Residues byContour(
            DepthEquation equation, List<Pole> poles, Set<Integer> group, double widest, double accuracy) {
        Pole first = poles.get(group.iterator().next());
        double gap = DoubleStream.concat(
                        IntStream.range(0, poles.size())
                                .filter(k -> !group.contains(k))
                                .mapToDouble(k -> distance(first, poles.get(k))),
                        equation.branchPoints().stream()
                                .mapToDouble(each -> first.point().minus(each).abs()))
                .reduce(ISOLATED * widest, Math::min);
        double spread = spread(poles, group),
                radius = Math.max(Math.min(widest, gap / 4), Math.min(4 * spread, Math.sqrt(spread * gap)));
        double ratio = Math.max(1.2, Math.min(gap / radius, radius / spread));
        int count = (int)
                Math.max(FEWEST_NODES + (equation.isTight() ? 6 : 0), Math.ceil(-Math.log(accuracy) / Math.log(ratio)));
        List<Complex> steps = IntStream.range(0, count)
                .mapToObj(j -> DiscPolynomial.nodes(count).get(j).times(radius))
                .toList();
        return new Residues(
                group.stream().map(poles::get).toList(),
                steps.stream().map(first.point()::plus).toList(),
                steps.stream().map(step -> step.div(count)).toList(),
                List.of());
    }
}
