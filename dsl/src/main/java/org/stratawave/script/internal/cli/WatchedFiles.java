package org.stratawave.script.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.stratawave.script.internal.session.FileUse;

/** The files that one run of a script has used, and whether anyone else has saved one since. Threads share it. */
final class WatchedFiles {
    /** Editors save by writing in place or by renaming another file. A missing file has the empty stamp. */
    private final Map<Path, List<Object>> stamps = new HashMap<>();

    /** Those that the script may be writing itself, so that a change counts only once it has ended. */
    private final Set<Path> unsettled = new HashSet<>();

    private final Set<Path> written = new HashSet<>();

    synchronized void note(Path given, FileUse use) {
        Path file = located(given.toAbsolutePath());
        switch (use) {
            case REPLACE, APPEND, UPDATE -> written.add(file);
            case READ, OPEN -> stamps.computeIfAbsent(file, WatchedFiles::stamp);
            case UNKNOWN, LOOK, LIST, WALK -> unsettled.add(file);
        }
    }

    /** After a link, ".." leads to the parent of its target. */
    private static Path located(Path path) {
        Path result = Objects.requireNonNull(path.getRoot());
        for (Path name : path) {
            try {
                result = (name.toString().equals("..") ? result.toRealPath() : result)
                        .resolve(name)
                        .normalize();
            } catch (IOException missing) {
                result = result.resolve(name).normalize();
            }
        }
        return result;
    }

    /** When the run has ended. */
    synchronized void settle() {
        written.forEach(file -> stamps.computeIfPresent(file, (key, old) -> stamp(file)));
        unsettled.forEach(file -> stamps.computeIfAbsent(file, WatchedFiles::stamp));
        written.clear();
    }

    /** The present stamps of those that have changed. */
    synchronized Map<Path, List<Object>> changes() {
        Map<Path, List<Object>> changes = new TreeMap<>();
        stamps.forEach((file, old) -> {
            List<Object> now = stamp(file);
            if (!written.contains(file) && !now.equals(old)) {
                changes.put(file, now);
            }
        });
        return changes;
    }

    private static List<Object> stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(facts.lastModifiedTime(), facts.size(), String.valueOf(facts.fileKey()));
        } catch (IOException missing) {
            return List.of();
        }
    }
}
