package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.value.Point;

/**
 * Finds the straight sides of an outline, which a spline would bend.
 *
 * <p>Let the outline turn by τ at the end of a side, and let the first chord of the curve beyond leave that curve's
 * tangent by δ, judged from its next turn. Where the side is a tangent, τ = δ. If instead the side were a chord of the
 * same curve, r times as long as the first, then τ = (1 + r)δ.
 */
final class StraightSides {
    /** Flattened ellipses and Bézier curves miss τ = δ by up to this share. */
    private static final double NEARLY = 0.35;

    /** Circular arcs, with rounded coordinates, miss it by less than this share. */
    private static final double EXACTLY = 0.03;

    /** Below this δ, a match may be an accident of rounding. */
    private static final double VISIBLE = Math.toRadians(1);

    /** A few points in a line are a side only if the outline leaves it by this. Traced curves have many that are not. */
    private static final double PLAIN = Math.toRadians(5);

    /** A span so many times as long as both its neighbours is seldom a sample of the same curve. */
    private static final double LONG = 3;

    /** One so many times as long as three spans on each side comes once in three thousand random samples. */
    private static final double VERY_LONG = 8;

    /** A side between two points, and whether the outline goes on from each end with no corner. */
    record StraightSide(int from, int to, boolean smoothStart, boolean smoothEnd) {}

    private final OutlinePoints ring;
    private final CornerDetection corners;
    private final boolean[] corner;

    StraightSides(OutlinePoints ring, CornerDetection corners, boolean[] corner) {
        this.ring = ring;
        this.corners = corners;
        this.corner = corner.clone();
    }

    List<StraightSide> find() {
        List<StraightSide> sides = new ArrayList<>();
        for (int from = 0; ring.count >= CornerDetection.FEW && from < ring.count; from++) {
            if (isFlat(from)) {
                continue;
            }
            int to = from + 1;
            while (isFlat(to)) {
                to++;
            }
            if (to > from + 1 && isLine(from, to)) {
                sides.add(side(from, to));
            } else {
                IntStream.range(from, to).filter(this::isSide).forEach(span -> sides.add(side(span, span + 1)));
            }
        }
        return sides;
    }

    private StraightSide side(int from, int to) {
        return new StraightSide(from, to, new SideEnd(from, to).isSmooth(), new SideEnd(to, from).isSmooth());
    }

    private boolean isFlat(int i) {
        // Beside a long span, a short one is close to the line even if it turns away.
        double shorter = Math.min(ring.length(i - 1), ring.length(i));
        return !corner[ring.index(i)] && Math.abs(ring.turn(i)) * shorter <= 2 * ring.straightness();
    }

    /** Whether points in a line are a side. Three may be so at an inflection, and more where a curve is very flat. */
    private boolean isLine(int from, int to) {
        SideEnd start = new SideEnd(from, to), end = new SideEnd(to, from);
        boolean major = to - from > 5 && start.length > ring.size / 10;
        return ring.isStraight(from, to, ring.straightness())
                && start.leavesClearly(major)
                && end.leavesClearly(major)
                && (to - from > 2
                        || (start.allowsSide() && end.allowsSide() && Math.max(start.ratio, end.ratio) > LONG));
    }

    private boolean isSide(int span) {
        SideEnd start = new SideEnd(span, span + 1), end = new SideEnd(span + 1, span);
        return (start.allowsSide() && end.allowsSide()) || start.provesSide() || end.provesSide();
    }

    /** One end of what may be a side, and the curve beyond it. */
    private final class SideEnd {
        private final int at;
        private final int other;
        private final int direction;
        private final double length;
        private final double ratio;
        private final double tau;
        private final double delta;

        /** How much of an angle noise could explain. */
        private final double slack;

        SideEnd(int at, int other) {
            this.at = at;
            this.other = other;
            direction = Integer.signum(at - other);
            Point side = ring.at(at).minus(ring.at(other));
            length = side.length();
            ratio = length / beyond(0);
            tau = direction * PlaneVectors.angle(side, ring.at(at + direction).minus(ring.at(at)));
            delta = ring.turn(at + direction) * beyond(0) / (beyond(0) + beyond(1));
            slack = 6 * corners.noise / beyond(0);
        }

        private double beyond(int spans) {
            return ring.length(direction > 0 ? at + spans : at - 1 - spans);
        }

        private double miss() {
            return Math.abs(tau - delta);
        }

        /** A curve that starts between two points turns less at the first, so τ may be as small as zero. */
        private boolean isTangent() {
            return tau * delta >= 0 && Math.abs(tau) <= (1 + NEARLY) * Math.abs(delta);
        }

        private boolean isExactTangent() {
            return Math.abs(delta) > VISIBLE && miss() <= EXACTLY * Math.abs(delta);
        }

        /** A flat curve drifts from a line by some ten times the straightness in two points. */
        boolean leavesClearly(boolean major) {
            Point side = ring.at(at).minus(ring.at(other));
            double away = PlaneVectors.cross(side, ring.at(at + 2 * direction).minus(ring.at(at))) / length;
            boolean bends = major || Math.abs(away) > PLAIN * (beyond(0) + beyond(1));
            return corner[ring.index(at)] || (bends && Math.abs(away) > 30 * ring.straightness());
        }

        boolean allowsSide() {
            boolean lessThanChord = Math.abs(tau) + slack < 0.5 * (1 + ratio) * Math.abs(delta);
            boolean kinked = miss() - slack > CornerDetection.SLIGHT && !TightBends.includes(ring, at);
            return corner[ring.index(at)]
                    || (ratio > 0.2 && isExactTangent())
                    || (ratio > LONG / 2 && miss() + slack < NEARLY * Math.abs(delta))
                    || (ratio > LONG && (lessThanChord || kinked))
                    || IntStream.range(0, 3).allMatch(k -> length > VERY_LONG * beyond(k));
        }

        /** A long tangent to an evenly divided arc is no accident, whatever lies at its other end. */
        boolean provesSide() {
            return ratio > LONG / 2
                    && isExactTangent()
                    && Math.abs(beyond(1) / beyond(0) - 1) < EXACTLY
                    && Math.abs(beyond(2) / beyond(0) - 1) < EXACTLY;
        }

        boolean isSmooth() {
            if (slack > CornerDetection.SLIGHT) {
                int far = corners.arms.reach(at, direction);
                return !corners.arms.isSharp(at, other, far);
            }
            boolean nextIsCorner = corner[ring.index(at + direction)] && !isExactTangent();
            boolean gentle = miss() - slack < Math.min(CornerDetection.SLIGHT, 2 * Math.abs(delta) + PLAIN / 2);
            return !nextIsCorner && Math.abs(tau) < Math.PI / 4 && (isTangent() || gentle);
        }
    }
}
