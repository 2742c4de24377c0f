package org.stratawave.script.internal.session;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.script.internal.syntax.Spelling;

/** What the word param gives. */
public final class Parameters {
    /** From the command line. */
    public final Map<String, String> typed;

    /** From an embedding program. They are taken as they are. */
    public Map<String, Object> given = Map.of();

    private final Set<String> asked = ConcurrentHashMap.newKeySet();

    Parameters(Map<String, String> typed) {
        this.typed = Map.copyOf(typed);
    }

    /** The value given from outside, read as the same kind of thing as the default. */
    Object value(String key, Object otherwise) {
        asked.add(key);
        String text = typed.get(key);
        return text == null ? given.getOrDefault(key, otherwise) : parse(key, text, otherwise);
    }

    private static Object parse(String key, String text, Object like) {
        if (Values.isList(like)) {
            Object first = Values.list(like, key).isEmpty()
                    ? null
                    : Values.list(like, key).get(0);
            return Arrays.stream(text.replaceAll("^\\[|]$", "").split(",", -1))
                    .map(item -> parse(key, item.strip(), first == null ? 0 : first))
                    .toList();
        } else if (like instanceof CharSequence) {
            return text;
        }
        Object value = plain(text);
        if (like instanceof Boolean
                ? !(value instanceof Boolean)
                : !(like instanceof Number && value instanceof Number)) {
            throw Values.mistake(
                    "the parameter " + key,
                    like instanceof Boolean
                            ? "true or false"
                            : like instanceof Number ? "a number" : "left at its default",
                    text);
        }
        return value;
    }

    /** A parameter that the script never asked for would be ignored. */
    public void requireAllAsked(Set<String> alsoKnown) {
        for (String key : typed.keySet()) {
            if (!asked.contains(key) && !alsoKnown.contains(key)) {
                throw new IllegalArgumentException("the script never reads the parameter '" + key + "'"
                        + Spelling.hint(key, asked.isEmpty() ? alsoKnown : asked));
            }
        }
    }

    /** A whole number, a double, a truth value or text. */
    private static Object plain(String text) {
        Double number = TextFile.number(text, false);
        if (number != null) {
            return text.matches("[-+−]?\\d{1,9}|0+\\d{1,9}") ? (Object) number.intValue() : number;
        }
        return text.matches("(?i)true|false") ? Boolean.valueOf(text) : text;
    }
}
