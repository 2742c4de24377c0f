package org.stratawave.script.internal.outline;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.parser.DefaultPathHandler;
import org.apache.batik.parser.PathParser;
import org.stratawave.value.Point;

/** Turns SVG path data into strokes. */
final class SvgPath extends DefaultPathHandler {
    /** What one move starts, and whether it ends with Z. */
    record PathPart(List<Stroke> strokes, boolean closed) {}

    private final ExactNumbers numbers;
    private final List<PathPart> parts = new ArrayList<>();
    private List<Stroke> strokes = new ArrayList<>();
    private Point start = new Point(0, 0);
    private Point pen = start;

    /** The control points of the last stroke, if it was a Bézier curve. */
    private Point[] controls = {};

    private SvgPath(String data) {
        numbers = new ExactNumbers(data);
    }

    static List<PathPart> parse(String data) {
        SvgPath path = new SvgPath(data);
        PathParser parser = new PathParser() {
            @Override
            protected void doParse() throws IOException {
                reader = path.numbers;
                super.doParse();
            }

            @Override
            protected float parseFloat() throws IOException {
                float index = path.numbers.keep();
                super.parseFloat();
                return index;
            }
        };
        parser.setPathHandler(path);
        parser.parse(data);
        path.finish(false);
        return path.parts;
    }

    private void finish(boolean closed) {
        parts.add(new PathPart(strokes, closed));
        strokes = new ArrayList<>();
        controls = new Point[0];
    }

    private Point relative(float x, float y) {
        return pen.plus(numbers.point(x, y));
    }

    /** The first control point of a smooth curve of some degree. */
    private Point mirrored(int degree) {
        return controls.length == degree + 1 ? pen.times(2).minus(controls[degree - 1]) : pen;
    }

    private void moveTo(Point to) {
        finish(false);
        start = to;
        pen = to;
    }

    private void add(Stroke stroke, Point end) {
        strokes.add(stroke);
        pen = end;
        controls = new Point[0];
    }

    private void lineTo(Point to) {
        add(Stroke.line(pen, to), to);
    }

    private void curveTo(Point... points) {
        add(Stroke.bezier(points), points[points.length - 1]);
        controls = points;
    }

    /** The ellipse is taken to the unit circle, where the chord alone gives the angle. Radii that are too small grow. */
    private void arcTo(Point radii, double degrees, boolean large, boolean left, Point to) {
        double a = Math.abs(radii.x()), b = Math.abs(radii.y()), turn = Math.toRadians(degrees);
        Point chord = to.minus(pen), along = new Point(Math.cos(turn), Math.sin(turn));
        if (a == 0 || b == 0 || chord.length() == 0) {
            lineTo(to);
            return;
        }
        Point unit = new Point(chord.dot(along) / a, chord.dot(new Point(-along.y(), along.x())) / b);
        // The arcsine would turn the rounding of half an ellipse into an angle of 10⁻⁸.
        double small = unit.length() > 2 - 1e-13 ? Math.PI : 2 * Math.asin(unit.length() / 2);
        double angle = (large ? 2 * Math.PI - small : small) * (left ? 1 : -1);
        AffineTransform back =
                new AffineTransform(a * along.x(), a * along.y(), -b * along.y(), b * along.x(), pen.x(), pen.y());
        add(Stroke.turning(new Point(0, 0), unit, angle).mapped(back), to);
    }

    @Override
    public void closePath() {
        finish(true);
        pen = start;
    }

    @Override
    public void movetoAbs(float x, float y) {
        moveTo(numbers.point(x, y));
    }

    @Override
    public void linetoAbs(float x, float y) {
        lineTo(numbers.point(x, y));
    }

    @Override
    public void linetoHorizontalAbs(float x) {
        lineTo(new Point(numbers.get(x), pen.y()));
    }

    @Override
    public void linetoVerticalAbs(float y) {
        lineTo(new Point(pen.x(), numbers.get(y)));
    }

    @Override
    public void curvetoCubicAbs(float x1, float y1, float x2, float y2, float x, float y) {
        curveTo(pen, numbers.point(x1, y1), numbers.point(x2, y2), numbers.point(x, y));
    }

    @Override
    public void curvetoCubicSmoothAbs(float x2, float y2, float x, float y) {
        curveTo(pen, mirrored(3), numbers.point(x2, y2), numbers.point(x, y));
    }

    @Override
    public void curvetoQuadraticAbs(float x1, float y1, float x, float y) {
        curveTo(pen, numbers.point(x1, y1), numbers.point(x, y));
    }

    @Override
    public void curvetoQuadraticSmoothAbs(float x, float y) {
        curveTo(pen, mirrored(2), numbers.point(x, y));
    }

    @Override
    public void arcAbs(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        arcTo(numbers.point(rx, ry), numbers.get(degrees), large, sweep, numbers.point(x, y));
    }

    @Override
    public void movetoRel(float x, float y) {
        moveTo(relative(x, y));
    }

    @Override
    public void linetoRel(float x, float y) {
        lineTo(relative(x, y));
    }

    @Override
    public void linetoHorizontalRel(float x) {
        lineTo(new Point(pen.x() + numbers.get(x), pen.y()));
    }

    @Override
    public void linetoVerticalRel(float y) {
        lineTo(new Point(pen.x(), pen.y() + numbers.get(y)));
    }

    @Override
    public void curvetoCubicRel(float x1, float y1, float x2, float y2, float x, float y) {
        curveTo(pen, relative(x1, y1), relative(x2, y2), relative(x, y));
    }

    @Override
    public void curvetoCubicSmoothRel(float x2, float y2, float x, float y) {
        curveTo(pen, mirrored(3), relative(x2, y2), relative(x, y));
    }

    @Override
    public void curvetoQuadraticRel(float x1, float y1, float x, float y) {
        curveTo(pen, relative(x1, y1), relative(x, y));
    }

    @Override
    public void curvetoQuadraticSmoothRel(float x, float y) {
        curveTo(pen, mirrored(2), relative(x, y));
    }

    @Override
    public void arcRel(float rx, float ry, float degrees, boolean large, boolean sweep, float x, float y) {
        arcTo(numbers.point(rx, ry), numbers.get(degrees), large, sweep, relative(x, y));
    }
}
