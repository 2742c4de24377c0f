package org.stratawave.script.internal.outline;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.Shape;
import org.stratawave.value.Point;

/** A smooth piece of a drawing, as an exact formula for t from 0 to 1. */
public record Stroke(Form form, DoubleFunction<Point> curve) {
    /** Ends this close, as a share of the size, were meant to meet. Drawings often keep only five digits. */
    static final double GAP = 1e-4;

    /** Where a curve starts from rest, so much of t is left out. That moves the end by some 10⁻¹² of its length. */
    private static final double REST = 1e-6;

    private static final int SAMPLES = 16;

    enum Form {
        STRAIGHT,
        CURVED,
        /** A whole ellipse. */
        ROUND
    }

    static Stroke line(Point from, Point to) {
        return new Stroke(
                Form.STRAIGHT, t -> t == 1 ? to : from.plus(to.minus(from).times(t)));
    }

    /** The points centre + u·cos θ + v·sin θ, as θ goes from a start by a sweep. */
    static Stroke arc(Point centre, Point u, Point v, double start, double sweep) {
        return new Stroke(
                Math.abs(sweep) == 2 * Math.PI ? Form.ROUND : Form.CURVED,
                t -> centre.plus(u.times(Math.cos(start + t * sweep))).plus(v.times(Math.sin(start + t * sweep))));
    }

    static Stroke ellipse(Point centre, double alongX, double alongY) {
        return arc(centre, new Point(alongX, 0), new Point(0, alongY), 0, 2 * Math.PI);
    }

    /** The circular arc between two points that turns left by an angle. It needs no centre, which may be far away. */
    static Stroke turning(Point from, Point to, double angle) {
        Point chord = to.minus(from), left = new Point(-chord.y(), chord.x());
        return Math.abs(angle) < 1e-12
                ? line(from, to)
                : new Stroke(Form.CURVED, t -> {
                    double length = Math.sin(t * angle / 2) / Math.sin(angle / 2), turn = (t - 1) * angle / 2;
                    return from.plus(chord.times(length * Math.cos(turn))).plus(left.times(length * Math.sin(turn)));
                });
    }

    static Stroke bezier(Point... controls) {
        return curve(t -> {
            Point[] z = controls.clone();
            for (int count = z.length - 1; count > 0; count--) {
                for (int k = 0; k < count; k++) {
                    z[k] = z[k].times(1 - t).plus(z[k + 1].times(t));
                }
            }
            return z[0];
        });
    }

    /** Programs write straight sides as curves too. */
    static Stroke curve(DoubleFunction<Point> curve) {
        Stroke stroke = new Stroke(Form.CURVED, curve);
        Point start = stroke.start(), chord = stroke.end().minus(start), left = new Point(-chord.y(), chord.x());
        double square = chord.dot(chord);
        boolean straight = stroke.reach() <= (1 + 1e-9) * chord.length() + 1e-14 * start.length()
                && stroke.samples().stream()
                        .allMatch(z -> Math.abs(z.minus(start).dot(left)) <= 1e-12 * square);
        return straight ? line(start, stroke.end()) : stroke;
    }

    Point start() {
        return curve.apply(0);
    }

    Point end() {
        return curve.apply(1);
    }

    /** Enough points to tell what is inside what. The end is not among them. */
    List<Point> samples() {
        return IntStream.range(0, form == Form.STRAIGHT ? 1 : form == Form.ROUND ? 4 * SAMPLES : SAMPLES)
                .mapToObj(k -> curve.apply((double) k / (form == Form.ROUND ? 4 * SAMPLES : SAMPLES)))
                .toList();
    }

    /** How far it gets from its start. */
    double reach() {
        Point start = start();
        return samples().stream()
                .mapToDouble(z -> z.minus(start).length())
                .reduce(end().minus(start).length(), Math::max);
    }

    Stroke reversed() {
        return new Stroke(form, t -> curve.apply(1 - t));
    }

    Stroke mapped(AffineTransform map) {
        double[] m = new double[6];
        map.getMatrix(m);
        return new Stroke(form, t -> {
            Point z = curve.apply(t);
            return new Point(m[0] * z.x() + m[2] * z.y() + m[4], m[1] * z.x() + m[3] * z.y() + m[5]);
        });
    }

    /** The diagonal of the box round some strokes. */
    static double size(List<Stroke> strokes) {
        Envelope box = new Envelope();
        for (Stroke stroke : strokes) {
            stroke.samples().forEach(z -> box.expandToInclude(z.x(), z.y()));
            box.expandToInclude(stroke.end().x(), stroke.end().y());
        }
        return box.getDiameter();
    }

    /** The shape of strokes that close on themselves, to within gaps that {@link Drawing} has allowed. */
    static Shape shape(List<Stroke> strokes) {
        if (strokes.get(0).form == Form.ROUND) {
            return Shape.curve(t -> strokes.get(0).curve.apply(t / (2 * Math.PI)));
        }
        List<Shape> pieces = new ArrayList<>();
        strokes.forEach(stroke -> stroke.addTo(pieces));
        return Shape.join(pieces, 3 * GAP * size(strokes));
    }

    private void addTo(List<Shape> pieces) {
        if (form == Form.STRAIGHT) {
            pieces.add(Shape.screen(start(), end()));
            return;
        }
        // A control point on an end gives the curve no direction there.
        double reach = reach(), still = 1e-3 * REST * reach;
        double from = curve.apply(REST).minus(start()).length() < still ? REST : 0;
        double to = curve.apply(1 - REST).minus(end()).length() < still ? 1 - REST : 1;
        if (end().minus(start()).length() < reach / 10) {
            pieces.add(Shape.arc(from, 0.5, curve));
            from = 0.5;
        }
        pieces.add(Shape.arc(from, to, curve));
    }
}
