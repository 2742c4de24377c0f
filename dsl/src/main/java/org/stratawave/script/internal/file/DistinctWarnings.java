package org.stratawave.script.internal.file;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Passes on each warning only the first time that it comes. Threads may share it. */
public final class DistinctWarnings {
    private final Set<String> given = ConcurrentHashMap.newKeySet();

    public void give(String warning, Consumer<String> listener) {
        if (given.add(warning)) {
            listener.accept(warning);
        }
    }
}
