package org.stratawave.script.internal.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.stratawave.Solver;
import org.stratawave.script.internal.setup.Origins;

/** What a script and all its cases share: how it was started, and what it has come to. Set it up before it runs. */
public final class RunContext {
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

    public final Parameters parameters;
    public final Solver solver = new Solver();
    public final Origins origins = new Origins();
    public final AtomicInteger failedCases = new AtomicInteger();

    /** For each file that bands or a pulse have written inside a study, the first case that did. */
    public final Map<String, String> firstWriters = new ConcurrentHashMap<>();

    public int threads = Runtime.getRuntime().availableProcessors();

    /** Whether a picture with no file name goes to a window. It is asked before anything is drawn. */
    public BooleanSupplier windows = () -> false;

    /** Hears of each use of a file, from any thread. */
    public BiConsumer<Path, FileUse> fileListener = (file, use) -> {};

    /** Whether the script has added methods to a class or an object, where no study can see them. */
    public volatile boolean changesClasses;

    public RunContext(String name, Path folder, Map<String, String> parameters) {
        this.name = name;
        this.folder = folder;
        this.parameters = new Parameters(parameters);
    }

    /** A file's name without its folder and extension. */
    public static String stem(String file) {
        return String.valueOf(Path.of(file).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
