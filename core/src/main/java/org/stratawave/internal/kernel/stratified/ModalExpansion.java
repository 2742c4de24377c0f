package org.stratawave.internal.kernel.stratified;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.poles.Pole;
import org.stratawave.internal.kernel.poles.Residues;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/**
 * The integral far from the sources, with its path closed round the poles and along the branch cuts. Its cost does not grow with
 * the range. See "Far from the source" in docs/method/strata.md.
 */
final class ModalExpansion {
    /** It starts so many depths of the medium from the sources, and so many radians at least. */
    private static final double DEPTHS = 4;

    private static final double RADIANS = 100;

    /** In a half-space a leaky wave may grow by e to this power on the way to the farthest height. */
    private static final double GROWTH = 2;

    /** Nanoseconds for each ξ in a cell and at a target; solves, and other nanoseconds, for finding each mode. */
    private static final double CELL = 12;

    private static final double TARGET = 15;
    private static final double SOLVES = 16;
    private static final double SEARCH = 40_000;

    /** The nodes of the integral for each radian of its range. */
    private static final double NODES = 0.5;

    private static final int MOST_HALVINGS = 48;

    /** So many panels on a cut that are still not resolved mean noise, and are taken as they are. */
    private static final int MOST_PANELS = 512;

    /** The least distance that it serves. */
    final double from;

    private final PathChoice paths;
    private final List<Pole> poles;

    /** Over a distance, it is the power of e by which the terms of a cut grow at most, on their way through the half-spaces. */
    private final double growthLength;

    /** The least imaginary part of any singularity's ξ. */
    private final double leastDecay;

    /** Finds the poles whose ξ has an imaginary part and a real part below two bounds, in at most so many solves. */
    @FunctionalInterface
    interface PoleFinder {
        Optional<List<Pole>> below(double imaginary, double real, double mostSolves);
    }

    private ModalExpansion(PathChoice paths, List<Pole> poles, double from, double growthLength) {
        this.growthLength = growthLength;
        this.paths = paths;
        this.poles = poles;
        this.from = from;
        leastDecay = Stream.concat(
                        poles.stream().map(Pole::wavenumber),
                        paths.equation.branchPoints().stream()
                                .map(each -> SpectralPoint.of(each).wavenumber()))
                .mapToDouble(Complex::im)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Empty if the integral is as quick.
     *
     * @param targets how many there are, with those of a large grid counted by their cost
     */
    static Optional<ModalExpansion> of(
            PathChoice paths, PoleFinder finder, Heights sources, Heights all, double farthest, double targets) {
        DepthEquation equation = paths.equation;
        Heights core = equation.core();
        double k = wavenumber(equation, all), depth = depth(equation, k), cells = 1;
        for (Stratum part : equation.strata.between(core.bottom(), core.top()).all()) {
            double own = k * (part.top() - part.bottom()) / (equation.isTight() ? 2.3 : 4.6);
            cells += part.series().size() == 1 ? Math.min(own, 12) : own;
        }
        double from = leastDistance(equation, sources, all);
        double solve = CELL * cells + 300, node = solve + TARGET * targets, modes = k * depth / Math.PI + 4;
        double saved = NODES * k * (farthest - 1.5 * from) * node - (modes + 150) * node;
        if (!(saved > 1.5 * modes * (SOLVES * solve + SEARCH))) {
            return Optional.empty();
        }
        double needed = (paths.digits + GROWTH) / from;
        double decay = Math.abs(ComplexMath.sqrt(equation.strata.at(equation.clip(sources.bottom())))
                        .im())
                + 1.25 * needed;
        for (int attempt = 0; attempt < 5; attempt++) {
            Optional<ModalExpansion> found = finder.below(
                            decay, paths.lastSingularity(all, decay) + decay, saved / (solve + SEARCH / SOLVES))
                    .map(poles -> new ModalExpansion(paths, poles, from, growthLength(equation, sources, all)));
            if (found.isEmpty() || found.get().leastDecay + needed <= decay) {
                return found;
            }
            decay = Math.min(2 * decay, found.get().leastDecay + 1.05 * needed);
        }
        return Optional.empty();
    }

    private static double wavenumber(DepthEquation equation, Heights all) {
        return Math.sqrt(Math.max(equation.typicalSquare, equation.greatestSquare(all)));
    }

    /** That of the core, and on to any turning line beyond it. */
    private static double depth(DepthEquation equation, double k) {
        double depth = equation.core().top() - equation.core().bottom();
        for (int side = -1; side <= 1; side += 2) {
            if (equation.termination(side) instanceof Termination.LinearHalfSpace end
                    && side * end.stratum().slope(end.height()).re() < 0) {
                depth += k * k / end.stratum().slope(end.height()).abs();
            }
        }
        return depth;
    }

    /** The least distance that one serves, for sources and targets within some heights. */
    static double leastDistance(DepthEquation equation, Heights sources, Heights all) {
        double k = wavenumber(equation, all);
        return Math.max(
                Math.max(DEPTHS * depth(equation, k), RADIANS / k), growthLength(equation, sources, all) / GROWTH);
    }

    private static double growthLength(DepthEquation equation, Heights sources, Heights all) {
        double outside = beyond(equation.core(), all) + beyond(equation.core(), sources);
        return wavenumber(equation, all) * outside * outside / 4;
    }

    private static double beyond(Heights core, Heights heights) {
        return Math.max(0, Math.max(core.bottom() - heights.bottom(), heights.top() - core.top()));
    }

    /** The k²/|ξ| of the modes that last to some distance, in the mean square. It is large near a cut-off. */
    double phaseSensitivity(double distance) {
        double sum = 0, weights = 0, square = paths.equation.typicalSquare;
        for (Pole pole : poles) {
            Complex xi = pole.wavenumber();
            double weight = Math.exp(-2 * (xi.im() - leastDecay) * distance) / (xi.abs() * xi.abs());
            sum += weight * square * square / (xi.abs() * xi.abs());
            weights += weight;
        }
        return Math.sqrt(weights > 0 ? sum / weights : square);
    }

    /** For targets between two distances from the sources. */
    List<NodeBatch> rule(double nearest, double farthest) {
        double decay = leastDecay + (paths.digits + GROWTH) / nearest;
        List<Residues> all = Residues.of(
                paths.equation,
                poles,
                square -> Math.min(square.abs() / 4, Math.sqrt(square.abs()) / farthest),
                paths.accuracy / 10);
        List<SpectralPoint> lone = new ArrayList<>(), others = new ArrayList<>();
        List<Complex> divisors = new ArrayList<>(), weights = new ArrayList<>();
        List<NodeBatch> batches = new ArrayList<>();
        for (Residues each : all) {
            Pole first = each.poles().get(0);
            if (first.wavenumber().im() < decay && first.backward()) {
                batches.addAll(NodeBatch.outgoing(
                        each.points(), each.weights(), each.divisors(), SpectralPoint::backwardWavenumber));
            } else if (first.wavenumber().im() < decay) {
                (each.divisors().isEmpty() ? others : lone).addAll(each.points());
                divisors.addAll(each.divisors());
                weights.addAll(each.divisors().isEmpty() ? each.weights() : List.of());
            }
        }
        Collections.reverse(lone);
        Collections.reverse(divisors);
        batches.addAll(NodeBatch.outgoing(lone, Collections.nCopies(lone.size(), Complex.ONE), divisors));
        batches.addAll(NodeBatch.outgoing(others, weights, List.of()));
        // Along a cut the terms go as exp(2t√g − t²), where t² is their decay with the distance.
        double growth = growthLength / nearest, root = Math.sqrt(growth) + Math.sqrt(growth + paths.digits);
        for (Complex branchPoint : paths.equation.branchPoints()) {
            batches.addAll(cut(branchPoint, Math.max(decay, leastDecay + root * root / nearest), farthest / nearest));
        }
        return batches;
    }

    /** Down one side of a cut and up the other: ξ² is the branch point plus is², for s of either sign. */
    private List<NodeBatch> cut(Complex branchPoint, double decay, double spread) {
        double square = 2 * decay * Math.sqrt(Math.max(0, branchPoint.re() + decay * decay)) - branchPoint.im();
        if (!(square > 0)) {
            return List.of();
        }
        double end = Math.sqrt(square), root = Math.sqrt(paths.accuracy);
        GaussRule rule = GaussRule.of((int) (paths.digits / 2) + 8);
        List<double[]> panels = new ArrayList<>();
        for (double outer = end; outer > 0; ) {
            double inner = outer * outer * spread > square / 6 ? outer * 0.55 : 0;
            panels.add(new double[] {-outer, -inner});
            panels.add(new double[] {inner, outer});
            outer = inner;
        }
        List<SpectralPoint> points = new ArrayList<>();
        List<Complex> weights = new ArrayList<>();
        for (int halving = 0; !panels.isEmpty(); halving++) {
            double[] places = panels.stream()
                    .flatMapToDouble(panel ->
                            DoubleStream.of(rule.nodes).map(t -> panel[0] + t * (panel[1] - panel[0])))
                    .toArray();
            List<SpectralPoint> tried = DoubleStream.of(places)
                    .mapToObj(s -> SpectralPoint.beside(branchPoint, Complex.polar(s, Math.PI / 4), branchPoint))
                    .toList();
            Complex[] logarithms = DepthSolutions.logWronskians(paths.equation, tried, Termination.Branch.ANALYTIC);
            List<double[]> finer = new ArrayList<>();
            for (int p = 0; p < panels.size(); p++) {
                double[] panel = panels.get(p), values = new double[2 * rule.order];
                int first = p * rule.order;
                for (int j = 0; j < rule.order; j++) {
                    Vectors.set(
                            values,
                            j,
                            logarithms[first].minus(logarithms[first + j]).exp().times(places[first + j]));
                }
                // A pole beside the cut, on either sheet, shows in the Wronskian.
                double nearest = Math.min(Math.abs(panel[0]), Math.abs(panel[1])), middle = (panel[0] + panel[1]) / 2;
                if (halving < MOST_HALVINGS
                        && panels.size() <= MOST_PANELS
                        && rule.tail(values, 0)
                                > root
                                        / 10
                                        * Math.exp(paths.digits * nearest * nearest / square / 2)
                                        * Vectors.largest(values)) {
                    finer.addAll(List.of(new double[] {panel[0], middle}, new double[] {middle, panel[1]}));
                    continue;
                }
                for (int j = 0; j < rule.order; j++) {
                    points.add(tried.get(first + j));
                    weights.add(Complex.of(places[first + j] * (panel[1] - panel[0]) * rule.weights[j] / Math.PI));
                }
            }
            panels = finer;
        }
        return NodeBatch.outgoing(points, weights, List.of());
    }
}
