package org.stratawave;

import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;

/**
 * A limit on threads and a listener for progress, for whatever one thread computes within {@link #call}. Without it,
 * work uses every processor in silence. Helper threads are daemons, and results do not depend on their number.
 */
public final class Execution {
    private final int threads;
    private final ObjDoubleConsumer<String> listener;

    private final @Nullable Consumer<String> warnings;

    private Execution(int threads, ObjDoubleConsumer<String> listener, @Nullable Consumer<String> warnings) {
        this.warnings = warnings;
        this.threads = threads;
        this.listener = listener;
    }

    /** {@return an execution on at most so many threads, the caller's included} */
    public static Execution threads(int count) {
        Require.that(count >= 1 && count <= 4096, "the number of threads must be from 1 to 4096, but is " + count);
        return new Execution(count, (task, done) -> {}, null);
    }

    /** {@return this execution with a listener} It is often told, on the calling thread, a task and its share done. */
    public Execution onProgress(ObjDoubleConsumer<String> progress) {
        return new Execution(threads, progress, warnings);
    }

    /** {@return this execution with a listener that is told, before a solve starts, if it will take hours} */
    public Execution onWarning(Consumer<String> warning) {
        return new Execution(threads, listener, warning);
    }

    /** {@return the result of the work, which runs on this thread} */
    public <T> T call(Supplier<T> work) {
        return warnings == null
                ? Parallel.with(threads, listener, work)
                : Parallel.with(threads, listener, warnings, work);
    }

    Description describe() {
        return Description.of("Execution")
                .with("threads", threads)
                .with("listener", listener)
                .with("warnings", warnings);
    }
}
