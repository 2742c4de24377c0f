package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.value.Point;

/**
 * The pieces that leave each vertex, in anticlockwise order. Half-edge 2k runs along piece k and has the piece's front on
 * its right; half-edge 2k + 1 runs back, and has the piece's back on its right.
 */
final class HalfEdges {
    private final List<Piece> pieces;
    private final Map<Point, List<Integer>> leaving = new LinkedHashMap<>();

    HalfEdges(List<Piece> pieces) {
        this.pieces = pieces;
        for (int half = 0; half < 2 * pieces.size(); half++) {
            leaving.computeIfAbsent(origin(half).vertex(), key -> new ArrayList<>())
                    .add(half);
        }
        leaving.forEach(this::sort);
    }

    Map<Point, List<Integer>> byVertex() {
        return leaving;
    }

    static boolean isForwards(int half) {
        return half % 2 == 0;
    }

    static int twin(int half) {
        return half ^ 1;
    }

    Piece piece(int half) {
        return pieces.get(half / 2);
    }

    End origin(int half) {
        return isForwards(half) ? piece(half).start() : piece(half).end();
    }

    /** The unit tangent with which it leaves. */
    Point direction(int half) {
        Point velocity = piece(half).path().velocity(isForwards(half) ? 0 : 1);
        return velocity.times((isForwards(half) ? 1 : -1) / velocity.length());
    }

    /** The one that goes on round the face on the right. */
    int next(int half) {
        List<Integer> around =
                Objects.requireNonNull(leaving.get(origin(twin(half)).vertex()));
        return around.get((around.indexOf(twin(half)) + 1) % around.size());
    }

    /** The pieces, joined wherever they share a vertex. */
    DisjointSets components() {
        DisjointSets sets = new DisjointSets(pieces.size());
        leaving.values().forEach(around -> around.forEach(half -> sets.join(around.get(0) / 2, half / 2)));
        return sets;
    }

    /**
     * Tangents cannot order curves that touch. But no two pieces cross, so they first leave any circle about the vertex
     * in the order in which they leave the vertex.
     */
    private void sort(Point vertex, List<Integer> around) {
        if (around.size() < 3) {
            return;
        }
        double radius = around.stream()
                .mapToDouble(half -> at(half, 0.5).minus(vertex).length() / 2)
                .min()
                .orElseThrow();
        around.sort(Comparator.comparingDouble(half -> {
            int steps = piece(half).path().steps(), step = 1;
            DoublePredicate within = t -> at(half, t).minus(vertex).length() < radius;
            while (step < steps && within.test((double) step / steps)) {
                step++;
            }
            Point exit = at(half, Bisection.lastWhere((step - 1.0) / steps, (double) step / steps, within))
                    .minus(vertex);
            return Math.atan2(exit.y() + 0.0, exit.x());
        }));
    }

    private Point at(int half, double t) {
        return piece(half).path().at(isForwards(half) ? t : 1 - t);
    }
}
