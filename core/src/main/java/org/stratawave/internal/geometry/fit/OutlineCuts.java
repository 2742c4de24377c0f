package org.stratawave.internal.geometry.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.value.Point;

/** Where an outline is cut into paths, and which of its spans are straight. */
final class OutlineCuts {
    /** Beyond a tangent side, equal turns of up to this are an arc: three chords to half a circle. */
    private static final double WIDEST_STEP = Math.toRadians(61);

    private final OutlinePoints ring;
    private final boolean[] corner;

    /** Where two paths meet with one tangent. */
    private final boolean[] joint;

    /** For each span of a straight side, that side. */
    private final StraightSides.@Nullable StraightSide[] sides;

    /** One smooth curve. */
    OutlineCuts(OutlinePoints ring) {
        this.ring = ring;
        corner = new boolean[ring.count];
        joint = new boolean[ring.count];
        sides = new StraightSides.StraightSide[ring.count];
    }

    /** With the corners and straight sides that the points show. If corners are not wanted, only tangent sides count. */
    static OutlineCuts of(OutlinePoints ring, CornerDetection corners, boolean withCorners) {
        OutlineCuts cuts = new OutlineCuts(ring);
        boolean[] found = corners.find();
        List<StraightSides.StraightSide> sides = new StraightSides(ring, corners, found)
                .find().stream()
                        .filter(side -> withCorners || (side.smoothStart() && side.smoothEnd()))
                        .toList();
        if (withCorners) {
            System.arraycopy(found, 0, cuts.corner, 0, ring.count);
        }
        sides.forEach(cuts::freeArcs);
        sides.forEach(side -> cuts.add(side, withCorners));
        return cuts;
    }

    /** The points of a coarse arc look like corners, until a side is found to be its tangent. */
    private void freeArcs(StraightSides.StraightSide side) {
        if (side.smoothStart()) {
            freeArc(side.from(), -1);
        }
        if (side.smoothEnd()) {
            freeArc(side.to(), 1);
        }
    }

    private void freeArc(int start, int direction) {
        corner[ring.index(start)] = false;
        double step = ring.turn(start + direction);
        for (int i = start + direction;
                Math.abs(step) < WIDEST_STEP
                        && Math.abs(ring.turn(i) - step) < 0.1 * Math.abs(step)
                        && Math.abs(i - start) < ring.count;
                i += direction) {
            corner[ring.index(i)] = false;
        }
    }

    private void add(StraightSides.StraightSide side, boolean withCorners) {
        // Two sides that meet have different directions.
        boolean afterSide = isStraight(side.from() - 1), beforeSide = isStraight(side.to());
        if (withCorners || !(afterSide || beforeSide)) {
            IntStream.range(side.from(), side.to()).forEach(span -> sides[ring.index(span)] = side);
            cut(side.from(), !side.smoothStart() || afterSide);
            cut(side.to(), !side.smoothEnd() || beforeSide);
        }
    }

    private void cut(int i, boolean sharp) {
        corner[ring.index(i)] |= sharp;
        joint[ring.index(i)] = !corner[ring.index(i)];
    }

    /** Makes a span a path of its own. */
    void isolate(int span) {
        cut(span, false);
        cut(span + 1, false);
    }

    /** Makes a span the straight line between its points. */
    void straighten(int span) {
        sides[ring.index(span)] = new StraightSides.StraightSide(span, span + 1, false, false);
        cut(span, true);
        cut(span + 1, true);
    }

    boolean isCorner(int i) {
        return corner[ring.index(i)];
    }

    boolean isJoint(int i) {
        return joint[ring.index(i)];
    }

    boolean isStraight(int span) {
        return sides[ring.index(span)] != null;
    }

    /** The direction of a span, or of the whole side that it is part of. */
    Point direction(int span) {
        StraightSides.StraightSide side = sides[ring.index(span)];
        return side == null ? ring.chord(span) : ring.at(side.to()).minus(ring.at(side.from()));
    }

    /** Those at which it is cut, ascending. */
    int[] points() {
        return IntStream.range(0, ring.count).filter(i -> corner[i] || joint[i]).toArray();
    }
}
