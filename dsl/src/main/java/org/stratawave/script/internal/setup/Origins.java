package org.stratawave.script.internal.setup;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;

/** Remembers where some of a script's values came from, until they are made into bodies. Threads share it. */
public final class Origins {
    private final Map<Object, Boolean> withoutDensity = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Shape, BodyOrigin.DrawnUnit> drawn = Collections.synchronizedMap(new WeakHashMap<>());

    public void noteMaterial(Object material, boolean hasDensity) {
        withoutDensity.remove(material);
        withoutDensity.put(material, !hasDensity);
    }

    public void noteDrawing(Shape shape, BodyOrigin.DrawnUnit unit) {
        drawn.put(shape, unit);
    }

    /** For a shape as the statement obstacle or cavity is given it. */
    BodyOrigin of(Shape shape, Options options) {
        return new BodyOrigin(
                !options.has("boundary"),
                options.has("boundary") && withoutDensity.getOrDefault(options.get("boundary"), false),
                options.has("scale") || drawn.isEmpty() ? Optional.empty() : Optional.ofNullable(drawn.get(shape)));
    }
}
