package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.value.Point;

/**
 * The faces of a planar graph. Following half-edges gives the cycles that bound them. One cycle of each connected
 * component runs round its outside, and belongs to the face in which that component lies; each other cycle is the outer
 * boundary of a face of its own. See "Regions" in docs/method/equations.md.
 */
final class PlanarGraph {
    /** The number of the unbounded face. */
    static final int OUTSIDE = 0;

    private final List<Edge> edges;
    private final int[] faceOfHalfEdge;
    private final STRtree index = new STRtree();
    private int faces = 1;

    /** The half-edges round a face, or round the outside of a component. */
    private record Cycle(List<Integer> halves, int component, Point start, double area, Envelope bounds) {}

    PlanarGraph(List<Edge> edges) {
        this.edges = edges;
        faceOfHalfEdge = new int[2 * edges.size()];
        List<Cycle> cycles = trace(new HalfEdges(edges.stream().map(Edge::piece).toList()));
        // The areas of a component's cycles sum to zero, and only that round its outside runs anticlockwise.
        Map<Integer, Cycle> outsides = new TreeMap<>();
        cycles.forEach(
                cycle -> outsides.merge(cycle.component, cycle, (one, other) -> one.area >= other.area ? one : other));
        for (Cycle cycle : cycles) {
            if (!cycle.equals(outsides.get(cycle.component))) {
                assign(cycle, faces++);
                index.insert(cycle.bounds, cycle);
            }
        }
        index.build();
        outsides.forEach((component, cycle) -> assign(cycle, faceAt(cycle.start, other -> other != component)));
    }

    private List<Cycle> trace(HalfEdges halfEdges) {
        DisjointSets components = halfEdges.components();
        List<Cycle> cycles = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int first = 0; first < faceOfHalfEdge.length; first = seen.nextClearBit(first)) {
            List<Integer> halves = new ArrayList<>();
            Point start = halfEdges.origin(first).at();
            Envelope bounds = new Envelope();
            double area = 0;
            for (int half = first; !seen.get(half); half = halfEdges.next(half)) {
                seen.set(half);
                halves.add(half);
                bounds.expandToInclude(edges.get(half / 2).polygon().bounds());
                area += sign(half) * edges.get(half / 2).polygon().areaAbout(start);
            }
            cycles.add(new Cycle(halves, components.find(first / 2), start, area, bounds));
        }
        return cycles;
    }

    private static int sign(int half) {
        return HalfEdges.isForwards(half) ? 1 : -1;
    }

    private void assign(Cycle cycle, int face) {
        cycle.halves.forEach(half -> faceOfHalfEdge[half] = face);
    }

    List<Edge> edges() {
        return edges;
    }

    int faces() {
        return faces;
    }

    /** The face in front of an edge, which is on its right, or behind it. */
    int face(int edge, boolean front) {
        return faceOfHalfEdge[2 * edge + (front ? 0 : 1)];
    }

    /** For a point on an edge it is one of the faces beside that. */
    int faceAt(Point z) {
        return faceAt(z, component -> true);
    }

    private int faceAt(Point z, IntPredicate components) {
        Cycle innermost = null;
        for (Object found : index.query(Boxes.at(z))) {
            Cycle cycle = (Cycle) found;
            if (components.test(cycle.component)
                    && encloses(cycle, z)
                    && (innermost == null || encloses(innermost, cycle.start))) {
                innermost = cycle;
            }
        }
        return innermost == null ? OUTSIDE : faceOfHalfEdge[innermost.halves.get(0)];
    }

    /** By the winding number. */
    private boolean encloses(Cycle cycle, Point z) {
        return cycle.halves.stream()
                        .mapToInt(half ->
                                sign(half) * edges.get(half / 2).polygon().crossings(z))
                        .sum()
                != 0;
    }
}
