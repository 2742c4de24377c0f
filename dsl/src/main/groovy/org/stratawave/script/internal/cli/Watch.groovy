package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import java.nio.file.Path
import java.util.concurrent.CancellationException
import java.util.concurrent.CompletableFuture
import java.util.concurrent.TimeUnit
import java.util.concurrent.locks.LockSupport
import java.util.function.BiConsumer
import java.util.function.Consumer
import org.stratawave.script.internal.session.FileUse

/** Runs a script again whenever a file that it used is saved. A save also ends a run that is still going. */
@CompileStatic
class Watch {
    /** In milliseconds. Unlike the system's notices, looking works on shared disks and in containers too. */
    private static final long PAUSE = 40

    private final TerminalConsole console
    private final Consumer<BiConsumer<Path, FileUse>> script

    /** The script is given a listener for its files, and reports its own mistakes. */
    Watch(TerminalConsole console, Consumer<BiConsumer<Path, FileUse>> script) {
        this.console = console
        this.script = script
    }

    /** Until the thread is interrupted. */
    void run() {
        while (true) {
            Path saved = runUntilSaved()
            console.report("stratawave: ${saved.fileName} changed, running again")
            console.restart()
        }
    }

    private Path runUntilSaved() {
        WatchedFiles files = new WatchedFiles()
        CompletableFuture<Path> saved = new CompletableFuture<>()
        BiConsumer<Path, FileUse> listener = files::note
        Thread runner = Thread.currentThread()
        Thread.startDaemon('stratawave-watch') { -> awaitSave(files, saved, runner) }
        try {
            new SharedState().withCloseable { SharedState ignored -> script.accept(listener) }
            files.settle()
            console.report('stratawave: watching for changes; Ctrl-C stops')
            Thread.sleep(Long.MAX_VALUE)
        } catch (CancellationException | InterruptedException ignored) {
            // Either a save or Ctrl-C, which are told apart below.
        } finally {
            synchronized (saved) {
                saved.complete(null)
            }
        }
        Path file = saved.join()
        if (file == null) {
            throw new CancellationException('interrupted')
        }
        Thread.interrupted()
        return file
    }

    private static void awaitSave(WatchedFiles files, CompletableFuture<Path> saved, Thread runner) {
        Map<Path, List<Object>> last = [:]
        while (!saved.done) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE))
            Map<Path, List<Object>> changes = files.changes()
            // A file that is still being written differs from one look to the next.
            if (changes && changes == last) {
                synchronized (saved) {
                    if (saved.complete(changes.keySet().first())) {
                        runner.interrupt()
                    }
                }
            }
            last = changes
        }
    }
}
