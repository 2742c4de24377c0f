package org.stratawave.script.internal.session;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.Hash;

/** Something outside a study's code that a case has read. It is named as the script named it. */
public record Input(InputKind kind, String name) implements Serializable {
    /** The name that stands for every variable, of the script or of the environment. */
    public static final String ALL = "";

    /** The state of what is not there. */
    public static final String MISSING = Hash.MISSING;

    /** Journals store each kind's word. */
    public enum InputKind {
        FILE("file", "the file "),
        BESIDE_SCRIPT("beside", "the file "),
        /** Format 1 names every file so. */
        BESIDE_TABLE("input", "the file "),
        /** Whether a file is there, and its size. */
        PRESENCE("presence", "the file "),
        FOLDER("folder", "the folder "),
        /** A folder with all those in it. */
        TREE("tree", "the folder "),
        ENVIRONMENT("environment", "the environment variable "),
        PROPERTY("property", "the system property "),
        PARAMETER("parameter", "the parameter "),
        VARIABLE("variable", "the value of "),
        /** What cannot be compared with a later run, so that the result is never used again. */
        UNSEEN("unseen", ""),
        /** What a result that was taken over from format 1 depends on, though that format kept no record of it. */
        UNRECORDED("unrecorded", "");

        public final String word;
        private final String phrase;

        InputKind(String word, String phrase) {
            this.word = word;
            this.phrase = phrase;
        }

        public static Optional<InputKind> of(String word) {
            return Arrays.stream(values())
                    .filter(kind -> kind.word.equals(word))
                    .findFirst();
        }
    }

    public String description() {
        if (name.equals(ALL)) {
            return kind.phrase + (kind == InputKind.ENVIRONMENT || kind == InputKind.VARIABLE ? "(one of all)" : ".");
        }
        return kind.phrase + name;
    }

    /** Equal in two runs only if a case would read the same. The script's own values are not known here. */
    public String state(Session session) {
        return switch (kind) {
            case FILE -> contents(Path.of(name), session);
            case BESIDE_SCRIPT -> contents(session.host.folder.resolve(name), session);
            case PRESENCE -> presence(session.files.input(Path.of(name)));
            case FOLDER -> listing(session.files.input(Path.of(name)), 1);
            case TREE -> listing(session.files.input(Path.of(name)), Integer.MAX_VALUE);
            case ENVIRONMENT -> name.equals(ALL) ? environment() : text(System.getenv(name));
            case PROPERTY -> text(System.getProperty(name));
            case BESIDE_TABLE, PARAMETER, VARIABLE, UNSEEN, UNRECORDED -> MISSING;
        };
    }

    private static String contents(Path known, Session session) {
        Path real = session.files.input(known);
        session.host.fileListener.accept(real, FileUse.UNKNOWN);
        return Hash.of(real);
    }

    private static String text(@Nullable String value) {
        return value == null ? MISSING : Hash.of(value);
    }

    private static String environment() {
        StringBuilder all = new StringBuilder();
        new TreeMap<>(System.getenv())
                .forEach((key, value) ->
                        all.append(key).append('=').append(value).append('\0'));
        return Hash.of(all.toString());
    }

    private static String presence(Path path) {
        try {
            return Files.isDirectory(path) ? "folder" : Long.toString(Files.size(path));
        } catch (IOException absent) {
            return MISSING;
        }
    }

    private static String listing(Path folder, int depth) {
        try (Stream<Path> all = Files.walk(folder.toRealPath(), depth)) {
            Path root = folder.toRealPath();
            List<String> names = all.filter(path -> !isOfStudy(path))
                    .map(path -> root.relativize(path).toString())
                    .sorted()
                    .toList();
            return Hash.of(String.join("\0", names));
        } catch (IOException | UncheckedIOException absent) {
            return MISSING;
        }
    }

    /** Or a study that lists its own folder would put itself out of date. */
    private static boolean isOfStudy(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.endsWith(".journal")
                || name.startsWith(".stratawave-")
                || Files.exists(path.resolveSibling(name + ".journal"));
    }
}
