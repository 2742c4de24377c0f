package org.stratawave.internal.kernel.poles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Finds every zero of the Wronskian in a region of ξ². The region is divided into rectangles until, on a circle round each,
 * a polynomial is so close to the Wronskian that Rouché's theorem gives both the same count of zeros. Each zero, or close
 * group, is then sought on a smaller circle. A first pass takes only the rectangles along the real axis, where most zeros are.
 * A second covers the whole region, with those divided out. See "Poles" in docs/strata.md.
 */
public final class PoleSearch {
    private static final int SAMPLES = 32;

    /** Neighbouring zeros change the Wronskian by about so many radians over a circle's radius. */
    private static final double RADIANS = 12;

    /** What rounding makes of the Wronskian, and so of its slope on a circle of radius 1. */
    private static final double NOISE = 1e-13;

    /** The degrees of the exponents that take out the growth: beside many zeros, and with those divided out. */
    private static final int AMONG_ZEROS = 2;

    private static final int SMOOTH = 9;

    /** Twice the samples resolve so many zeros across a rectangle. They are foretold from k² at so many heights. */
    private static final double MODES_IN_TILE = 6;

    private static final int HEIGHTS = 256;
    private static final int NODES_TOGETHER = 256;

    /** A rectangle's corners are at this share of its circle's radius. */
    private static final double FILLED = 0.86;

    /** A branch point must be so many radii from a circle's centre, or be made regular. */
    private static final double CLEAR = 1.7;

    /** In radii: zeros nearer each other than the first form a group, and a lone one is sought within the second. */
    private static final double LINKED = 0.05;

    private static final double ZOOM = 0.016;

    /** The smallest circle round a lone zero, in radii. */
    private static final double CLOSEST = 2e-4;

    /** Zeros that are closer than this share of k² are told apart by rounding alone. */
    private static final double FINEST = 1e-12;

    /** A circle of this many samples resolves about so much variation in the logarithm. */
    private static final double RESOLVED = 2.2;

    /** Not a half, so that no edge falls on a line of symmetry. */
    private static final double SKEW = 0.0137;

    /** How far the first pass's rectangles reach from the real axis, in widths. */
    private static final double BELOW = 0.01;

    private static final double ABOVE = 0.37;

    /** @param expected the count of zeros in the circle; or zero if it is the one round the whole rectangle */
    private record Circle(DiscChart chart, Envelope tile, int expected, int samples) {}

    private final DepthEquation equation;
    private final Predicate<Envelope> wanted;
    private final Queue<Pole> found = new ConcurrentLinkedQueue<>();
    private final Queue<Circle> waiting = new ConcurrentLinkedQueue<>();
    private final double accuracy;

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
        this.accuracy = accuracy;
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
            List<Circle> round = waiting.stream()
                    .sorted(Comparator.comparingDouble((Circle each) ->
                                    each.chart.at(Complex.ZERO).square().re())
                            .thenComparingDouble(
                                    each -> each.chart.at(Complex.ZERO).square().im()))
                    .toList();
            waiting.clear();
            solves += round.stream().mapToInt(Circle::samples).sum();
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
        double modes = modesAbove(tile.getMinX()) - modesAbove(tile.getMaxX());
        boolean wide = modes > 1.3 * MODES_IN_TILE;
        int samples = known.isEmpty() || (!wide && modes > MODES_IN_TILE / 4) ? 2 * SAMPLES : SAMPLES;
        if (known.isEmpty() && wide) {
            divide(tile, (int) Math.min(8, Math.ceil(modes / MODES_IN_TILE)));
            return;
        }
        Complex centre = new Complex(tile.centre().x, tile.centre().y),
                sheet = new Complex(centre.re(), centre.im() + lift);
        double corner = tile.getDiameter() / 2, radius = corner / FILLED;
        List<Complex> near = branchPointsWithin(centre, CLEAR * radius);
        if (near.isEmpty()) {
            waiting.add(new Circle(new DiscChart.PlainChart(centre, radius, sheet), tile, 0, samples));
            return;
        }
        double reach = (ComplexMath.modulus(centre.minus(near.get(0))) + corner) / (FILLED * FILLED);
        if (branchPointsWithin(near.get(0), CLEAR * CLEAR * reach).size() == 1) {
            waiting.add(new Circle(
                    new DiscChart.RootChart(near.get(0), Complex.ZERO, Math.sqrt(reach), sheet), tile, 0, samples));
        } else {
            divide(tile, 2);
        }
    }

    /** About how many have a greater ξ², from the phase across the core. */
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
    private void examine(List<Circle> round) {
        List<List<Circle>> groups = new ArrayList<>();
        int all = round.stream().mapToInt(Circle::samples).sum(), each = Math.min(NODES_TOGETHER, all / 2 + 1);
        for (int from = 0, to = 0, nodes = 0; to < round.size(); ) {
            nodes += round.get(to++).samples;
            if (nodes >= each || to == round.size()) {
                groups.add(round.subList(from, to));
                from = to;
                nodes = 0;
            }
        }
        Parallel.forEach("finding the modes", groups.size(), k -> {
            List<SpectralPoint> points = new ArrayList<>();
            for (Circle circle : groups.get(k)) {
                for (int j = 0; j < circle.samples; j++) {
                    points.add(
                            circle.chart.at(DiscPolynomial.nodes(circle.samples).get(j)));
                }
            }
            List<Complex> logarithms =
                    List.of(DepthSolutions.logWronskians(equation, points, Termination.Branch.ANALYTIC));
            int first = 0;
            for (Circle circle : groups.get(k)) {
                KnownZeros divisor = new KnownZeros(known.orElse(List.of()), circle.chart, equation.branchPoints());
                List<Complex> quotients = new ArrayList<>();
                for (int j = 0; j < circle.samples; j++) {
                    quotients.add(logarithms
                            .get(first++)
                            .minus(divisor.logarithm(
                                    DiscPolynomial.nodes(circle.samples).get(j))));
                }
                DiscPolynomial polynomial =
                        new DiscPolynomial(quotients, Math.min(AMONG_ZEROS, (circle.samples - 1) / 2));
                if (known.isPresent() && circle.expected == 0) {
                    DiscPolynomial smooth = new DiscPolynomial(quotients, SMOOTH);
                    polynomial = smooth.error < polynomial.error ? smooth : polynomial;
                }
                if (circle.expected == 0) {
                    examineTile(circle, polynomial);
                } else if (circle.expected == 1) {
                    examineLone(circle, polynomial, divisor);
                } else {
                    examineGroup(circle, polynomial);
                }
            }
        });
    }

    private void examineTile(Circle circle, DiscPolynomial polynomial) {
        if (polynomial.isUnresolved()) {
            divide(circle.tile, (int)
                    Math.max(2, Math.min(known.isPresent() ? 2 : 16, Math.ceil(polynomial.variation / RESOLVED))));
            return;
        }
        Envelope tile = circle.tile;
        // The first pass need not find them all.
        Optional<List<Complex>> quickly = known.isEmpty() && circle.chart instanceof DiscChart.PlainChart
                ? polynomial.zerosNear(
                        circle.chart.placeOf(Complex.of(tile.getMinX())),
                        circle.chart.placeOf(Complex.of(tile.getMaxX())),
                        2 * ZOOM)
                : Optional.empty();
        List<Complex>
                zeros =
                        quickly.filter(some ->
                                        2 * some.size() > modesAbove(tile.getMinX()) - modesAbove(tile.getMaxX()))
                                .orElseGet(() -> polynomial.zeros(1)),
                rim = rim(circle);
        Predicate<Complex> inside = z -> {
            SpectralPoint point = circle.chart.at(z);
            Envelope near = new Envelope(
                    new Coordinate(point.square().re(), point.square().im()));
            near.expandBy(ZOOM
                    * ComplexMath.modulus(circle.chart.at(z.plus(1)).square().minus(point.square()))
                    * 2);
            return near.intersects(tile)
                    && Stream.of(Complex.ZERO, Complex.ONE, Complex.I, Complex.of(-1), new Complex(0, -1))
                            .anyMatch(step -> circle.chart.isOnSheet(z.plus(step.times(2 * ZOOM))));
        };
        boolean clear = rim.stream()
                .allMatch(z -> polynomial.isClearOfZeroAt(z)
                        || zeros.stream().anyMatch(zero -> ComplexMath.modulus(zero.minus(z)) < LINKED));
        Optional<List<Circle>> next = clear ? zooms(circle, polynomial, zeros, inside) : Optional.empty();
        next.ifPresentOrElse(waiting::addAll, () -> divide(tile, 2));
    }

    /** Points round a circle's rectangle. */
    private static List<Complex> rim(Circle circle) {
        List<Complex> rim = new ArrayList<>();
        for (int j = 0; j <= 4; j++) {
            double x = circle.tile.getMinX() + circle.tile.getWidth() * j / 4,
                    y = circle.tile.getMinY() + circle.tile.getHeight() * j / 4;
            Stream.of(
                            new Complex(x, circle.tile.getMinY()),
                            new Complex(x, circle.tile.getMaxY()),
                            new Complex(circle.tile.getMinX(), y),
                            new Complex(circle.tile.getMaxX(), y))
                    .forEach(square -> rim.add(circle.chart.placeOf(square)));
        }
        return rim;
    }

    /** A small circle round each group of zeros that has a wanted one; or nothing, if their counts are not certain. */
    private Optional<List<Circle>> zooms(
            Circle circle, DiscPolynomial polynomial, List<Complex> zeros, Predicate<Complex> inside) {
        DisjointSets links = new DisjointSets(zeros.size());
        for (int i = 0; i < zeros.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (ComplexMath.modulus(zeros.get(i).minus(zeros.get(j))) < LINKED
                        || (!polynomial.isClearOfZeroAt(
                                        zeros.get(i).plus(zeros.get(j)).div(2))
                                && ComplexMath.modulus(zeros.get(i)) < FILLED)) {
                    links.join(i, j);
                }
            }
        }
        List<Circle> next = new ArrayList<>();
        for (List<Complex> group : IntStream.range(0, zeros.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        links::find, TreeMap::new, Collectors.mapping(zeros::get, Collectors.toList())))
                .values()) {
            if (group.stream().noneMatch(inside)) {
                continue;
            }
            Complex centre = group.stream().reduce(Complex::plus).orElseThrow().div(group.size());
            double radius = ZOOM
                    + 2
                            * group.stream()
                                    .mapToDouble(z -> ComplexMath.modulus(z.minus(centre)))
                                    .max()
                                    .orElseThrow();
            if (radius > 0.6
                    || ComplexMath.modulus(centre) + radius > 1.05
                    || zeros.stream()
                                    .filter(z -> ComplexMath.modulus(z.minus(centre)) < 1.3 * radius)
                                    .count()
                            > group.size()
                    || !IntStream.range(0, 6)
                            .allMatch(j -> polynomial.isClearOfZeroAt(
                                    centre.plus(DiscPolynomial.nodes(6).get(j).times(0.9 * radius))))) {
                return Optional.empty();
            }
            next.add(
                    group.size() > 1
                            ? new Circle(circle.chart.part(centre, radius), circle.tile, group.size(), SAMPLES)
                            : round(circle, polynomial, centre));
        }
        return Optional.of(next);
    }

    /** For a lone zero. The smaller the circle, the fewer samples it needs, but the more their rounding matters. */
    private Circle round(Circle circle, DiscPolynomial polynomial, Complex zero) {
        double unsure =
                40 * polynomial.error / ComplexMath.modulus(polynomial.at(zero).slope());
        double radius = Math.min(ZOOM, Math.max(Math.max(CLOSEST, unsure), NOISE / accuracy));
        // What is behind a wall adds waves of its own, which the size of the rectangles does not foretell.
        double radians = equation.backedWalls().isEmpty() ? RADIANS : 5 * RADIANS;
        int samples = 1;
        for (double term = 1;
                term > Math.min(accuracy / 10, 1e-10) || samples < 4;
                term *= radians * radius / samples) {
            samples++;
        }
        return new Circle(circle.chart.part(zero, radius), circle.tile, 1, samples);
    }

    private void examineLone(Circle circle, DiscPolynomial polynomial, KnownZeros divisor) {
        Complex z = Complex.ZERO;
        for (int step = 0; step < 6; step++) {
            Jet p = polynomial.at(z);
            z = z.minus(p.value().div(p.slope()));
        }
        Complex slope = polynomial.at(z).slope(), stretch = circle.chart.derivative(z);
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

    private void examineGroup(Circle circle, DiscPolynomial polynomial) {
        List<Complex> zeros = polynomial.zeros(1);
        SpectralPoint centre = circle.chart.at(Complex.ZERO);
        double size = ComplexMath.modulus(
                        circle.chart.at(Complex.ONE).minus(centre.anchor()).minus(centre.offset()))
                / Math.max(equation.typicalSquare, ComplexMath.modulus(centre.square()));
        Optional<List<Circle>> next = size < FINEST / ZOOM || zeros.size() != circle.expected
                ? Optional.empty()
                : zooms(circle, polynomial, zeros, z -> true);
        if (next.isPresent()) {
            waiting.addAll(next.get());
        } else if (zeros.size() >= circle.expected && size < Math.sqrt(FINEST)) {
            zeros.subList(0, circle.expected).forEach(z -> keep(circle, z, Optional.empty()));
        } else {
            failed = true;
        }
    }

    /** Neighbouring rectangles may find the same zero, and it belongs to the one that holds it. */
    private void keep(Circle circle, Complex z, Optional<Complex> logSlope) {
        SpectralPoint point = circle.chart.at(z);
        Complex low = point.minus(new Complex(circle.tile.getMinX(), circle.tile.getMinY()));
        Complex high = point.minus(new Complex(circle.tile.getMaxX(), circle.tile.getMaxY()));
        if (low.re() >= 0 && low.im() >= 0 && high.re() < 0 && high.im() < 0 && circle.chart.isOnSheet(z)) {
            found.add(new Pole(point, logSlope, false));
        }
    }
}
