package org.stratawave.script.internal.setup;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Point;

/** The statements obstacle and cavity. */
public final class BodyStatements {
    private BodyStatements() {}

    public static Setup obstacle(
            Setup setup, @Nullable Object given, Options options, Origins origins, GroundPlacements ground) {
        return place(
                setup,
                given,
                options,
                false,
                origins,
                shapes -> options.has("onGround") ? standing(shapes, setup, options, ground) : shapes);
    }

    public static Setup cavity(Setup setup, @Nullable Object given, Options options, Origins origins) {
        return place(setup, given, options, true, origins, UnaryOperator.identity());
    }

    public static Optional<String> name(Options options) {
        if (options.has("name") && !(options.get("name") instanceof CharSequence)) {
            throw Values.mistake("name", "text in quotes", options.get("name"));
        }
        return options.has("name") ? Optional.of(options.text("name", "")) : Optional.empty();
    }

    /** The statement remove. */
    public static Setup remove(Setup setup, @Nullable Object given) {
        Setup result = setup;
        List<String> known = setup.bodies().names();
        for (String name : Values.names(given, "what follows remove")) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("no body is named '" + name + "'"
                        + (known.isEmpty()
                                ? ". None has a name"
                                : ". The names are '" + String.join("', '", known) + "'"));
            }
            result = result.without(name);
        }
        return result;
    }

    /** Adds a shape, or a list of them: scaled, then turned, then moved. */
    private static Setup place(
            Setup setup,
            @Nullable Object given,
            Options options,
            boolean cavity,
            Origins origins,
            UnaryOperator<List<Shape>> lastStep) {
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
        List<Shape> placed = lastStep.apply(
                shapes.stream().map(item -> moved((Shape) item, options)).toList());
        Optional<String> name = name(options);
        Setup result = name.map(setup::without).orElse(setup);
        for (int k = 0; k < placed.size(); k++) {
            result = result.body(new Setup.Placed(
                    placed.get(k), materials, cavity, origins.of((Shape) shapes.get(k), options), name));
        }
        return result;
    }

    private static Shape moved(Shape given, Options options) {
        Shape shape = options.has("scale") ? given.scale(options.number("scale")) : given;
        shape = options.has("rotate") ? shape.rotate(options.number("rotate")) : shape;
        if (options.has("at") && options.get("at") instanceof List<?> place && place.size() == 3) {
            double[] at = Values.triple(place, "at");
            return shape.translate(at[0], at[1], at[2]);
        } else if (options.has("at")) {
            Point at = options.point("at");
            return shape.translate(at.x(), at.y());
        }
        return shape;
    }

    /** Several shapes move together, as the lowest does. */
    private static List<Shape> standing(List<Shape> shapes, Setup setup, Options options, GroundPlacements ground) {
        if (options.has("at")) {
            throw new IllegalArgumentException("at: and onGround: both say where the body goes: give only one of them");
        }
        double x = options.number("onGround");
        Problem landscape = setup.landscape();
        ground.level(landscape, x);
        Shape lowest = Collections.min(shapes, Comparator.comparingDouble(BodyStatements::bottom));
        double rise = bottom(landscape.onGround(lowest, x)) - bottom(lowest);
        return shapes.stream().map(shape -> shape.translate(x, rise)).toList();
    }

    private static double bottom(Shape shape) {
        return shape.getPolyline().stream().mapToDouble(Point::y).min().orElseThrow();
    }
}
