package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import org.stratawave.script.internal.session.Console

/** Standard output and error, with a progress bar on a terminal once work has gone on for two seconds. */
@CompileStatic
class TerminalConsole implements Console {
    /** In nanoseconds. For shorter work a bar would only flicker. */
    private static final long PATIENCE = 2_000_000_000L

    /** In nanoseconds: smooth to the eye, and light on a remote terminal. */
    private static final long REDRAW = 100_000_000L

    /** Leaves room for the task in 80 columns. */
    private static final int CELLS = 24

    private final PrintStream out
    private final PrintStream err
    private final boolean terminal
    private final Thread owner = Thread.currentThread()
    private long busySince = System.nanoTime()
    private long lastDrawn
    private boolean barShown
    private boolean midLine

    TerminalConsole(PrintStream out, PrintStream err, boolean terminal) {
        this.out = out
        this.err = err
        this.terminal = terminal
    }

    @Override
    synchronized void write(String text) {
        clear()
        out.print(text)
        out.flush()
        midLine = text.isEmpty() ? midLine : !text.endsWith('\n')
    }

    @Override
    synchronized void warn(String warning) { report('warning: ' + warning) }

    synchronized void report(String message) {
        clear()
        err.println(message)
    }

    /** New work starts now. */
    synchronized void restart() {
        clear()
        busySince = System.nanoTime()
    }

    /** The cases of a study report too, from their own threads; only the study's count is shown. */
    @Override
    void progress(String task, double done) {
        long now = System.nanoTime()
        if (terminal && Thread.currentThread().is(owner) && now - busySince > PATIENCE && now - lastDrawn > REDRAW) {
            lastDrawn = now
            draw(task, done)
        }
    }

    private synchronized void draw(String task, double done) {
        if (!midLine) {
            int filled = (int) Math.max(0d, Math.min(CELLS, done * CELLS))
            err.print("\r\033[K[${'#' * filled}${'.' * (CELLS - filled)}] ${task}")
            barShown = true
        }
    }

    synchronized void clear() {
        if (barShown) {
            err.print('\r\033[K')
            barShown = false
        }
    }
}
