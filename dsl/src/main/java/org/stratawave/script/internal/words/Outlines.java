package org.stratawave.script.internal.words;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.file.OutlineReader;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Point;

/** The outline statement. */
public final class Outlines {
    private Outlines() {}

    /** From a file or a list of points. It gives a shape, or a list if the file holds several. */
    public static Object outline(Session session, Object from, Options options) {
        boolean listed = Values.isList(from) && !(from instanceof Path);
        String name = listed ? "the outline" : from.toString();
        List<List<Point>> outlines = listed
                ? List.of(Values.points(from, "the outline's points"))
                : OutlineReader.read(session.read(name, OutlineReader.MOST_BYTES), name);
        if (options.has("part")) {
            outlines = List.of(outlines.get(options.whole("part", 1, outlines.size(), 1) - 1));
        }
        boolean straight =
                options.choice("corners", "auto", List.of("auto", "all")).equals("all");
        double distance = straight ? 0 : options.number("fit", 0);
        options.finish("an outline whose points are all corners");
        List<Shape> shapes = new ArrayList<>();
        for (List<Point> points : outlines) {
            Shape shape;
            try {
                shape = straight ? Shape.polygon(points) : Shape.outline(points, distance);
            } catch (IllegalArgumentException fault) {
                throw new IllegalArgumentException(name + ": " + fault.getMessage(), fault);
            }
            session.say(String.format(
                    Locale.ROOT,
                    "%s: %d points, %d corners, fitting error %.1e",
                    name,
                    points.size(),
                    shape.getCorners().size(),
                    shape.getFitError()));
            if (distance > 0 && shape.getFitError() > distance) {
                session.warn(name + ": the fit could not come within " + distance + " of every point");
            }
            shapes.add(shape);
        }
        return shapes.size() == 1 ? shapes.get(0) : List.copyOf(shapes);
    }
}
