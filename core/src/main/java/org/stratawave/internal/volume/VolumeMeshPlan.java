package org.stratawave.internal.volume;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.EdgeCondition;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Chooses the elements of a scene's graded regions before anything is solved. See "Resolution" in docs/method/graded.md. */
final class VolumeMeshPlan {
    /** The regions are sampled at about so many points, for their area and their wavenumbers. */
    private static final int SAMPLES = 900;

    /** The first mesh serves wavenumbers up to this many times their root mean square. */
    private static final double ABOVE_MEAN = 1.4;

    /** The bytes of an element: for each product of an inner node and an outer one; and for the square of the outer ones, at each level of the tree. */
    private static final double FOR_INSIDE = 20;

    private static final double FOR_LEVEL = 9;

    /** No element at a corner is smaller than this share of the extent. */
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

    VolumeMeshPlan(Arrangement arrangement, double tolerance) {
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
        double alongPieces = Collections.max(rates.values());
        double mean =
                Math.sqrt(DoubleStream.of(wavenumbers).map(k -> k * k).average().orElse(alongPieces * alongPieces));
        double typical =
                Math.min(ABOVE_MEAN * mean, DoubleStream.of(wavenumbers).reduce(alongPieces, Math::max));
        double size = Math.min(resolution.radians() / typical, box.getDiameter() / 2);
        double planned = box.getArea() * wavenumbers.length / SAMPLES / (0.43 * size * size);
        requireRoom(planned);
        VolumeMesh first = VolumeMesh.of(triangles(size, typical));
        requireRoom(first.elements.size());
        VolumeMesh following = new FormulaRefinement(resolution).of(first, this::requireRoom);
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
