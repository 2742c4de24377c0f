package org.stratawave.script.internal.setup;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Point;

/** The statements obstacle and cavity. */
public final class BodyStatements {
    private BodyStatements() {}

    public static Setup obstacle(Setup setup, @Nullable Object given, Options options, Origins origins) {
        return place(setup, given, options, false, origins);
    }

    public static Setup cavity(Setup setup, @Nullable Object given, Options options, Origins origins) {
        return place(setup, given, options, true, origins);
    }

    /** Adds a shape, or a list of them: scaled, then turned, then moved. */
    private static Setup place(Setup setup, @Nullable Object given, Options options, boolean cavity, Origins origins) {
        BodyMaterials materials = BodyMaterials.of(options.has("boundary") ? options.get("boundary") : Boundary.soft());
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
            result = result.body(new Setup.Placed(shape, materials, cavity, origins.of((Shape) item, options)));
        }
        return result;
    }
}
