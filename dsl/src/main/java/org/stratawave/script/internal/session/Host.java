package org.stratawave.script.internal.session;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.stratawave.Solver;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.syntax.Spelling;
import org.stratawave.script.internal.table.TableCsv;

/** What a script and all its cases share: how it was started, and what it has come to. Set it up before it runs. */
public final class Host {
    /** What running is for. */
    public enum Purpose {
        RUN,
        /** Finding mistakes: nothing is solved or written. */
        CHECK,
        /** Reaching a study again on a cluster: nothing is written. */
        REPLAY
    }

    /** The script's name without its extension, which also names its pictures. */
    public final String name;

    /** Where its input files are. */
    public final Path folder;

    public final Map<String, String> parameters;
    public final Solver solver = new Solver();
    public final AtomicInteger failedCases = new AtomicInteger();
    public int threads = Runtime.getRuntime().availableProcessors();

    /** Whether a picture with no file name goes to a window. It is asked before anything is drawn. */
    public BooleanSupplier windows = () -> false;

    /** Hears of each use of a file, from any thread. */
    public BiConsumer<Path, FileUse> fileListener = (file, use) -> {};

    /** Values from an embedding program, which parameters take as they are. */
    public Map<String, Object> given = Map.of();

    /** Whether the script has added methods to a class or an object, where no study can see them. */
    public volatile boolean changesClasses;

    private final Set<String> asked = ConcurrentHashMap.newKeySet();

    public Host(String name, Path folder, Map<String, String> parameters) {
        this.name = name;
        this.folder = folder;
        this.parameters = Map.copyOf(parameters);
    }

    /** A file's name without its folder and extension. */
    public static String stem(String file) {
        return String.valueOf(Path.of(file).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The value given from outside, read as the same kind of thing as the default. */
    public Object parameter(String key, Object otherwise) {
        asked.add(key);
        String text = parameters.get(key);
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
        Object value = TableCsv.value(text.replaceFirst("^0+(?=\\d)", ""), false);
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
        for (String key : parameters.keySet()) {
            if (!asked.contains(key) && !alsoKnown.contains(key)) {
                throw new IllegalArgumentException("the script never reads the parameter '" + key + "'"
                        + Spelling.hint(key, asked.isEmpty() ? alsoKnown : asked));
            }
        }
    }
}
