package org.stratawave.internal.geometry.fit;

import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.value.Point;

/**
 * Knows a tight bend that has few points, such as the nose of a thin airfoil, from a corner. Beside a corner the
 * curvature is level or small. Beside a nose it is large, and falls away. The constants come from 2,000 real airfoils.
 */
final class TightBends {
    /** A conic's weight is 1 for a parabola, and endless for a wedge. Cleanly drawn noses stay below this. */
    private static final double ROUNDED = 3;

    /** A nose's neighbours turn by at least this share of its turn. Those of a trailing edge seldom do. */
    private static final double SHARE = 0.1;

    /** Curvature falls by more than this over a few points. Along an arc it does not fall. */
    private static final double FALL = 1.5;

    /** The flank of a bend is so many points, which evens out the errors of a traced outline. */
    private static final int FLANK = 3;

    /** Beyond its flanks a nose turns by less than this at each point. A polygon goes on turning. */
    private static final double GENTLE = Math.toRadians(20);

    private TightBends() {}

    static boolean includes(OutlinePoints ring, int i) {
        return isClean(ring, i) || (isFlank(ring, i, -1) && isFlank(ring, i, 1));
    }

    private static boolean isClean(OutlinePoints ring, int i) {
        return IntStream.of(-1, 1)
                        .allMatch(way -> ring.turn(i + way) / ring.turn(i) > SHARE
                                && isGentleBeyond(ring, i, way)
                                && Math.max(bend(ring, i, i + way, i + way), bend(ring, i, i + 2 * way, i + 2 * way))
                                        > FALL * Math.max(0, bend(ring, i, i + 3 * way, i + 4 * way)))
                && weight(ring, i) < ROUNDED;
    }

    /** Whether the points on one side share the turn: a good part of it, or a smaller part that then falls away. */
    private static boolean isFlank(OutlinePoints ring, int i, int way) {
        double own = Math.abs(ring.turn(i));
        double[] turns = IntStream.rangeClosed(1, FLANK)
                .mapToDouble(k -> Math.signum(ring.turn(i)) * ring.turn(i + k * way))
                .sorted()
                .toArray();
        double share = (turns[0] + turns[1] + turns[2]) / own;
        boolean falls = bend(ring, i, i + way, i + FLANK * way)
                > FALL * Math.abs(bend(ring, i, i + (FLANK + 1) * way, i + 2 * FLANK * way));
        // One turn alone is another corner.
        boolean shared = turns[1] > own / 50;
        // A blunt edge has two like turns, and little of either in the points beside them.
        boolean blunt = ring.turn(i - way) / ring.turn(i) > 0.5
                && own > Math.PI / 4
                && ring.turn(i + way) / ring.turn(i) < SHARE;
        return shared
                && !blunt
                && isGentleBeyond(ring, i, way)
                && share > (falls ? SHARE : own < Math.PI / 4 ? 0.3 : 1);
    }

    private static boolean isGentleBeyond(OutlinePoints ring, int i, int way) {
        return IntStream.rangeClosed(FLANK + 1, 2 * FLANK)
                        .filter(k -> Math.abs(ring.turn(i + k * way)) < GENTLE)
                        .count()
                >= FLANK - 1;
    }

    /** The mean curvature between two points, positive if it is the same way as at point i. */
    private static double bend(OutlinePoints ring, int i, int one, int other) {
        double turn = 0, length = 0;
        for (int k = Math.min(one, other); k <= Math.max(one, other); k++) {
            turn += ring.turn(k);
            length += (ring.length(k - 1) + ring.length(k)) / 2;
        }
        return Math.signum(ring.turn(i)) * turn / length;
    }

    /**
     * The weight, as a rational Bézier curve between the point's neighbours, of the conic through five points. Unlike
     * an angle, it does not change when the shape is made thinner.
     */
    private static double weight(OutlinePoints ring, int i) {
        Point a = ring.at(i - 1), b = ring.at(i + 1), tip = ring.at(i);
        Point atA = ShapePreservingCurve.conicTangent(ring.at(i + 2), ring.at(i - 2), a, tip, b);
        Point atB = ShapePreservingCurve.conicTangent(a, tip, b, ring.at(i + 2), ring.at(i - 2));
        Point chord = b.minus(a);
        // The tip's barycentric coordinates, in the triangle of the chord and the two tangents.
        double towardsB = PlaneVectors.cross(atA, tip.minus(a)) / PlaneVectors.cross(atA, chord);
        double towardsA = PlaneVectors.cross(atB, b.minus(tip)) / PlaneVectors.cross(atB, chord);
        return (1 - towardsA - towardsB) / (2 * Math.sqrt(towardsA * towardsB));
    }
}
