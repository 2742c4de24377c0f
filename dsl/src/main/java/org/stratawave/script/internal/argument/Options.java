package org.stratawave.script.internal.argument;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.syntax.Spelling;
import org.stratawave.script.internal.syntax.Words;
import org.stratawave.value.Point;

/** The named arguments of a statement. One that is unknown, or that nothing read, is an error. */
public final class Options {
    private final String word;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final Set<String> unread;

    public Options(String word, Map<?, ?> given) {
        this.word = word;
        given.forEach((key, value) -> values.put(String.valueOf(key), value));
        unread = new LinkedHashSet<>(values.keySet());
        for (String key : unread) {
            if (!Words.options(word).contains(key)) {
                throw new IllegalArgumentException(Words.unknownOption(word, key));
            }
        }
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public @Nullable Object get(String key) {
        if (!has(key)) {
            throw new IllegalArgumentException(word + " needs the option " + key + ":");
        }
        unread.remove(key);
        return values.get(key);
    }

    public double number(String key) {
        return Values.number(get(key), key);
    }

    public double number(String key, double otherwise) {
        return has(key) ? number(key) : otherwise;
    }

    public Interval interval(String key) {
        return Values.interval(get(key), key);
    }

    /** One that is finite, and more than a point. */
    public Interval properInterval(String key) {
        Interval range = interval(key);
        if (!range.isProper()) {
            throw Values.mistake(key, "finite and not empty", get(key));
        }
        return range;
    }

    public Point point(String key) {
        return Values.point(get(key), key);
    }

    public int whole(String key, int least, int most, int otherwise) {
        return has(key) ? Values.whole(get(key), key, least, most) : otherwise;
    }

    public String text(String key, String otherwise) {
        return has(key) ? String.valueOf(get(key)) : otherwise;
    }

    public boolean flag(String key) {
        if (has(key) && !(get(key) instanceof Boolean)) {
            throw Values.mistake(key, "true or false", get(key));
        }
        return has(key) && Boolean.TRUE.equals(get(key));
    }

    public String choice(String key, String otherwise, List<String> choices) {
        String chosen = text(key, otherwise);
        if (has(key) && !choices.contains(chosen)) {
            throw new IllegalArgumentException(key + " must be one of '" + String.join("', '", choices) + "', but is '"
                    + chosen + "'" + Spelling.hint(chosen, choices));
        }
        return chosen;
    }

    /** Call it once all that apply have been read, and before the work. */
    public void finish(String context) {
        if (!unread.isEmpty()) {
            throw new IllegalArgumentException(
                    "the option '" + unread.iterator().next() + "' does not apply to " + context);
        }
    }
}
