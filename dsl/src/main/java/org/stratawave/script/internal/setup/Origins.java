package org.stratawave.script.internal.setup;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.apache.groovy.util.concurrent.ManagedIdentityConcurrentMap;
import org.jspecify.annotations.Nullable;
import org.stratawave.Shape;
import org.stratawave.script.internal.argument.Options;

/** Remembers where some of a script's values came from, until they are made into bodies. Threads share it. */
public final class Origins {
    /** Weak, and by identity: a material that was given no density equals one that was given 1. It is null until there is one. */
    private @Nullable Map<Object, Boolean> withoutDensity;

    private final Map<Shape, BodyOrigin.DrawnUnit> drawn = Collections.synchronizedMap(new WeakHashMap<>());

    public synchronized void noteMaterial(Object material, boolean hasDensity) {
        if (withoutDensity == null) {
            withoutDensity = new ManagedIdentityConcurrentMap<>();
        }
        withoutDensity.put(material, !hasDensity);
    }

    private synchronized boolean lacksDensity(@Nullable Object material) {
        return withoutDensity != null && material != null && withoutDensity.getOrDefault(material, false);
    }

    public void noteDrawing(Shape shape, BodyOrigin.DrawnUnit unit) {
        drawn.put(shape, unit);
    }

    /** For a shape as the statement obstacle or cavity is given it. */
    BodyOrigin of(Shape shape, Options options) {
        return new BodyOrigin(
                !options.has("boundary"),
                options.has("boundary") && lacksDensity(options.get("boundary")),
                options.has("scale") || drawn.isEmpty() ? Optional.empty() : Optional.ofNullable(drawn.get(shape)));
    }
}
