package org.stratawave.internal.geometry.fit;

import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.value.Point;

/**
 * A curve through an outline's points that keeps their shape: a cubic Bézier curve on each span, which depends only on
 * the points nearby and so cannot ring. It is close to exact on circles and parabolas. Its curvature jumps at every
 * point, which would make it costly to solve on, so it serves to check a spline and to lead it.
 */
record ShapePreservingCurve(Point start, Point first, Point second, Point end) {
    static ShapePreservingCurve of(OutlinePoints ring, OutlineCuts cuts, int span) {
        Point start = ring.at(span), end = ring.at(span + 1), chord = ring.chord(span);
        double leaving = cuts.isCorner(span) ? 0 : PlaneVectors.angle(tangent(ring, cuts, span), chord);
        double arriving = cuts.isCorner(span + 1) ? 0 : PlaneVectors.angle(chord, tangent(ring, cuts, span + 1));
        // Nothing is known of the tangent at a corner, so the span is taken for a circular arc.
        double alpha = cuts.isCorner(span) ? atCorner(arriving, ring.turn(span)) : leaving;
        double beta = cuts.isCorner(span + 1) ? atCorner(leaving, ring.turn(span + 1)) : arriving;
        return new ShapePreservingCurve(
                start,
                start.plus(PlaneVectors.turned(chord, -alpha).times(handle(Math.abs(alpha), Math.abs(beta)))),
                end.minus(PlaneVectors.turned(chord, beta).times(handle(Math.abs(beta), Math.abs(alpha)))),
                end);
    }

    /** At a thin tip, each side may lean into a third of the angle between the chords, so that the two do not cross. */
    private static double atCorner(double angle, double turn) {
        return angle * turn < 0
                ? Math.copySign(Math.min(Math.abs(angle), (Math.PI - Math.abs(turn)) / 3), angle)
                : angle;
    }

    /** The distance to a control point, in chords, from the angles that the chord makes with the tangents. */
    private static double handle(double own, double other) {
        double sum = Math.min(own + other, 0.75 * Math.PI), weight = Math.cos(sum / 2);
        double toApex = sum < 1e-9 ? 0.5 : Math.sin(Math.min(other, Math.PI / 2)) / Math.sin(sum);
        // Beside an inflection the tangents meet close to one end, but the curve does not bend so abruptly.
        double least = Math.max(0.25 * Math.pow(Math.cos(Math.min(own, Math.PI / 2)), 2), 1e-3);
        return Math.max(least, 4 * weight / (3 * (1 + weight)) * toApex);
    }

    /** The direction at a point that is no corner. It lies between those of the two chords. */
    private static Point tangent(OutlinePoints ring, OutlineCuts cuts, int i) {
        if (cuts.isStraight(i - 1) || cuts.isStraight(i)) {
            return cuts.direction(cuts.isStraight(i) ? i : i - 1);
        }
        double own = ring.curvature(i);
        // The turn at a corner, or at the end of a side, says nothing of this curve.
        boolean first = cuts.isCorner(i - 1) || cuts.isStraight(i - 2),
                last = cuts.isCorner(i + 1) || cuts.isStraight(i + 1);
        double before = first ? own : ring.curvature(i - 1);
        double after = last ? own : ring.curvature(i + 1);
        Point in = ring.chord(i - 1);
        if (own * before > 0 && own * after > 0 && !first && !last) {
            Point conic = conicTangent(ring.at(i - 2), ring.at(i - 1), ring.at(i), ring.at(i + 1), ring.at(i + 2));
            if (conic.length() > 0) {
                return conic;
            }
        }
        // Each span takes a share of the turn that grows with its length, and with the curvature at its far end.
        double early = ring.length(i - 1) * Math.sqrt(Math.abs(before));
        double late = ring.length(i) * Math.sqrt(Math.abs(after));
        return PlaneVectors.turned(in, ring.turn(i) * (early + late > 0 ? early / (early + late) : 0.5));
    }

    /** The direction, at the middle one, of the conic through five corners of a convex polygon. */
    static Point conicTangent(Point a, Point b, Point middle, Point d, Point e) {
        double in = area(middle, d, e) * (area(b, a, e) / area(middle, b, e));
        double out = area(b, a, middle) * (area(d, a, e) / area(d, a, middle));
        Point direction = middle.minus(b).times(in).plus(d.minus(middle).times(out));
        return direction.times(1 / direction.length());
    }

    private static double area(Point a, Point b, Point c) {
        return Math.abs(PlaneVectors.cross(b.minus(a), c.minus(a)));
    }

    Point at(double t) {
        double s = 1 - t;
        return start.plus(first.minus(start).times(3 * s * s * t))
                .plus(second.minus(start).times(3 * s * t * t))
                .plus(end.minus(start).times(t * t * t));
    }

    /** About how far it is from its chord. */
    double height() {
        return 0.375 * (PlaneVectors.distance(first, start, end) + PlaneVectors.distance(second, start, end));
    }

    Path path() {
        return ChebyshevPath.through(this::at, 4).truncated(3, end);
    }
}
