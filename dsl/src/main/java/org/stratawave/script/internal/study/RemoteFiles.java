package org.stratawave.script.internal.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.stratawave.script.internal.file.Workspace;

/** The files of a case on another machine: a temporary folder, with a place of its own for each path that is used. */
public final class RemoteFiles implements Workspace, AutoCloseable {
    /** Ends a case that needs a file which was not sent. It is an error so that a script's own catch lets it pass. */
    public static final class Needed extends Error {
        Needed(String path) {
            super(path);
        }
    }

    private final Map<String, RemoteCase.Input> inputs;
    private final Map<String, Path> read = new HashMap<>();
    private final Map<String, Path> written = new HashMap<>();
    private final Path folder;

    RemoteFiles(Map<String, RemoteCase.Input> inputs) {
        this.inputs = inputs;
        try {
            folder = Files.createTempDirectory("stratawave-case");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Path original(Path path) {
        return written.entrySet().stream()
                .filter(entry -> entry.getValue().equals(path))
                .map(entry -> Path.of(entry.getKey()))
                .findFirst()
                .orElse(path);
    }

    @Override
    public Path input(Path path) {
        Path own = written.get(path.toString());
        RemoteCase.Input input = inputs.get(path.toString());
        if (own != null && Files.exists(own)) {
            return own;
        } else if (input == null) {
            throw new Needed(path.toString());
        }
        return read.computeIfAbsent(path.toString(), key -> {
            try {
                return input.bytes() == null ? place(path) : Files.write(place(path), input.bytes());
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
            return Files.createTempDirectory(folder, "")
                    .resolve(String.valueOf(path.normalize().getFileName()).replace("..", "_"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The files that were written, by the paths that the script used. */
    Map<String, byte[]> outputs() {
        Map<String, byte[]> outputs = new HashMap<>();
        try {
            for (Map.Entry<String, Path> entry : written.entrySet()) {
                if (Files.isRegularFile(entry.getValue())) {
                    outputs.put(entry.getKey(), Files.readAllBytes(entry.getValue()));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return outputs;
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
