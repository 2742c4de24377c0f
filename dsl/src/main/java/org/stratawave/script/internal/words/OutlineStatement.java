package org.stratawave.script.internal.words;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.outline.Outline;
import org.stratawave.script.internal.outline.OutlineReader;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.BodyOrigin;
import org.stratawave.value.Point;

/** The outline statement. */
public final class OutlineStatement {
    /** So many corners are more often noise than meant, and each costs some hundred nodes. */
    private static final int MANY_CORNERS = 50;

    /** A curve that leaves the chords by this share of its size is mostly a guess. A circle of nine points does not. */
    private static final double WIDE_STRAY = 0.025;

    private static final double CLEAR_TURN = Math.toRadians(5);

    private final Session session;
    private final String corners;
    private final double distance;

    /** Whether the script asked for a fit, also of polygons. */
    private final boolean fitAsked;

    private OutlineStatement(Session session, Options options) {
        this.session = session;
        corners = options.choice("corners", "auto", List.of("auto", "all", "none"));
        distance = corners.equals("all") ? 0 : options.number("fit", 0);
        fitAsked = !corners.equals("all") && (options.has("corners") || options.has("fit"));
    }

    /** From a file or a list of points. It gives a shape, or a list if the file holds several. */
    public static Object outline(Session session, Object from, Options options) {
        boolean listed = Values.isList(from) && !(from instanceof Path);
        SourceFile source = new SourceFile(listed ? "the outline" : from.toString(), session::warn);
        List<Double> units = new ArrayList<>();
        List<Outline> all = listed
                ? List.of(Outline.samples(0, Values.points(from, "the outline's points")))
                : OutlineReader.read(
                        new ScriptFiles(session).read(source.name()), source.name(), session::warn, units::add);
        int part = options.whole("part", 1, all.size(), 0);
        String holes = options.choice("holes", "keep", List.of("keep", "fill", "refuse"));
        boolean fill = holes.equals("fill");
        OutlineStatement maker = new OutlineStatement(session, options);
        options.finish("an outline whose points are all corners");
        List<Shape> shapes = new ArrayList<>();
        for (int k = 1; k <= all.size(); k++) {
            Outline outline = all.get(k - 1);
            boolean inner = fill ? outline.depth() > 0 : outline.depth() % 2 == 1;
            if (part == 0 ? inner : k != part) {
                continue;
            } else if (!outline.holes().isEmpty() && holes.equals("refuse")) {
                throw source.error(
                        outline.line(),
                        (all.size() > 1 ? "part " + k + " of " + all.size() : "the outline")
                                + " has a hole, or another outline inside it: give holes: 'fill' to take it as solid"
                                + (all.size() > 1 ? ", or choose another with part:" : ""));
            }
            String name = source.name() + (all.size() > 1 ? ", part " + k : "");
            shapes.add(maker.withHoles(maker.shape(outline, name), fill ? List.of() : outline.holes(), name));
        }
        units.forEach(metres -> shapes.forEach(
                shape -> session.host.origins.noteDrawing(shape, new BodyOrigin.DrawnUnit(source.name(), metres))));
        return shapes.size() == 1 ? shapes.get(0) : List.copyOf(shapes);
    }

    private Shape withHoles(Shape solid, List<Outline> holes, String name) {
        Shape shape = solid;
        for (int k = 0; k < holes.size(); k++) {
            String holeName = name + ", hole " + (k + 1);
            Shape hole = shape(holes.get(k), holeName);
            try {
                shape = shape.withHole(hole);
            } catch (IllegalArgumentException fault) {
                throw new IllegalArgumentException(
                        holeName + ": " + fault.getMessage() + ". Give holes: 'fill' to take the outline as solid",
                        fault);
            }
        }
        return shape;
    }

    private Shape shape(Outline outline, String name) {
        boolean exact = outline.kind() == Outline.OutlineKind.CURVES;
        boolean straight = corners.equals("all") || (outline.kind() == Outline.OutlineKind.POLYGON && !fitAsked);
        List<Point> points = outline.points();
        Shape shape;
        try {
            if (exact) {
                shape = outline.exactShape();
            } else if (straight) {
                shape = Shape.polygon(corners.equals("all") ? withoutRepeats(points) : turning(withoutRepeats(points)));
            } else {
                shape = corners.equals("none")
                        ? Shape.smoothOutline(points, distance)
                        : Shape.outline(points, distance);
            }
        } catch (IllegalArgumentException fault) {
            throw new IllegalArgumentException(name + ": " + fault.getMessage(), fault);
        }
        if (exact) {
            reportCurves(shape, points.size(), name);
        } else {
            reportFit(shape, points, straight, name);
        }
        return shape;
    }

    private static List<Point> withoutRepeats(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (Point z : points) {
            if (kept.isEmpty() || z.minus(kept.get(kept.size() - 1)).length() != 0) {
                kept.add(z);
            }
        }
        if (kept.size() > 1 && kept.get(0).minus(kept.get(kept.size() - 1)).length() == 0) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }

    /** Without the points that a straight side only passes through. */
    private static List<Point> turning(List<Point> points) {
        List<Point> kept = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Point z = points.get(k), out = points.get((k + 1) % points.size()).minus(z);
            Point in = z.minus(points.get((k + points.size() - 1) % points.size()));
            if (!(Math.abs(in.x() * out.y() - in.y() * out.x()) <= 1e-12 * in.dot(out))) {
                kept.add(z);
            }
        }
        return kept;
    }

    private void reportCurves(Shape shape, int pieces, String name) {
        String gaps = shape.getFitError() > 1e-10 * size(shape)
                ? format(", gaps of up to %.1e closed", shape.getFitError())
                : "";
        session.outlines.add(
                format(
                        "%s: %d exact pieces, %d corners%s",
                        name, pieces, shape.getCorners().size(), gaps),
                shape);
        if (fitAsked || corners.equals("all")) {
            session.warn(name + ": its curves are exact, so fit: and corners: were not used");
        }
    }

    private void reportFit(Shape shape, List<Point> points, boolean straight, String name) {
        int count = shape.getCorners().size();
        session.outlines.add(
                format("%s: %d points, %d corners, ", name, points.size(), count)
                        + (straight
                                ? "straight sides"
                                : format(
                                        "fitting error %.1e, strays %.1e between the points",
                                        shape.getFitError(), shape.getStray())),
                shape);
        if (distance > 0 && shape.getFitError() > distance) {
            session.warn(name + ": the fit could not come within " + distance + " of every point");
        }
        if (corners.equals("none") && count > 0) {
            session.warn(name + ": " + count + " corners were kept, where a smooth curve would cross itself");
        } else if (count >= MANY_CORNERS && !corners.equals("all")) {
            session.warn(name + ": " + count + " corners will be slow to solve. If the points are noisy, or samples of"
                    + " a curve, give "
                    + (distance > 0 ? "a larger fit:" : "fit: the distance that the curve may keep from them")
                    + "; if the corners are meant, give corners: 'all'");
        } else if (!straight && distance == 0 && count > 0 && zigzags(points) >= MANY_CORNERS) {
            session.warn(
                    name + ": the points look noisy, which makes corners and is slow to solve: give fit: the distance"
                            + " that the curve may keep from them");
        }
        if (shape.getStray() > Math.max(WIDE_STRAY * size(shape), 2 * distance) && !fitAsked) {
            session.warn(format(
                    "%s: the curve strays %.2g from the straight lines between the points. Give corners: 'all' for a"
                            + " polygon, or corners: 'auto' to accept it",
                    name, shape.getStray()));
        }
    }

    /** How often a clear turn is followed by one the other way. */
    private static long zigzags(List<Point> points) {
        double[] turns = new double[points.size() - 2];
        Arrays.setAll(turns, k -> {
            Point in = points.get(k + 1).minus(points.get(k)),
                    out = points.get(k + 2).minus(points.get(k + 1));
            double turn = Math.atan2(in.x() * out.y() - in.y() * out.x(), in.dot(out));
            return Math.abs(turn) > CLEAR_TURN ? turn : 0;
        });
        return IntStream.range(1, turns.length)
                .filter(k -> turns[k - 1] * turns[k] < 0)
                .count();
    }

    private static double size(Shape shape) {
        return Viewport.around(shape.getPolyline()).diagonal();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
