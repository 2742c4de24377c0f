package org.stratawave.internal.run;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/** Loops that share their iterations among threads. An interrupt of the caller ends them between iterations. */
public final class Parallel {
    private record ThreadSettings(int threads, ObjDoubleConsumer<String> progress, Consumer<String> warnings) {}

    private static final ThreadSettings ALONE = new ThreadSettings(1, (task, done) -> {}, warning -> {});
    private static final ThreadLocal<ThreadSettings> SETTINGS = ThreadLocal.withInitial(
            () -> new ThreadSettings(Runtime.getRuntime().availableProcessors(), ALONE.progress, ALONE.warnings));
    private static final Executor POOL = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "stratawave-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Parallel() {}

    /** Runs the work on this thread, with its loops limited to so many threads and reporting their progress. */
    public static <T> T with(int threads, ObjDoubleConsumer<String> progress, Supplier<T> work) {
        return with(threads, progress, SETTINGS.get().warnings, work);
    }

    /** The same, with a listener for what cannot wait until the work is done. */
    public static <T> T with(
            int threads, ObjDoubleConsumer<String> progress, Consumer<String> warnings, Supplier<T> work) {
        ThreadSettings before = SETTINGS.get();
        SETTINGS.set(new ThreadSettings(threads, progress, warnings));
        try {
            return work.get();
        } finally {
            SETTINGS.set(before);
        }
    }

    public static int threads() {
        return SETTINGS.get().threads;
    }

    public static void report(String task, double done) {
        stopIfInterrupted();
        if (!task.isEmpty()) {
            SETTINGS.get().progress.accept(task, done);
        }
    }

    public static void warn(String warning) {
        SETTINGS.get().warnings.accept(warning);
    }

    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    /** Runs iterations 0 to count − 1 in any order. The task names the work for the user; an empty one is silent. */
    public static void forEach(String task, int count, IntConsumer iteration) {
        ThreadSettings settings = SETTINGS.get();
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        IntConsumer reporting = i -> {
            stopIfInterrupted();
            if (!task.isEmpty()) {
                settings.progress.accept(task, (double) i / count);
            }
            iteration.accept(i);
        };
        Phaser running = new Phaser(1);
        int helpers = Math.min(settings.threads, count) - 1;
        for (int i = 0; i < helpers; i++) {
            POOL.execute(() -> {
                // Registering late spares the caller a wait for a helper that found nothing left to do.
                if (running.register() == 0) {
                    drain(next, count, iteration, failure);
                    running.arriveAndDeregister();
                }
            });
        }
        if (helpers > 0) {
            drain(next, count, reporting, failure);
            running.awaitAdvance(running.arriveAndDeregister());
        } else {
            for (int i = 0; i < count; i++) {
                reporting.accept(i);
            }
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        } else if (failure.get() instanceof Error error) {
            throw error;
        } else if (failure.get() != null) {
            throw new UndeclaredThrowableException(failure.get());
        }
    }

    /** Splits 0 to count − 1 into ranges of at most the given length. */
    public static void forRanges(String task, int count, int length, RangeTask range) {
        forEach(task, (count + length - 1) / length, i -> range.run(i * length, Math.min(count, (i + 1) * length)));
    }

    private static void drain(
            AtomicInteger next, int count, IntConsumer iteration, AtomicReference<Throwable> failure) {
        ThreadSettings before = SETTINGS.get();
        SETTINGS.set(ALONE);
        try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                iteration.accept(i);
            }
        } catch (Throwable thrown) {
            // Groovy code may throw a checked exception, and a helper that it ended would be waited for without end.
            failure.compareAndSet(null, thrown);
            next.set(count);
        } finally {
            SETTINGS.set(before);
        }
    }

    /** Work on the indices from one bound up to, but not including, another. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }
}
