package org.stratawave.internal.description;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a value consists of, for a study's hash. A class gives one from a method {@code Description describe()}, which
 * need not be public.
 *
 * <p>The labels and the names of parts are stored data of the journal's format {@link #FORMAT}. They stay as they are
 * when a class or a field is renamed. A part at its default is left out of the hash, so a new part changes no hash
 * until it is used. See "Hashes" in docs/method/journal.md.
 *
 * @param constant the name of an enum's constant, or empty
 * @param parts by name
 */
public record Description(String constant, String label, SortedMap<String, Component> parts) {
    /** The format of the study journal whose hashes these descriptions give. */
    public static final int FORMAT = 2;

    private static final ClassValue<Optional<Method>> DESCRIBERS = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getDeclaredMethods())
                    .filter(method -> method.getName().equals("describe")
                            && method.getReturnType() == Description.class
                            && method.trySetAccessible())
                    .findFirst();
        }
    };

    /** A part, and the default at which it is left out. */
    public record Component(
            @Nullable Object value, @Nullable Object absent) {}

    public static Description of(String label) {
        return ofConstant("", label);
    }

    public static Description ofConstant(String constant, String label) {
        return new Description(constant, label, new TreeMap<>());
    }

    /** The description that a value gives of itself, or null if it gives none. */
    public static @Nullable Description given(Object value) {
        try {
            Optional<Method> describer = DESCRIBERS.get(value.getClass());
            return describer.isPresent() ? (Description) describer.get().invoke(value) : null;
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot describe a " + value.getClass(), failure);
        }
    }

    public Description with(String name, double value) {
        return with(name, value, 0.0);
    }

    public Description with(String name, int value) {
        return with(name, value, 0);
    }

    public Description with(String name, boolean value) {
        return with(name, value, false);
    }

    public Description with(String name, Collection<?> value) {
        return with(name, value, List.of());
    }

    public Description with(String name, @Nullable Object value) {
        return with(name, value, null);
    }

    private Description with(String name, @Nullable Object value, @Nullable Object absent) {
        SortedMap<String, Component> more = new TreeMap<>(parts);
        more.put(name, new Component(value, absent));
        return new Description(constant, label, more);
    }
}
