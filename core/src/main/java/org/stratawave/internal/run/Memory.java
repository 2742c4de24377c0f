package org.stratawave.internal.run;

import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Decides, before anything is allocated, whether it will fit in the heap. */
public final class Memory {
    private static final int MEGABYTES = (int) Math.min(budget() / 1e6, 1e9);
    private static final Semaphore FREE = new Semaphore(MEGABYTES, true);

    private Memory() {}

    /** Runs work that needs so much memory, once other threads' such work has left room for it. */
    public static <T> T holding(double bytes, Supplier<T> work) {
        int share = (int) Math.min(MEGABYTES, bytes / 1e6);
        try {
            FREE.acquire(share);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        try {
            return work.get();
        } finally {
            FREE.release(share);
        }
    }

    /** The bytes that large arrays may take together. The rest is for the collector and everything small. */
    public static double budget() {
        double heap = (double) Runtime.getRuntime().maxMemory();
        return Math.max(heap / 4, 0.85 * heap - 100e6);
    }

    public static void require(double bytes, String what, String remedy) {
        if (bytes > budget()) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%s needs %s of memory, and the Java heap has room for %s: %s, or raise -Xmx",
                    what,
                    size(bytes),
                    size(budget()),
                    remedy));
        }
    }

    private static String size(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }
}
