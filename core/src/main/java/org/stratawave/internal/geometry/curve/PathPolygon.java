package org.stratawave.internal.geometry.curve;

import org.locationtech.jts.geom.Envelope;
import org.stratawave.value.Point;

/** The polygon through a path's steps, which is refined wherever a point is too near for it to stand for the curve. */
public final class PathPolygon {
    /** Enough to take any step down to rounding. */
    private static final int HALVINGS = 50;

    private final Path path;
    private final double[] xs;
    private final double[] ys;
    private final Envelope bounds = new Envelope();

    /** The ends are those that it shares exactly with its neighbours. */
    public PathPolygon(Path path, Point start, Point end) {
        this.path = path;
        int steps = path.steps();
        xs = new double[steps + 1];
        ys = new double[steps + 1];
        double longest = 0;
        for (int j = 0; j <= steps; j++) {
            Point point = j == 0 ? start : j == steps ? end : path.at((double) j / steps);
            xs[j] = point.x();
            ys[j] = point.y();
            bounds.expandToInclude(xs[j], ys[j]);
            longest = j == 0 ? 0 : Math.max(longest, Math.abs(xs[j] - xs[j - 1]) + Math.abs(ys[j] - ys[j - 1]));
        }
        bounds.expandBy(steps == 1 ? 0 : Path.SAG * longest);
    }

    /** They hold the whole curve. */
    public Envelope bounds() {
        return bounds;
    }

    /** The area that the line from some point to the polygon sweeps, anticlockwise. */
    public double areaAbout(Point centre) {
        double twice = 0;
        for (int j = 1; j < xs.length; j++) {
            twice += (xs[j - 1] - centre.x()) * (ys[j] - centre.y()) - (xs[j] - centre.x()) * (ys[j - 1] - centre.y());
        }
        return twice / 2;
    }

    /** How often the curve crosses the level ray to the right of a point upwards, less how often downwards. */
    public int crossings(Point z) {
        if (z.y() < bounds.getMinY() || z.y() > bounds.getMaxY() || z.x() > bounds.getMaxX()) {
            return 0;
        }
        int steps = xs.length - 1, sum = 0;
        for (int j = 0; j < steps; j++) {
            sum += crossings(
                    z,
                    new Point(xs[j], ys[j]),
                    new Point(xs[j + 1], ys[j + 1]),
                    (double) j / steps,
                    1.0 / steps,
                    steps == 1 ? 0 : HALVINGS);
        }
        return sum;
    }

    private int crossings(Point z, Point from, Point to, double t, double step, int halvings) {
        Point chord = to.minus(from), offset = z.minus(from);
        if (halvings > 0 && offset.dot(offset) < 2 * chord.dot(chord)) {
            Point middle = path.at(t + step / 2);
            return crossings(z, from, middle, t, step / 2, halvings - 1)
                    + crossings(z, middle, to, t + step / 2, step / 2, halvings - 1);
        }
        if ((from.y() <= z.y()) == (to.y() <= z.y())) {
            return 0;
        }
        return offset.x() < chord.x() * (offset.y() / chord.y()) ? (int) Math.signum(chord.y()) : 0;
    }
}
