package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Finds every zero of the Wronskian in a region of ξ². The region is divided into rectangles until, on a circle round each,
 * a polynomial is so close to the Wronskian that Rouché's theorem gives both the same count of zeros. Each zero, or close
 * group, is then sought on a smaller circle. A first pass takes only the rectangles along the real axis, where most zeros are.
 * A second covers the whole region, with those divided out. See "Poles" in docs/method/strata.md.
 */
public final class PoleSearch {
    /** The degrees of the exponents that take out the growth: beside many zeros, and with those divided out. */
    private static final int AMONG_ZEROS = 2;

    private static final int SMOOTH = 9;

    /** Twice the usual samples resolve so many zeros across a rectangle. They are foretold from k² at so many heights. */
    private static final double MODES_IN_TILE = 6;

    private static final int HEIGHTS = 256;
    private static final int NODES_TOGETHER = 256;

    /** A branch point must be so many radii from a circle's centre, or be made regular. */
    private static final double CLEAR = 1.7;

    /** Zeros that are closer than this share of k² are told apart by rounding alone. */
    private static final double FINEST = 1e-12;

    /** A circle with the usual samples resolves about so much variation in the logarithm. */
    private static final double RESOLVED = 2.2;

    /** Cuts are moved by this share of a part, so that none falls on a line of symmetry. */
    private static final double SKEW = 0.0137;

    /** How far the first pass's rectangles reach from the real axis, in widths. */
    private static final double BELOW = 0.01;

    private static final double ABOVE = 0.37;

    private final DepthEquation equation;
    private final Predicate<Envelope> wanted;
    private final Queue<Pole> found = new ConcurrentLinkedQueue<>();
    private final Queue<SearchCircle> waiting = new ConcurrentLinkedQueue<>();
    private final ZeroIsolation isolation;

    /** What is added to the imaginary part of a rectangle's centre, to name its sheet. */
    private final double lift;

    /** The real part of k² at equal steps across the core. */
    private final double[] squares;

    private volatile boolean failed;
    private double solves;

    /** What the first pass found; or nothing while it lasts. */
    private Optional<List<Pole>> known = Optional.empty();

    private PoleSearch(DepthEquation equation, Predicate<Envelope> wanted, double accuracy, double lift) {
        this.lift = lift;
        isolation = new ZeroIsolation(equation, accuracy);
        Heights core = equation.core();
        squares = IntStream.range(0, HEIGHTS)
                .mapToDouble(j -> equation.strata
                        .at(core.bottom() + (core.top() - core.bottom()) * (j + 0.5) / HEIGHTS)
                        .re())
                .toArray();
        this.equation = equation;
        this.wanted = wanted;
    }

    /**
     * Those in the wanted parts of a box, by descending real part. It is empty if they take more than so many solves of the
     * depth equation, or if rounding hides them.
     *
     * @param accuracy that of their residues
     */
    public static Optional<List<Pole>> within(
            DepthEquation equation, Envelope box, Predicate<Envelope> wanted, double accuracy, double mostSolves) {
        PoleSearch search = new PoleSearch(equation, wanted, accuracy, 0);
        search.pass(box, mostSolves);
        return search.complete(box, mostSolves);
    }

    /** The same for a box above the branch points, on the sheet on which every wave decays in the half-spaces. */
    public static Optional<List<Pole>> behindCuts(
            DepthEquation equation, Envelope box, double accuracy, double mostSolves) {
        return new PoleSearch(equation, tile -> true, accuracy, Double.POSITIVE_INFINITY).complete(box, mostSolves);
    }

    private Optional<List<Pole>> complete(Envelope box, double mostSolves) {
        known = Optional.of(sorted());
        pass(box, mostSolves);
        return failed ? Optional.empty() : Optional.of(sorted());
    }

    private List<Pole> sorted() {
        return found.stream()
                .sorted(Comparator.comparingDouble(
                                (Pole pole) -> -pole.point().square().re())
                        .thenComparingDouble(pole -> pole.point().square().im()))
                .toList();
    }

    private void pass(Envelope box, double mostSolves) {
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(box.getMinX(), box.getMaxX()),
                        equation.branchPoints().stream()
                                .mapToDouble(Complex::re)
                                .filter(re -> re > box.getMinX() && re < box.getMaxX()))
                .sorted()
                .distinct()
                .toArray();
        for (int k = 1; k < edges.length; k++) {
            cover(new Envelope(edges[k - 1], edges[k], box.getMinY(), box.getMaxY()));
        }
        while (!waiting.isEmpty() && !failed) {
            List<SearchCircle> round = waiting.stream()
                    .sorted(Comparator.comparingDouble((SearchCircle each) ->
                                    each.centre().square().re())
                            .thenComparingDouble(each -> each.centre().square().im()))
                    .toList();
            waiting.clear();
            solves += round.stream().mapToInt(SearchCircle::samples).sum();
            failed = solves > mostSolves;
            examine(failed ? List.of() : round);
        }
    }

    private void cover(Envelope whole) {
        double width = whole.getWidth();
        Envelope tile = known.isPresent()
                ? whole
                : whole.intersection(new Envelope(whole.getMinX(), whole.getMaxX(), -BELOW * width, ABOVE * width));
        if (tile.isNull() || !wanted.test(tile)) {
            return;
        }
        double modes = modesIn(tile);
        boolean wide = modes > 1.3 * MODES_IN_TILE;
        int samples = known.isEmpty() || (!wide && modes > MODES_IN_TILE / 4)
                ? 2 * SearchCircle.SAMPLES
                : SearchCircle.SAMPLES;
        if (known.isEmpty() && wide) {
            divide(tile, (int) Math.min(8, Math.ceil(modes / MODES_IN_TILE)));
            return;
        }
        Complex centre = new Complex(tile.centre().x, tile.centre().y),
                sheet = new Complex(centre.re(), centre.im() + lift);
        double corner = tile.getDiameter() / 2, radius = corner / SearchCircle.FILLED;
        List<Complex> near = branchPointsWithin(centre, CLEAR * radius);
        if (near.isEmpty()) {
            waiting.add(new SearchCircle(new DiscChart.PlainChart(centre, radius, sheet), tile, 0, samples));
            return;
        }
        double reach =
                (ComplexMath.modulus(centre.minus(near.get(0))) + corner) / (SearchCircle.FILLED * SearchCircle.FILLED);
        if (branchPointsWithin(near.get(0), CLEAR * CLEAR * reach).size() == 1) {
            waiting.add(new SearchCircle(
                    new DiscChart.RootChart(near.get(0), Complex.ZERO, Math.sqrt(reach), sheet), tile, 0, samples));
        } else {
            divide(tile, 2);
        }
    }

    private double modesIn(Envelope tile) {
        return modesAbove(tile.getMinX()) - modesAbove(tile.getMaxX());
    }

    /** The WKB count of those with a greater ξ², from the phase across the core. */
    private double modesAbove(double square) {
        double sum = 0;
        for (double each : squares) {
            sum += Math.sqrt(Math.max(0, each - square));
        }
        return sum / squares.length * (equation.core().top() - equation.core().bottom()) / Math.PI;
    }

    private List<Complex> branchPointsWithin(Complex centre, double distance) {
        return equation.branchPoints().stream()
                .filter(each -> ComplexMath.modulus(each.minus(centre)) < distance)
                .toList();
    }

    /** Into parts that are so many times smaller along its longer side, and no more oblong. */
    private void divide(Envelope tile, int parts) {
        double side = Math.max(tile.getWidth(), tile.getHeight()) / parts;
        if (side < FINEST * equation.typicalSquare / 100) {
            failed = true;
            return;
        }
        double[] xs = marks(tile.getMinX(), tile.getMaxX(), side),
                ys = marks(tile.getMinY(), tile.getMaxY(), known.isPresent() ? side : Double.POSITIVE_INFINITY);
        for (int i = 1; i < xs.length; i++) {
            for (int j = 1; j < ys.length; j++) {
                cover(new Envelope(xs[i - 1], xs[i], ys[j - 1], ys[j]));
            }
        }
    }

    private static double[] marks(double from, double to, double side) {
        int parts = (int) Math.max(1, Math.ceil((to - from) / side - 0.3));
        return IntStream.rangeClosed(0, parts)
                .mapToDouble(k -> k == 0 ? from : k == parts ? to : from + (to - from) * (k + SKEW) / parts)
                .toArray();
    }

    /** Neighbours are solved for together, since their series in ξ² are then short. */
    private void examine(List<SearchCircle> round) {
        List<List<SearchCircle>> groups = new ArrayList<>();
        int all = round.stream().mapToInt(SearchCircle::samples).sum(), each = Math.min(NODES_TOGETHER, all / 2 + 1);
        for (int from = 0, to = 0, nodes = 0; to < round.size(); ) {
            nodes += round.get(to++).samples();
            if (nodes >= each || to == round.size()) {
                groups.add(round.subList(from, to));
                from = to;
                nodes = 0;
            }
        }
        Parallel.forEach("finding the modes", groups.size(), k -> examineTogether(groups.get(k)));
    }

    private void examineTogether(List<SearchCircle> circles) {
        List<SpectralPoint> points = new ArrayList<>();
        for (SearchCircle circle : circles) {
            IntStream.range(0, circle.samples())
                    .forEach(j -> points.add(circle.chart().at(circle.node(j))));
        }
        Complex[] logarithms = DepthSolutions.logWronskians(equation, points, Termination.Branch.ANALYTIC);
        int first = 0;
        for (SearchCircle circle : circles) {
            KnownZeros divisor = new KnownZeros(known.orElse(List.of()), circle.chart(), equation.branchPoints());
            List<Complex> quotients = new ArrayList<>();
            for (int j = 0; j < circle.samples(); j++) {
                quotients.add(logarithms[first++].minus(divisor.logarithm(circle.node(j))));
            }
            DiscPolynomial polynomial =
                    new DiscPolynomial(quotients, Math.min(AMONG_ZEROS, (circle.samples() - 1) / 2));
            if (known.isPresent() && circle.expected() == 0) {
                DiscPolynomial smooth = new DiscPolynomial(quotients, SMOOTH);
                polynomial = smooth.error < polynomial.error ? smooth : polynomial;
            }
            if (circle.expected() == 0) {
                examineTile(circle, polynomial);
            } else if (circle.expected() == 1) {
                examineLone(circle, polynomial, divisor);
            } else {
                examineGroup(circle, polynomial);
            }
        }
    }

    private void examineTile(SearchCircle circle, DiscPolynomial polynomial) {
        if (polynomial.isUnresolved()) {
            divide(circle.tile(), (int)
                    Math.max(2, Math.min(known.isPresent() ? 2 : 16, Math.ceil(polynomial.variation / RESOLVED))));
            return;
        }
        List<Complex> zeros = zerosAlongAxis(circle, polynomial).orElseGet(() -> polynomial.zeros(1));
        boolean clear = circle.rim().stream()
                .allMatch(z -> polynomial.isClearOfZeroAt(z)
                        || zeros.stream().anyMatch(zero -> ComplexMath.modulus(zero.minus(z)) < ZeroIsolation.LINKED));
        Optional<List<SearchCircle>> next = clear
                ? isolation.circles(circle, polynomial, zeros, z -> circle.mayOwn(z, 2 * ZeroIsolation.LONE_RADIUS))
                : Optional.empty();
        next.ifPresentOrElse(waiting::addAll, () -> divide(circle.tile(), 2));
    }

    /** The first pass need not find them all, so it takes those that Newton's method reaches, if they are half of the modes. */
    private Optional<List<Complex>> zerosAlongAxis(SearchCircle circle, DiscPolynomial polynomial) {
        if (known.isPresent() || !(circle.chart() instanceof DiscChart.PlainChart chart)) {
            return Optional.empty();
        }
        Envelope tile = circle.tile();
        return polynomial
                .zerosNear(
                        chart.placeOf(Complex.of(tile.getMinX())),
                        chart.placeOf(Complex.of(tile.getMaxX())),
                        2 * ZeroIsolation.LONE_RADIUS)
                .filter(some -> 2 * some.size() > modesIn(tile));
    }

    private void examineLone(SearchCircle circle, DiscPolynomial polynomial, KnownZeros divisor) {
        Complex z = Complex.ZERO;
        for (int step = 0; step < 6; step++) {
            Jet p = polynomial.at(z);
            z = z.minus(p.value().div(p.slope()));
        }
        Complex slope = polynomial.at(z).slope(), stretch = circle.chart().derivative(z);
        if (!(ComplexMath.modulus(z) < 0.5)) {
            failed = true;
        } else if (stretch.abs() > 0) {
            // Or else it is at the very branch point, and its residue is zero.
            keep(
                    circle,
                    z,
                    Optional.of(polynomial
                            .exponent(z)
                            .plus(divisor.logarithm(z))
                            .plus(ComplexMath.log(slope.div(stretch)))));
        }
    }

    private void examineGroup(SearchCircle circle, DiscPolynomial polynomial) {
        List<Complex> zeros = polynomial.zeros(1);
        SpectralPoint centre = circle.centre();
        double size = ComplexMath.modulus(circle.chart().at(Complex.ONE).minus(centre))
                / Math.max(equation.typicalSquare, ComplexMath.modulus(centre.square()));
        Optional<List<SearchCircle>> next =
                size < FINEST / ZeroIsolation.LONE_RADIUS || zeros.size() != circle.expected()
                        ? Optional.empty()
                        : isolation.circles(circle, polynomial, zeros, z -> true);
        if (next.isPresent()) {
            waiting.addAll(next.get());
        } else if (zeros.size() >= circle.expected() && size < Math.sqrt(FINEST)) {
            zeros.subList(0, circle.expected()).forEach(z -> keep(circle, z, Optional.empty()));
        } else {
            failed = true;
        }
    }

    /** Unless it belongs to another rectangle. */
    private void keep(SearchCircle circle, Complex z, Optional<Complex> logSlope) {
        if (circle.owns(z)) {
            found.add(new Pole(circle.chart().at(z), logSlope, false));
        }
    }
}
