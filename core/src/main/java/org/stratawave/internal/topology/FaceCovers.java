package org.stratawave.internal.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Section;
import org.stratawave.value.Point;

/**
 * What covers each face of a scene's graph, and which body is on top there. The unbounded face is inside no contour, and
 * each edge says what changes across it, so no point near a curve has to be located.
 */
final class FaceCovers {
    private final Scene scene;
    private final PlanarGraph graph;
    private final double tolerance;
    private final boolean withAxis;
    private final Cover[] covers;

    /** By body, the faces that it covers. */
    private final List<Set<Integer>> facesOfBody = new ArrayList<>();

    private final int[] tops;

    /** By the way that a wall faces: the spans in x of the terrain's edges, by their left ends. There it is not at its level. */
    private final Map<Integer, TreeMap<Double, Double>> uneven = Map.of(1, new TreeMap<>(), -1, new TreeMap<>());

    /**
     * @param within the contours that the face is inside
     * @param section the number of its section
     * @param layer how many layers of a sloping seabed start above it
     * @param beyond whether it is beyond a wall's level, as a cutting is
     * @param buried whether it is in the ground, above the surface, or outside the frame
     * @param pastAxis whether it is to the left of an axis
     */
    record Cover(
            Set<SceneCurve.OutlineNumber> within,
            int section,
            int layer,
            boolean beyond,
            boolean buried,
            boolean pastAxis) {}

    /** Places within the tolerance, a distance, count as one. */
    FaceCovers(Scene scene, PlanarGraph graph, double tolerance) {
        this.tolerance = tolerance;
        this.scene = scene;
        this.graph = graph;
        for (Edge edge : graph.edges()) {
            for (Edge.DirectedCurve each : edge.curves(curve -> curve.origin() == CurveOrigin.TERRAIN)) {
                double from = each.curve().piece().start().at().x(),
                        to = each.curve().piece().end().at().x();
                if (from != to) {
                    unevenOf(each.curve()).merge(Math.min(from, to), Math.max(from, to), Math::max);
                }
            }
        }
        withAxis = graph.edges().stream().anyMatch(edge -> edge.has(CurveOrigin.AXIS));
        covers = propagate();
        scene.obstacles().forEach(body -> facesOfBody.add(new HashSet<>()));
        List<Integer> cavities = IntStream.range(0, scene.obstacles().size())
                .filter(body -> scene.obstacles().get(body).isCavity())
                .boxed()
                .toList();
        List<List<Integer>> bodies = new ArrayList<>();
        for (int face = 0; face < covers.length; face++) {
            bodies.add(covers[face].pastAxis ? List.of() : bodies(covers[face], cavities));
            for (int body : bodies.get(face)) {
                facesOfBody.get(body).add(face);
            }
        }
        tops = bodies.stream().mapToInt(this::top).toArray();
    }

    private NavigableMap<Double, Double> unevenOf(SceneCurve ofWall) {
        return Objects.requireNonNull(uneven.get(
                ofWall.piece().start().at().x() > ofWall.piece().end().at().x() ? 1 : -1));
    }

    private Cover[] propagate() {
        List<List<Integer>> edgesOfFace = new ArrayList<>();
        IntStream.range(0, graph.faces()).forEach(face -> edgesOfFace.add(new ArrayList<>()));
        for (int half = 0; half < 2 * graph.edges().size(); half++) {
            edgesOfFace.get(graph.face(half / 2, HalfEdges.isForwards(half))).add(half);
        }
        Cover[] found = new Cover[graph.faces()];
        found[PlanarGraph.OUTSIDE] = new Cover(
                Set.of(), 0, 0, false, graph.edges().stream().anyMatch(edge -> edge.has(CurveOrigin.FRAME)), false);
        Deque<Integer> waiting = new ArrayDeque<>(List.of(PlanarGraph.OUTSIDE));
        while (!waiting.isEmpty()) {
            int face = waiting.remove();
            for (int half : edgesOfFace.get(face)) {
                Edge edge = graph.edges().get(half / 2);
                boolean toFront = !HalfEdges.isForwards(half);
                int other = graph.face(half / 2, toFront);
                Cover across = !edge.has(CurveOrigin.FRAME) && !edge.has(CurveOrigin.CUT)
                        ? across(found[face], edge, toFront)
                        : other == PlanarGraph.OUTSIDE ? found[other] : beside(edge, toFront);
                if (found[other] == null) {
                    found[other] = across;
                    waiting.add(other);
                } else if (!found[other].equals(across)) {
                    throw new IllegalArgumentException("curves near " + edge.place()
                            + " are too close to tell whether they meet: make them meet exactly, or move them apart");
                }
            }
        }
        return found;
    }

    private Cover across(Cover from, Edge edge, boolean toFront) {
        Set<SceneCurve.OutlineNumber> within = new HashSet<>(from.within);
        boolean beyond = from.beyond, buried = from.buried, pastAxis = from.pastAxis;
        int layer = from.layer;
        for (Edge.DirectedCurve each : edge.curves()) {
            SceneCurve curve = each.curve();
            boolean behind = each.forwards() != toFront;
            if (curve.origin() == CurveOrigin.OUTLINE) {
                // A body is behind all its contours, so the inside of a hole's or a cavity's is in front.
                boolean clockwise = curve.outline().contour() > 0
                        != scene.obstacles().get(curve.body()).isCavity();
                if (behind != clockwise) {
                    within.add(curve.outline());
                } else {
                    within.remove(curve.outline());
                }
            }
            beyond = curve.origin() == CurveOrigin.LEVEL ? behind : beyond;
            layer += curve.origin() != CurveOrigin.SEABED ? 0 : behind ? 1 : -1;
            buried = bounds(curve) ? behind : buried;
            pastAxis = curve.origin() == CurveOrigin.AXIS ? behind : pastAxis;
        }
        return new Cover(within, from.section, layer, beyond, buried, pastAxis);
    }

    /** In front of the frame or a cut, or behind it. No body is there, and all else is level, so a point on the edge tells the rest. */
    private Cover beside(Edge edge, boolean inFront) {
        Point z = edge.piece().path().at(0.5);
        boolean onLeft = (inFront ? 1 : -1) * edge.piece().path().normal(0.5).x() < -0.5;
        int number = scene.sections().indexAt(z.x() + (onLeft ? -8 : 8) * tolerance);
        Section section = scene.sections().all().get(number);
        boolean beyond = section.medium().slab().walls().stream().anyMatch(wall -> wall.gap(z.y()) < 0);
        return new Cover(
                Set.of(),
                number,
                section.layersAbove(z),
                beyond,
                scene.topography().burying(z).isPresent(),
                withAxis && z.x() < 0);
    }

    /** Whether a curve has the ground, or what is above the surface, behind it and not in front. */
    boolean bounds(SceneCurve curve) {
        if (curve.origin() != CurveOrigin.LEVEL) {
            return curve.origin() == CurveOrigin.TERRAIN;
        }
        double x = curve.piece().path().at(0.5).x();
        Map.Entry<Double, Double> span = unevenOf(curve).floorEntry(x);
        return span == null || span.getValue() < x;
    }

    /** Ascending. */
    private List<Integer> bodies(Cover cover, List<Integer> cavities) {
        Set<Integer> bodies = new TreeSet<>();
        cover.within.stream().filter(each -> each.contour() == 0).forEach(each -> bodies.add(each.body()));
        cover.within.stream().filter(each -> each.contour() > 0).forEach(each -> bodies.remove(each.body()));
        for (int cavity : cavities) {
            if (!bodies.remove(cavity)) {
                bodies.add(cavity);
            }
        }
        return List.copyOf(bodies);
    }

    /** An impenetrable body is on top of a penetrable one. Of two alike, one inside the other is, or else the later. */
    private int top(List<Integer> bodies) {
        List<Integer> solid = bodies.stream()
                .filter(body -> !scene.obstacles().get(body).isPenetrable())
                .toList();
        List<Integer> rivals = solid.isEmpty() ? bodies : solid;
        return rivals.stream()
                .filter(body -> rivals.stream().noneMatch(other -> isInside(other, body)))
                .reduce((earlier, later) -> later)
                .orElse(SceneCurve.OutlineNumber.NONE.body());
    }

    private boolean isInside(int inner, int outer) {
        return facesOfBody.get(inner).size() < facesOfBody.get(outer).size()
                && facesOfBody.get(outer).containsAll(facesOfBody.get(inner));
    }

    int faceAt(Point z) {
        return graph.faceAt(z);
    }

    Cover of(int face) {
        return covers[face];
    }

    /** The body that is on top in a face, if any covers it. */
    OptionalInt top(int face) {
        return tops[face] < 0 ? OptionalInt.empty() : OptionalInt.of(tops[face]);
    }

    Set<Integer> facesOf(int body) {
        return facesOfBody.get(body);
    }
}
