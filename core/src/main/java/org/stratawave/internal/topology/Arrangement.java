package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Variation;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.internal.scene.Scene;
import org.stratawave.value.Point;

/**
 * A scene as regions and the pieces of boundary between them. All curves are cut where they meet, which makes a planar
 * graph. Each of its faces takes the material that is on top there, and each edge its condition from the two faces
 * beside it. See "Regions" in docs/method/equations.md. Any thread may use it.
 */
public final class Arrangement {
    /** Relative to the scene's coordinates, what is closer than this touches: a few hundred roundings. */
    private static final double TOUCHING = 1e-13;

    private final Scene scene;
    private final boolean meridian;
    private final double tolerance;
    private final List<CutWindow> windows;
    private final SectionHeights heights;
    private final Optional<SceneFrame> frame;
    private final int farFace;
    private final PlanarGraph graph;
    private final FaceCovers covers;
    private final Regions regions;
    private final List<BoundaryEdge> edges;

    /** A boundary edge, and the parameter at which it passes some point. */
    public record Passing(BoundaryEdge edge, double place) {}

    /** The accuracy decides which interfaces of the medium are sharp enough to cut curves, and how long any cuts are. It throws if things do not fit. */
    public Arrangement(Scene scene, double accuracy) {
        this(scene, accuracy, false);
    }

    /** That of the half-plane x ≥ 0, for bodies that are revolved about its edge. */
    public static Arrangement ofMeridian(Scene scene, double accuracy) {
        return new Arrangement(scene, accuracy, true);
    }

    private Arrangement(Scene scene, double accuracy, boolean meridian) {
        scene.requireFit();
        this.scene = scene;
        this.meridian = meridian;
        windows = CutWindow.of(scene.sections(), accuracy);
        Envelope box = withCuts(scene.bounds());
        if (meridian) {
            box.expandToInclude(0, box.getMinY());
        }
        heights = SectionHeights.of(scene, box, accuracy);
        tolerance =
                box.isNull() ? 0 : TOUCHING * (box.getDiameter() + Math.abs(box.centre().x) + Math.abs(box.centre().y));
        boolean open = box.getDiameter() == 0
                || (!meridian
                        && scene.medium().slab().walls().isEmpty()
                        && scene.sections().isWhole());
        frame = open ? Optional.empty() : Optional.of(SceneFrame.of(scene, windows, box));
        graph = new PlanarGraph(Edge.of(new Junctions(curves(box), heights, tolerance).parts(), tolerance));
        covers = new FaceCovers(scene, graph, tolerance);
        farFace = frame.map(own -> graph.faceAt(own.farPoint())).orElse(PlanarGraph.OUTSIDE);
        regions = new Regions(scene, graph, covers, farFace);
        List<BoundaryEdge> found = new BoundaryEdges(scene, graph, covers, regions).all();
        requireUncovered();
        requireEvenDensity(found);
        new HiddenBodies(scene, covers, regions).requireNone(found);
        edges = new VertexGrading(found, regions.media(), heights, meridian).graded();
    }

    /** A cut reaches from one wall or window to the other. */
    private Envelope withCuts(Envelope box) {
        if (!scene.sections().isWhole()) {
            windows.forEach(window -> box.expandToInclude(box.getMinX(), window.end()));
            scene.sections().allWalls().walls().forEach(wall -> box.expandToInclude(box.getMinX(), wall.height()));
        }
        return box;
    }

    /** A wall that does not react locally joins all its points, so the same waves must meet the whole of it. */
    private void requireUncovered() {
        for (Wall wall : scene.medium().slab().walls()) {
            for (int k = 0; wall.backing() != null && k < scene.obstacles().size(); k++) {
                Envelope box = scene.obstacles().get(k).contour().bounds();
                double gap = wall.gap(box),
                        slack = tolerance + scene.medium().slab().slack();
                Require.that(
                        gap >= -slack,
                        scene.name(k) + " reaches inside " + wall.noun() + ": a body must be in the water");
                Require.that(
                        gap > slack || wall.backing().beginsSolid(),
                        scene.name(k) + " touches " + wall.noun()
                                + ", whose reflection is known only for waves from a distance: move it away a little");
            }
            for (int k = 0; wall.backing() != null && k < graph.edges().size(); k++) {
                Edge edge = graph.edges().get(k);
                for (Edge.DirectedCurve each : edge.curves(curve -> curve.origin() == CurveOrigin.LEVEL
                        && curve.piece().liesAt(wall.height())
                        && (!meridian || curve.piece().path().at(0.5).x() > 0))) {
                    Require.that(
                            edge.curves().size() == 1 && regions.of(graph.face(k, each.forwards())) == farRegion(),
                            "a body covers or encloses part of " + wall.noun() + " near " + edge.place()
                                    + ", which is not supported: lift it a little");
                }
            }
        }
    }

    /** The equations on a piece have one ratio of densities, and the kernels' poles one strength. */
    private void requireEvenDensity(List<BoundaryEdge> found) {
        List<Stratum> graded =
                scene.medium().strata().all().stream().filter(Stratum::graded).toList();
        for (BoundaryEdge edge : graded.isEmpty() ? List.<BoundaryEdge>of() : found) {
            DoubleSummaryStatistics ys =
                    edge.polyline().stream().mapToDouble(Point::y).summaryStatistics();
            Require.that(
                    graded.stream().noneMatch(each -> each.top() >= ys.getMin() && each.bottom() <= ys.getMax()),
                    "with the polarisation H a boundary cannot be where the index is graded, as it is near y = "
                            + (float) ys.getAverage() + ": make the index there uniform, in layers");
        }
    }

    private List<SceneCurve> curves(Envelope box) {
        List<SceneCurve> curves = new ArrayList<>();
        frame.ifPresent(own -> {
            curves.addAll(WallCurves.curves(scene, own));
            curves.addAll(own.curves(heights));
            if (meridian) {
                curves.add(SceneCurve.of(
                        Piece.segment(
                                new Point(0, own.box().getMinY()),
                                new Point(0, own.box().getMaxY())),
                        CurveOrigin.AXIS));
            }
        });
        for (int k = 0; k < scene.obstacles().size(); k++) {
            curves.addAll(SceneCurve.of(scene.obstacles().get(k), k));
        }
        curves.addAll(heights.interfaces(box));
        return curves;
    }

    /** The window that the cuts have at some height, if any. */
    public Optional<CutWindow> windowAt(double y) {
        return windows.stream().filter(window -> window.holds(y)).findFirst();
    }

    public Scene scene() {
        return scene;
    }

    /** Whether it is of a half-plane through an axis. */
    public boolean isMeridian() {
        return meridian;
    }

    /** By region. */
    public List<RegionMedium> media() {
        return regions.media();
    }

    public List<BoundaryEdge> edges() {
        return edges;
    }

    /** The distance within which things touch. */
    public double tolerance() {
        return tolerance;
    }

    /** The region that lies to the right of all the pieces. In a cavity that is {@link Piece#SOLID}. */
    public int farRegion() {
        return regions.of(farFace);
    }

    /** Whether waves from afar arrive in a region. In a cavity they have none to come from, and stand for data on all that borders the open medium. */
    public boolean isLitFromAfar(int region) {
        return farRegion() == Piece.SOLID ? regions.isOpen(region) : region == farRegion();
    }

    /** Whether k² varies sideways in a region, which may be {@link Piece#SOLID}. */
    public boolean isGraded(int region) {
        return region != Piece.SOLID && media().get(region).isGraded();
    }

    public boolean hasGradedSide(BoundaryEdge edge) {
        return isGraded(edge.piece().front()) || isGraded(edge.piece().back());
    }

    /** The k² of the graded regions, each once. */
    public List<Variation> variations() {
        return media().stream()
                .map(RegionMedium::variation)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** The region of a point that is on no boundary edge, and not in the ground or above the surface. */
    public int regionAt(Point z) {
        return regions.of(faceAt(z));
    }

    /** The body that is on top at such a point, if any covers it. */
    public OptionalInt bodyAt(Point z) {
        return covers.top(faceAt(z));
    }

    private int faceAt(Point z) {
        // A point on the axis is on an edge of the graph.
        Point clear = meridian ? new Point(Math.max(z.x(), 8 * tolerance), z.y()) : z;
        return graph.faceAt(frame.map(own -> own.inside(clear)).orElse(clear));
    }

    /** The boundary edges that come within a distance of each of some points. */
    public List<List<Passing>> edgesThrough(List<Point> points, double distance) {
        STRtree index = new STRtree();
        for (int k = 0; k < edges.size(); k++) {
            Envelope box = !edges.get(k).origin().isOfBody()
                    ? IndexedPath.around(edges.get(k).piece().path())
                    : new Envelope(
                            scene.obstacles().get(edges.get(k).body()).contour().bounds());
            box.expandBy(distance + 0.01 * box.getDiameter());
            index.insert(box, k);
        }
        Map<Integer, IndexedPath> paths = new HashMap<>();
        return points.stream()
                .map(z -> {
                    List<Passing> found = new ArrayList<>();
                    index.query(Boxes.at(z), item -> {
                        BoundaryEdge edge = edges.get((Integer) item);
                        double place = paths.computeIfAbsent(
                                        (Integer) item,
                                        key -> new IndexedPath(edge.piece().path()))
                                .placeOf(z, distance);
                        if (!Double.isNaN(place)) {
                            found.add(new Passing(edge, place));
                        }
                    });
                    return found;
                })
                .toList();
    }

    /** Whether a point is on a wall's level or on a jump of density, where a Green's function has an image. */
    public boolean hasImageAt(Point z) {
        LayerInterface jump = heights.at(z).interfaceAt(z.y());
        return heights.at(z).slab().at(z.y()) != null || (jump != null && jump.changesDensity());
    }

    /** The boundary edges, joined wherever they share a vertex. */
    public DisjointSets components() {
        return new HalfEdges(edges.stream().map(BoundaryEdge::piece).toList()).components();
    }
}
