package org.stratawave.internal.volume;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.EdgeCondition;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Chooses the elements of a scene's graded regions before anything is solved. See "Resolution" in docs/graded.md. */
final class MeshPlan {
    /** The regions are sampled at about so many points, for their area and their wavenumbers. */
    private static final int SAMPLES = 900;

    /** The first mesh serves wavenumbers up to this many times their root mean square. */
    private static final double ABOVE_MEAN = 1.4;

    /** An edge may be so many times the planned length, since halving gains far more than that loses. */
    private static final double LENIENCE = 1.25;

    /** The bytes of an element: for each product of an inner node and an outer one; and for the square of the outer ones, at each level of the tree. */
    private static final double FOR_INSIDE = 20;

    private static final double FOR_LEVEL = 9;

    /** Following k² may add so many elements, and so many times those that the waves need. */
    private static final int MOST_FOR_FORMULA = 6000;

    private static final double MOST_SHARE = 8;

    /** No element is smaller than this share of the extent: for a formula, and at a corner. */
    private static final double FINEST = 1e-11;

    private static final double FINEST_AT_CORNER = 1e-22;

    /** The elements shrink to this share of a source's core, since those next to the one that holds it are wrong too. */
    private static final double WITHIN_CORE = 0.2;

    final ElementResolution resolution;

    private final Arrangement arrangement;
    private final List<Integer> pieces;
    private final Envelope box = new Envelope();
    private final Map<Integer, List<Face>> faces = new HashMap<>();

    /** By piece: the greatest wavenumber along its graded sides. */
    private final Map<Integer, Double> rates = new HashMap<>();

    private final Map<Integer, Double> exponents = new HashMap<>();

    MeshPlan(Arrangement arrangement, double tolerance) {
        this.arrangement = arrangement;
        pieces = IntStream.range(0, arrangement.edges().size())
                .filter(k -> arrangement.hasGradedSide(arrangement.edges().get(k)))
                .boxed()
                .toList();
        pieces.forEach(k -> box.expandToInclude(IndexedPath.around(piece(k).path())));
        resolution = new ElementResolution(tolerance, box.getDiameter());
        pieces.forEach(this::addFaces);
    }

    private Piece piece(int number) {
        return arrangement.edges().get(number).piece();
    }

    /** Zero where the formula has no value, as it need not just on a boundary. */
    private double wavenumber(int region, Point at) {
        Complex squared = Objects.requireNonNull(arrangement.media().get(region).variation())
                .at(at.x(), at.y());
        return squared.isFinite() ? Math.sqrt(squared.abs()) : 0;
    }

    private void addFaces(int number) {
        Piece piece = piece(number);
        EdgeCondition condition = arrangement.edges().get(number).condition();
        for (boolean front : new boolean[] {true, false}) {
            int region = front ? piece.front() : piece.back();
            if (arrangement.isGraded(region)) {
                double rate = IntStream.range(0, 64)
                        .mapToDouble(j -> wavenumber(region, piece.path().at((j + 0.5) / 64)))
                        .reduce(1 / box.getDiameter(), Math::max);
                rates.merge(number, rate, Math::max);
                if (condition.on(front) != null || !arrangement.isGraded(front ? piece.back() : piece.front())) {
                    faces.computeIfAbsent(number, key -> new ArrayList<>())
                            .add(new Face(number, front, region, condition.on(front), rate));
                }
            }
        }
    }

    /** The one through which waves pass on a piece, if any. */
    Optional<Face> coupled(int piece) {
        return faces.getOrDefault(piece, List.of()).stream()
                .filter(Face::isCoupled)
                .findFirst();
    }

    /** Zero for a piece with no graded side. */
    double rate(int piece) {
        return rates.getOrDefault(piece, 0.0);
    }

    double bytes(double elements) {
        TriangleBasis basis = resolution.basis();
        double levels = Math.log(Math.max(
                        2, elements * Math.min(1, 4 * Math.min(box.getWidth(), box.getHeight()) / box.getDiameter())))
                / Math.log(2);
        return elements * basis.onEdges * (FOR_INSIDE * basis.size + FOR_LEVEL * basis.onEdges * levels);
    }

    void requireRoom(double elements) {
        Memory.require(
                bytes(elements),
                "a graded region of about " + Math.round(elements) + " triangles and "
                        + Math.round(elements * resolution.degree() * resolution.degree() / 2) + " unknowns",
                "lower the frequency, shrink the region or loosen the tolerance");
    }

    VolumeMesh mesh() {
        double[] wavenumbers = Boxes.lattice(box, SAMPLES)
                .filter(at -> arrangement.isGraded(arrangement.regionAt(at)))
                .mapToDouble(at -> wavenumber(arrangement.regionAt(at), at))
                .toArray();
        double alongPieces = Collections.max(rates.values()),
                mean =
                        Math.sqrt(DoubleStream.of(wavenumbers)
                                .map(k -> k * k)
                                .average()
                                .orElse(alongPieces * alongPieces));
        double typical =
                Math.min(ABOVE_MEAN * mean, DoubleStream.of(wavenumbers).reduce(alongPieces, Math::max));
        double size = Math.min(resolution.radians() / typical, box.getDiameter() / 2),
                planned = box.getArea() * wavenumbers.length / SAMPLES / (0.43 * size * size);
        requireRoom(planned);
        VolumeMesh first = VolumeMesh.of(triangles(size, typical));
        requireRoom(first.elements.size());
        VolumeMesh following = first.refinedUntil(this::followsFormula, (mesh, smallest) -> {
            requireResolvable(
                    mesh.elements.size() > MOST_FOR_FORMULA + MOST_SHARE * first.elements.size()
                            || smallest.size < FINEST * box.getDiameter(),
                    smallest);
            requireRoom(mesh.elements.size());
        });
        VolumeMesh graded = shrunkAt(following, cornerSizes(first));
        requireRoom(graded.elements.size());
        return graded;
    }

    private List<Element> triangles(double size, double wavenumber) {
        Constraints constraints = new Constraints(arrangement, pieces, box.getDiameter());
        arrangement
                .variations()
                .forEach(own -> constraints.addKinks(
                        own.kinks().stream()
                                .filter(kink -> resolution.isSharp(kink, wavenumber))
                                .toList(),
                        own));
        constraints.divide(size, 1e-3 * resolution.tolerance() + 1e-14);
        requireRoom(constraints.points.size());
        Predicate<Point> graded = at -> arrangement.isGraded(arrangement.regionAt(at));
        InnerPoints sizes = new InnerPoints(constraints, size, graded);
        constraints.halveWhile(segment -> {
            double length = constraints.length(segment);
            return sizes.spacing(
                            constraints
                                    .points
                                    .get(segment.start())
                                    .plus(constraints.points.get(segment.end()))
                                    .times(0.5),
                            length)
                    < length;
        });
        return new Triangulation(
                        arrangement, constraints, new InnerPoints(constraints, size, graded).within(box), faces)
                .elements();
    }

    /** By vertex. */
    private Map<Integer, Double> cornerSizes(VolumeMesh coarse) {

        Map<Point, Double> byPlace = new HashMap<>(), least = new HashMap<>();
        for (int number : pieces) {
            double length = Math.min(
                    1 / rate(number), piece(number).path().velocity(0.5).length());
            for (End end : List.of(piece(number).start(), piece(number).end())) {
                if (end.isSingular()) {
                    byPlace.merge(end.vertex(), resolution.atCorner(end, length), Math::min);
                    least.merge(end.vertex(), end.exponent(), Math::min);
                }
            }
        }
        Map<Integer, Double> byVertex = new HashMap<>();
        for (Element each : coarse.elements) {
            for (int k = 0; k < 3; k++) {
                Point corner = each.coarse.corners().get(k);
                if (byPlace.containsKey(corner)) {
                    byVertex.put(each.vertices[k], byPlace.get(corner));
                    exponents.put(each.vertices[k], Objects.requireNonNull(least.get(corner)));
                }
            }
        }
        return byVertex;
    }

    private double finest() {
        return FINEST_AT_CORNER * box.getDiameter();
    }

    /** With no element at some vertices larger than their sizes. */
    VolumeMesh shrunkAt(VolumeMesh mesh, Map<Integer, Double> sizes) {
        return mesh.refinedUntil(
                each -> IntStream.of(each.vertices)
                        .allMatch(vertex ->
                                each.size <= Math.max(finest(), sizes.getOrDefault(vertex, Double.POSITIVE_INFINITY))),
                (finer, smallest) -> {});
    }

    /** The exponents of the singular corners, by vertex. */
    Map<Integer, Double> exponents() {
        return exponents;
    }

    private static double greatestWavenumber(Column squares) {
        return Math.pow(squares.square(squares.peak(0)), 0.25);
    }

    /** Whether it is short enough for its own waves, and a polynomial follows k² on it. It throws at a jump. */
    private boolean followsFormula(Element element) {
        TriangleBasis basis = resolution.basis();
        Column squares = element.squares(basis), misfit = misfit(basis, squares);
        double wavenumber = greatestWavenumber(squares), worst = Math.sqrt(misfit.square(misfit.peak(0)));
        if (wavenumber * element.size > LENIENCE * resolution.radians()) {
            return false;
        } else if (worst < 1e-13 * wavenumber * wavenumber || resolution.allows(worst, element.size, wavenumber)) {
            return true;
        }
        requireNoJump(element, basis.points[misfit.peak(0)], worst);
        return false;
    }

    /** Some values less their projection on the basis. */
    private static Column misfit(TriangleBasis basis, Column values) {
        Column misfit = new Column(values.size());
        for (int part = 0; part < 2; part++) {
            double[] own = part == 0 ? values.re() : values.im(),
                    rest = part == 0 ? misfit.re() : misfit.im(),
                    coefficients = new double[basis.size];
            for (int q = 0; q < own.length; q++) {
                Vectors.addMultiple(basis.weights[q] * (own[q] - own[0]), basis.modes[q], coefficients);
            }
            for (int q = 0; q < own.length; q++) {
                rest[q] = own[q] - own[0] - Vectors.realDot(basis.modes[q], coefficients);
            }
        }
        return misfit;
    }

    /** From the point of the worst misfit a little way towards each corner, it follows the half across which k² changes more. */
    private void requireNoJump(Element element, double[] worst, double misfit) {
        Function<Point, Complex> squared = at -> element.coarse.variation().at(at.x(), at.y());
        for (int corner = 0; corner < 3; corner++) {
            double[] towards = TriangleBasis.onEdge(corner, 0);
            Point from = element.position(worst[0], worst[1]),
                    to = element.position(0.7 * worst[0] + 0.3 * towards[0], 0.7 * worst[1] + 0.3 * towards[1]);
            while (to.minus(from).length() > 1e-13 * (box.getDiameter() + from.length())) {
                Point middle = from.plus(to).times(0.5);
                boolean first = squared.apply(middle).minus(squared.apply(from)).abs()
                        > squared.apply(to).minus(squared.apply(middle)).abs();
                to = first ? middle : to;
                from = first ? from : middle;
            }
            double jump = squared.apply(to).minus(squared.apply(from)).abs();
            Require.that(
                    !(jump > misfit / 4) || element.size < 1e-6 * box.getDiameter(),
                    "the formula of a graded body jumps, or has no bound, at " + Require.place(from.x(), from.y())
                            + ", where k² changes by " + (float) jump + ": make each smooth part a body of its own");
        }
    }

    private static void requireResolvable(boolean hopeless, Element smallest) {
        Point at = smallest.position(1.0 / 3, 1.0 / 3);
        Require.that(
                !hopeless,
                "the k² of a graded region cannot be resolved near " + Require.place(at.x(), at.y())
                        + ", where it has a kink, noise or very fine detail: smooth it, make each smooth part a body of its own, or loosen the tolerance");
    }

    /** The distance from a source within which the mesh does not follow its field. */
    double core(Interior.PointLoad source) {
        return resolution.core(wavenumber(source.region(), source.position()));
    }

    VolumeMesh towards(VolumeMesh mesh, List<Interior.PointLoad> sources) {
        double[] cores = sources.stream()
                .mapToDouble(source -> WITHIN_CORE * core(source))
                .toArray();
        double clearance = resolution.clearance();
        return mesh.refinedUntil(
                each -> {
                    Point centre = each.position(1.0 / 3, 1.0 / 3);
                    return IntStream.range(0, cores.length)
                            .allMatch(k -> each.size * (1 + clearance)
                                            < Math.max(
                                                    cores[k],
                                                    centre.minus(sources.get(k).position())
                                                            .length())
                                    || distance(each, sources.get(k).position()) > clearance * each.size);
                },
                (finer, smallest) -> requireRoom(finer.elements.size()));
    }

    private static double distance(Element element, Point point) {
        double[] at = element.locate(point);
        List<Point> outline = element.outline();
        return Math.min(1 - at[0] - at[1], Math.min(at[0], at[1])) >= 0
                ? 0
                : IntStream.range(0, outline.size())
                        .mapToDouble(j ->
                                PlaneVectors.distance(point, outline.get(j), outline.get((j + 1) % outline.size())))
                        .min()
                        .orElseThrow();
    }
}
