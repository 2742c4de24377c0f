package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.value.Point;

/**
 * Finds corners among points so close together that noise hides the turn from one to the next.
 *
 * <p>An arm runs from a point for as far as the outline is straight, to within a width w. On a smooth curve an arm of
 * length ℓ leaves the tangent by about 4w/ℓ, whatever the curvature. Arms that meet at a greater angle show a corner.
 */
final class NoisyCorners {
    /** The 4 above, with room for noise that hides some of the bend. */
    private static final double SMOOTH_TURN = 7;

    /** A bend shows at any few points along an arm, so a long one is tested at no more than these. */
    private static final int PROBES = 24;

    private final OutlinePoints ring;
    private final double width;

    NoisyCorners(OutlinePoints ring, double noise) {
        this.ring = ring;
        // Both the point and the arm's ends are off by the noise, and rounding acts along two axes.
        width = 2.5 * noise;
    }

    /** Of the few points about each corner that pass the test, the one that sticks out most. */
    List<Integer> corners() {
        List<Integer> corners = new ArrayList<>();
        boolean[] sharp = new boolean[ring.count];
        for (int i = 0; width > 0 && i < ring.count; i++) {
            int back = reach(i, -1), on = reach(i, 1);
            sharp[i] = isSharp(i, back, on) && isSampled(back, i) && isSampled(i, on);
        }
        for (int i = 0; i < ring.count; i++) {
            if (sharp[i] && sticksOutMost(i, sharp)) {
                corners.add(i);
            }
        }
        return corners;
    }

    private boolean sticksOutMost(int i, boolean[] sharp) {
        int back = reach(i, -1), on = reach(i, 1);
        Point in = ring.at(i).minus(ring.at(back)), out = ring.at(on).minus(ring.at(i));
        Point outwards = in.times(1 / in.length()).minus(out.times(1 / out.length()));
        // A third of each arm stops well short of the next corner.
        return IntStream.rangeClosed(i - (i - back) / 3, i + (on - i) / 3)
                        .filter(j -> sharp[ring.index(j)])
                        .boxed()
                        .max(Comparator.comparingDouble(
                                j -> ring.at(j).minus(ring.at(i)).dot(outwards)))
                        .orElse(i)
                == i;
    }

    /** Whether the straight lines from a point to two others meet at more of an angle than a smooth curve allows. */
    boolean isSharp(int i, int back, int on) {
        Point in = ring.at(i).minus(ring.at(back)), out = ring.at(on).minus(ring.at(i));
        double smooth = SMOOTH_TURN * width * (1 / in.length() + 1 / out.length());
        return Math.abs(PlaneVectors.angle(in, out)) > Math.max(CornerDetection.SLIGHT, smooth);
    }

    /** An arm that is mostly one span is straight only for want of points. */
    private boolean isSampled(int from, int to) {
        double length = ring.at(to).minus(ring.at(from)).length();
        return IntStream.range(from, to).allMatch(span -> ring.length(span) < 0.4 * length);
    }

    /** The point at which the arm ends, in the direction 1 or −1. */
    int reach(int i, int direction) {
        int good = 1, bad = 2;
        while (bad < ring.count && isStraight(i, direction * bad)) {
            good = bad;
            bad *= 2;
        }
        bad = Math.min(bad, ring.count);
        while (bad - good > 1) {
            int middle = (good + bad) / 2;
            if (isStraight(i, direction * middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return i + direction * good;
    }

    private boolean isStraight(int i, int steps) {
        int probes = Math.min(PROBES, Math.abs(steps));
        for (int k = 1; k < probes; k++) {
            if (ring.offset(i + steps * k / probes, i, i + steps) > width) {
                return false;
            }
        }
        return true;
    }
}
