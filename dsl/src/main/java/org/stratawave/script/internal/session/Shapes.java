package org.stratawave.script.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Shape;
import org.stratawave.script.internal.file.OutlineReader;
import org.stratawave.value.Point;

/** The statements that read and place shapes. */
public final class Shapes {
    private Shapes() {}

    /** Adds a shape, or a list of them: scaled, then turned, then moved. */
    public static Setup place(Setup setup, @Nullable Object given, Options options, boolean cavity) {
        Object boundary = options.has("boundary") ? options.get("boundary") : Boundary.soft();
        if (!(boundary instanceof Boundary || boundary instanceof Material)) {
            throw Values.mistake("boundary", "soft, hard, impedance(…) or penetrable(…)", boundary);
        }
        List<?> shapes = given instanceof List<?> list ? list : Collections.singletonList(given);
        if (shapes.isEmpty() || !shapes.stream().allMatch(Shape.class::isInstance)) {
            throw Values.mistake(
                    "what follows " + (cavity ? "cavity" : "obstacle"),
                    "a shape, such as circle(2) or < polar 9+2*sin(5*t) >",
                    given);
        } else if (cavity && shapes.size() > 1) {
            throw new IllegalArgumentException(
                    "a cavity is one shape, but there are " + shapes.size() + ": choose one with part:");
        }
        Setup result = setup;
        for (Object item : shapes) {
            Shape shape = (Shape) item;
            shape = options.has("scale") ? shape.scale(options.number("scale")) : shape;
            shape = options.has("rotate") ? shape.rotate(options.number("rotate")) : shape;
            if (options.has("at")) {
                Point at = Values.point(options.get("at"), "at");
                shape = shape.translate(at.x(), at.y());
            }
            result = result.body(new Setup.Placed(shape, boundary, cavity));
        }
        return result;
    }

    /** From a file or a list of points. It gives a shape, or a list if the file holds several. */
    public static Object outline(Session session, Object from, Options options) {
        String name = Values.isList(from) && !(from instanceof Path) ? "the outline" : from.toString();
        List<List<Point>> outlines = name.equals("the outline")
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
