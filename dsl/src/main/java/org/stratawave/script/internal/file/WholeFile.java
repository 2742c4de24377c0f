package org.stratawave.script.internal.file;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Reads and writes files whole or not at all, with errors for the user. */
public final class WholeFile {
    /** Writes a file's bytes. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private WholeFile() {}

    public static byte[] read(Path path, long limit) {
        try (var stream = Files.newInputStream(path)) {
            byte[] bytes = stream.readNBytes((int) limit + 1);
            if (bytes.length > limit) {
                throw new IllegalArgumentException(path + " is larger than the limit of " + limit / 1_000_000 + " MB");
            }
            return bytes;
        } catch (IOException failure) {
            throw failure("read", path, failure);
        }
    }

    /** Fails now, before any long work, if writing will. */
    public static void requireWritable(Path path) {
        Path folder = path.toAbsolutePath().getParent();
        String refusal = "";
        if (folder == null || (Files.exists(path) && !Files.isRegularFile(path))) {
            refusal = Files.isDirectory(path) ? "it is a folder" : "it is not an ordinary file";
        } else if (!Files.isDirectory(folder)) {
            refusal = "the folder " + folder + " does not exist";
        } else if (!Files.isWritable(folder) || (Files.exists(path) && !Files.isWritable(path))) {
            refusal = "permission denied";
        }
        if (!refusal.isEmpty()) {
            throw new IllegalArgumentException("cannot write " + path + ": " + refusal);
        }
    }

    /** Through a temporary file beside it. A link is followed, and an old file's permissions are kept. */
    public static void write(Path given, Content content) {
        requireWritable(given);
        try {
            Path path = Files.exists(given) ? given.toRealPath() : target(given);
            Path partial = Files.createFile(path.resolveSibling(".stratawave-" + UUID.randomUUID() + ".part"));
            try {
                try (FileOutputStream file = new FileOutputStream(partial.toFile())) {
                    OutputStream buffered = new BufferedOutputStream(file, 1 << 16);
                    content.writeTo(buffered);
                    buffered.flush();
                    file.getFD().sync();
                }
                if (Files.exists(path) && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(path));
                }
                Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException failure) {
            throw failure("write", given, failure);
        }
    }

    /** Where a path that does not exist leads, through any links. */
    private static Path target(Path given) throws IOException {
        Path path = given;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(given.toString(), null, "its links go round in a circle");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    public static IllegalArgumentException failure(String verb, Path path, IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new IllegalArgumentException("cannot " + verb + " " + path + ": " + reason, failure);
    }
}
