package org.stratawave.script.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.session.FileStandIns;
import org.stratawave.script.internal.session.FileUse;
import org.stratawave.script.internal.study.RemoteCase.Output;
import org.stratawave.script.internal.study.RemoteCase.Sent;

/** The files of a case on another machine: a temporary folder, with a place of its own for each path that is used. */
public final class RemoteFiles implements FileStandIns, AutoCloseable {
    /** Ends a case that needs a file which was not sent. It is an error so that a script's own catch lets it pass. */
    public static final class Needed extends Error {
        Needed(String path) {
            super(path);
        }
    }

    private final Map<String, Sent> sent;

    /** Those of the script before its study, whose variables may still hold their places. */
    private final @Nullable RemoteFiles before;

    private final Map<String, Path> read = new HashMap<>();
    private final Map<String, Path> written = new HashMap<>();

    /** The paths whose place holds only what goes after the driver's file. */
    private final Set<String> appended = new HashSet<>();

    /** Those whose place began as a copy of the driver's file. */
    private final Set<String> copied = new HashSet<>();

    /** Those that the case has begun anew. */
    private final Set<String> replaced = new HashSet<>();

    private final Path folder;

    RemoteFiles(Map<String, Sent> sent, @Nullable RemoteFiles before) {
        this.sent = sent;
        this.before = before;
        try {
            folder = Files.createTempDirectory("stratawave-case");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Path original(Path path) {
        return Stream.concat(written.entrySet().stream(), read.entrySet().stream())
                .filter(entry -> path.startsWith(entry.getValue()))
                .map(entry -> Path.of(entry.getKey()).resolve(entry.getValue().relativize(path)))
                .findFirst()
                .orElseGet(() -> before == null ? path : before.original(path));
    }

    @Override
    public Path use(Path path, FileUse use) {
        String name = path.toString();
        return switch (use) {
            case READ, OPEN, LOOK -> input(path);
            case LIST, WALK ->
                throw new IllegalArgumentException(
                        "the driver's folders cannot be listed on a cluster: give the files' names as a list");
            case REPLACE -> {
                appended.remove(name);
                copied.remove(name);
                replaced.add(name);
                yield output(path);
            }
            case APPEND -> {
                if (!isWhole(path)) {
                    appended.add(name);
                }
                yield output(path);
            }
            case UPDATE, UNKNOWN -> isWhole(path) ? output(path) : copy(path);
        };
    }

    /** Whether the path's place is the file as the case should find it. */
    private boolean isWhole(Path path) {
        String name = path.toString();
        return replaced.contains(name)
                || copied.contains(name)
                || (!appended.contains(name) && written.containsKey(name) && Files.exists(output(path)));
    }

    /** Puts the driver's file in the path's place, before anything that was appended there. */
    private Path copy(Path path) {
        Path own = output(path), theirs = fetch(path);
        try {
            if (Files.isRegularFile(theirs)) {
                byte[] tail = Files.exists(own) ? Files.readAllBytes(own) : new byte[0];
                Files.write(Files.write(own, Files.readAllBytes(theirs)), tail, StandardOpenOption.APPEND);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        appended.remove(path.toString());
        copied.add(path.toString());
        return own;
    }

    @Override
    public Path input(Path path) {
        // A call that will replace a file may first read it for its argument.
        if (isWhole(path) && Files.exists(output(path))) {
            return output(path);
        }
        return appended.contains(path.toString()) ? copy(path) : fetch(path);
    }

    private Path fetch(Path path) {
        Sent file = sent.get(path.toString());
        if (file == null) {
            throw new Needed(path.toString());
        }
        return read.computeIfAbsent(path.toString(), key -> {
            try {
                if (file.bytes() != null) {
                    return Files.write(place(path), file.bytes().get());
                }
                return file.folder() ? Files.createDirectories(place(path)) : place(path);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    @Override
    public Path output(Path path) {
        return written.computeIfAbsent(path.toString(), key -> place(path));
    }

    private Path place(Path path) {
        try {
            String name = String.valueOf(path.normalize().getFileName()).replace("..", "_");
            return Files.createTempDirectory(folder, "").resolve(name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** What was written, by the paths that the script used. */
    Map<String, Output> outputs() {
        Map<String, Output> outputs = new HashMap<>();
        try {
            for (Map.Entry<String, Path> entry : written.entrySet()) {
                Output output = Files.exists(entry.getValue()) ? outputOf(entry.getKey(), entry.getValue()) : null;
                if (output != null) {
                    outputs.put(entry.getKey(), output);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return outputs;
    }

    /** Null for a copy that is as it was. */
    private @Nullable Output outputOf(String name, Path place) throws IOException {
        if (Files.isDirectory(place)) {
            return new Output(Output.Action.MAKE_FOLDER, new byte[0]);
        }
        byte[] bytes = Files.readAllBytes(place);
        Path theirs = read.get(name);
        if (copied.contains(name) && theirs != null && Files.isRegularFile(theirs)) {
            byte[] old = Files.readAllBytes(theirs);
            int common = Arrays.mismatch(old, bytes);
            if (common < 0) {
                return null;
            } else if (common == old.length && common > 0) {
                return new Output(Output.Action.APPEND, Arrays.copyOfRange(bytes, common, bytes.length));
            }
        }
        if (appended.contains(name)) {
            return new Output(Output.Action.APPEND, bytes);
        }
        return new Output(theirs == null ? Output.Action.REPLACE : Output.Action.REVISE, bytes);
    }

    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
