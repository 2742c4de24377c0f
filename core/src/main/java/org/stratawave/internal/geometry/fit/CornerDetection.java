package org.stratawave.internal.geometry.fit;

import java.util.stream.IntStream;

/** Tells the corners of an outline from samples of a smooth curve, by how it turns at each point and near it. */
final class CornerDetection {
    /** A turn of more than this is a corner, if it stands out from its neighbours. */
    static final double SLIGHT = Math.toRadians(10);

    /** A turn of more than this is a corner, unless it is the tip of a rounded nose. */
    private static final double SHARP = Math.toRadians(85);

    /** Points that turn by more than this, one after another, are a polygon and no samples of a curve. */
    private static final double COARSE = Math.toRadians(40);

    /** Fewer points than this are a polygon. */
    static final int FEW = 9;

    private final OutlinePoints ring;

    /** How far each point may be from where it was meant to be. */
    final double noise;

    final NoisyCorners arms;

    /** The allowed distance is that which the fit may keep from the points. */
    CornerDetection(OutlinePoints ring, double allowed) {
        this.ring = ring;
        boolean many = ring.count >= OutlinePoints.MANY;
        noise = many ? Math.max(allowed, ring.rounding) : 0;
        // A generous distance must not make a corner of a nose that the points show to be round.
        arms = new NoisyCorners(ring, many ? Math.max(ring.rounding, Math.min(allowed, roughness())) : 0);
    }

    /** About three standard deviations of random errors in the points, from the jumps that they give the curvature. */
    private double roughness() {
        double[] jumps = IntStream.range(0, ring.count)
                .mapToDouble(i -> Math.abs(ring.curvature(i) - (ring.curvature(i - 1) + ring.curvature(i + 1)) / 2)
                        * ring.length(i - 1)
                        * ring.length(i))
                .sorted()
                .toArray();
        return 1.25 * jumps[ring.count / 2];
    }

    boolean[] find() {
        boolean[] corner = new boolean[ring.count];
        for (int i = 0; i < ring.count; i++) {
            corner[i] = ring.count < FEW ? Math.abs(ring.turn(i)) > 1e-9 : turnsSharply(i) && !isAtNose(i);
        }
        boolean[] plain = corner.clone();
        for (int i = 0; i < ring.count; i++) {
            corner[i] |= endsSide(i, plain[ring.index(i - 1)], plain[ring.index(i + 1)]);
        }
        for (int i : arms.corners()) {
            int back = (i - arms.reach(i, -1)) / 3, on = (arms.reach(i, 1) - i) / 3;
            corner[i] |= IntStream.rangeClosed(i - back, i + on).noneMatch(j -> corner[ring.index(j)]);
        }
        return corner;
    }

    /** A corner straight beside the tip of a nose would leave the curve no room to bend. */
    private boolean isAtNose(int i) {
        return TightBends.includes(ring, i)
                || IntStream.of(i - 1, i + 1)
                        .anyMatch(tip -> ring.turn(tip) / ring.turn(i) > 1 && TightBends.includes(ring, tip));
    }

    /** A neighbour that is a corner says nothing of a curve, so the turn is judged by the other one alone. That turns by
     * half as much where an arc meets its tangent. */
    private boolean endsSide(int i, boolean cornerBefore, boolean cornerAfter) {
        if (cornerBefore == cornerAfter) {
            return cornerBefore && sureTurn(i) > SLIGHT;
        }
        return sureTurn(i) > COARSE && ring.turn(cornerBefore ? i + 1 : i - 1) / ring.turn(i) < 0.4 && !isAtNose(i);
    }

    /** A turn counts only by as much as moving the points by the noise could not explain. */
    private double sureTurn(int i) {
        return Math.abs(ring.turn(i)) - 3 * noise * (1 / ring.length(i - 1) + 1 / ring.length(i));
    }

    private boolean turnsSharply(int i) {
        double least = Math.min(Math.abs(ring.turn(i - 1)), Math.abs(ring.turn(i + 1)));
        double own = sureTurn(i);
        return own > SHARP
                || (own > SLIGHT && (standsOut(i, -1, own) || standsOut(i, 1, own)))
                || Math.min(own, least) > COARSE;
    }

    /** Beside a corner the turns are small and level. One small turn alone is an inflection, unless it is none at all. */
    private boolean standsOut(int i, int way, double own) {
        boolean flat = ring.offset(i + way, i, i + 2 * way) <= ring.straightness();
        return own > 6 * Math.abs(ring.turn(i + way))
                && (flat || own > 7 * Math.abs(ring.turn(i + 2 * way) - ring.turn(i + way)));
    }
}
