package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.IndexedPath;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.internal.scene.Scene;
import org.stratawave.value.Point;

/**
 * A scene as regions and the pieces of boundary between them. All curves are cut where they meet, which makes a planar
 * graph. Each of its faces takes the material that is on top there, and each edge its condition from the two faces
 * beside it. See "Regions" in docs/method.md. Any thread may use it.
 */
public final class Arrangement {
    /** Relative to the scene's coordinates, what is closer than this touches: a few hundred roundings. */
    private static final double TOUCHING = 1e-13;

    private final Scene scene;
    private final double tolerance;
    private final CutHeights heights;
    private final PlanarGraph graph;
    private final FaceCovers covers;
    private final Regions regions;
    private final List<BoundaryEdge> edges;

    /** A boundary edge, and the parameter at which it passes some point. */
    public record Passing(BoundaryEdge edge, double place) {}

    /** The accuracy decides which interfaces of the medium are sharp enough to cut curves. It throws if things do not fit. */
    public Arrangement(Scene scene, double accuracy) {
        scene.requireFitToWalls();
        this.scene = scene;
        heights = CutHeights.of(scene, accuracy);
        Envelope box = scene.bounds();
        tolerance =
                box.isNull() ? 0 : TOUCHING * (box.getDiameter() + Math.abs(box.centre().x) + Math.abs(box.centre().y));
        List<SceneCurve> curves = new ArrayList<>(
                box.isNull()
                        ? List.of()
                        : WallCurves.curves(scene.landscape(), scene.medium().slab(), box));
        for (int k = 0; k < scene.obstacles().size(); k++) {
            curves.addAll(SceneCurve.of(scene.obstacles().get(k), k));
        }
        curves.addAll(WallCurves.interfaces(heights.interfaces(), box));
        graph = new PlanarGraph(Edge.of(new Junctions(curves, heights, tolerance).parts(), tolerance));
        covers = new FaceCovers(scene, graph);
        regions = new Regions(scene, graph, covers);
        List<BoundaryEdge> found = new BoundaryEdges(scene, graph, covers, regions).all();
        new HiddenBodies(scene, covers, regions).requireNone(found);
        edges = new VertexGrading(found, regions.media(), heights).graded();
    }

    public Scene scene() {
        return scene;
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

    /** The region that lies beyond all the pieces. In a cavity that is {@link Piece#SOLID}. */
    public int farRegion() {
        return regions.of(PlanarGraph.OUTSIDE);
    }

    /** Whether no body fills a region. */
    public boolean isOpenMedium(int region) {
        return regions.isOpen(region);
    }

    /** The region of a point that is on no boundary edge, and not in the ground or above the surface. */
    public int regionAt(Point z) {
        return regions.of(graph.faceAt(z));
    }

    /** The body that is on top at such a point, if any covers it. */
    public OptionalInt bodyAt(Point z) {
        return covers.top(graph.faceAt(z));
    }

    /** The boundary edges that come within a distance of each of some points. */
    public List<List<Passing>> edgesThrough(List<Point> points, double distance) {
        STRtree index = new STRtree();
        for (int k = 0; k < edges.size(); k++) {
            Envelope box = edges.get(k).origin().isOfWall()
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
                    index.query(new Envelope(z.x(), z.x(), z.y(), z.y()), item -> {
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
        LayerInterface jump = heights.interfaceAt(z.y());
        return heights.slab().at(z.y()) != null || (jump != null && jump.changesDensity());
    }

    /** The boundary edges, joined wherever they share a vertex. */
    public DisjointSets components() {
        return new HalfEdges(edges.stream().map(BoundaryEdge::piece).toList()).components();
    }
}
