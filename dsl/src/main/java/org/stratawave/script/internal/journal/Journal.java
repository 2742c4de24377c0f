package org.stratawave.script.internal.journal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.file.WholeFile;

/** A locked file of records, to which each is added whole or not at all. The manual's page on studies has the format. */
public final class Journal implements AutoCloseable {
    private static final String NAME = "stratawave-study ";
    private static final String HEADER = NAME + "2\n";
    private static final String FORMAT_ONE = NAME + "1\n";

    /** Waiting for the disk after every short case would take longer than the cases. */
    private static final long NANOSECONDS_BETWEEN_SYNCS = 1_000_000_000;

    /** Hexadecimal digits: a damaged line passes once in four thousand million times. */
    private static final int CHECKSUM = 8;

    /** Closing any handle of a file drops this process's lock on it, so a second one must never be opened. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final RandomAccessFile file;
    private long lastSync;

    private Journal(Path path, RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    /** Whether this process now has the file to itself. It fails where the file system has no locks. */
    @FunctionalInterface
    interface Lock {
        boolean take(RandomAccessFile file) throws IOException;
    }

    public static Journal open(Path given, String study, Consumer<String> warn) {
        return open(given, study, warn, file -> file.getChannel().tryLock() != null);
    }

    public static Journal open(Path given, String study, Consumer<String> warn, Lock lock) {
        Path path = real(given);
        if (!OPEN.add(path)) {
            throw busy(study);
        }
        Journal journal;
        try {
            // Not a channel, which an interrupt would close.
            journal = new Journal(path, new RandomAccessFile(path.toFile(), "rw"));
        } catch (IOException failure) {
            OPEN.remove(path);
            throw WholeFile.failure("write", given, failure);
        }
        try {
            if (lock.take(journal.file)) {
                return journal;
            }
        } catch (IOException | UnsupportedOperationException lockless) {
            warn.accept("the journal of " + study + " cannot be locked here (" + lockless.getMessage()
                    + "), so take care that no other run writes it at the same time");
            return journal;
        } catch (OverlappingFileLockException heldHere) {
            // Under another name, such as a hard link's.
        }
        journal.close();
        throw busy(study);
    }

    /** One name for the file, through whichever links it is reached. */
    private static Path real(Path given) {
        try {
            return Files.exists(given)
                    ? given.toRealPath()
                    : given.toAbsolutePath().resolveSibling("").toRealPath().resolve(given.getFileName());
        } catch (IOException failure) {
            throw WholeFile.failure("write", given, failure);
        }
    }

    private static IllegalArgumentException busy(String study) {
        return new IllegalArgumentException("another run is writing " + study + ": wait for it, or use another name");
    }

    public synchronized byte[] bytes() {
        try {
            byte[] bytes = new byte[Math.toIntExact(file.length())];
            file.seek(0);
            file.readFully(bytes);
            return bytes;
        } catch (IOException failure) {
            throw WholeFile.failure("read", path, failure);
        }
    }

    /** The sound records. A torn last line is cut off, and a damaged one is passed over. */
    public synchronized List<List<String>> read() {
        String text = new String(bytes(), StandardCharsets.ISO_8859_1);
        String first = text.substring(0, text.indexOf('\n') + 1).replace("\r", "");
        if (HEADER.startsWith(text) || FORMAT_ONE.startsWith(text)) {
            clear();
            return List.of();
        } else if (!first.equals(HEADER) && !first.equals(FORMAT_ONE)) {
            throw new IllegalArgumentException(path
                    + (text.startsWith(NAME)
                            ? " was written by a newer stratawave"
                            : " is not a study's journal, and is left alone: use another name"));
        }
        write(text.lastIndexOf('\n') + 1, "");
        List<List<String>> records = new ArrayList<>();
        for (String line :
                text.substring(0, text.lastIndexOf('\n')).lines().skip(1).toList()) {
            String content = line.substring(Math.min(line.length(), CHECKSUM + 1));
            if (line.startsWith(checksum(content))) {
                records.add(Arrays.stream(content.split(" ", -1))
                        .map(field -> URLDecoder.decode(field, StandardCharsets.UTF_8))
                        .toList());
            }
        }
        return records;
    }

    private static String checksum(String content) {
        return Hash.of(content).substring(0, CHECKSUM) + " ";
    }

    public synchronized void clear() {
        write(0, HEADER);
    }

    /** Marks it as of the present format, in which the records of format 1 keep their meaning. */
    public synchronized void upgrade() {
        try {
            file.seek(0);
            file.write(HEADER.strip().getBytes(StandardCharsets.US_ASCII));
        } catch (IOException failure) {
            throw WholeFile.failure("write", path, failure);
        }
    }

    /** The operating system has the record at once. Unless it is urgent, the disk may lag by a second. */
    public synchronized void append(List<String> record, boolean urgent) {
        String content = record.stream()
                .map(field -> URLEncoder.encode(field, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
        try {
            write(file.length(), checksum(content) + content + "\n");
            if (urgent || System.nanoTime() - lastSync > NANOSECONDS_BETWEEN_SYNCS) {
                file.getFD().sync();
                lastSync = System.nanoTime();
            }
        } catch (IOException failure) {
            throw WholeFile.failure("write", path, failure);
        }
    }

    /** Replaces everything from a position on. After a failure, nothing is there. */
    private void write(long position, String text) {
        try {
            file.setLength(position);
            file.seek(position);
            try {
                file.write(text.getBytes(StandardCharsets.US_ASCII));
            } catch (IOException full) {
                file.setLength(position);
                throw full;
            }
        } catch (IOException failure) {
            throw WholeFile.failure("write", path, failure);
        }
    }

    @Override
    public synchronized void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw WholeFile.failure("write", path, failure);
        } finally {
            OPEN.remove(path);
        }
    }
}
