package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic
import java.nio.file.Path
import java.util.concurrent.CancellationException
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.session.Session

/** Calls that the engine puts into a script, so that it can be stopped and its files followed. */
@CompileStatic
class Hooks {
    /** The offset of the typed statement that this thread last began. */
    static final ThreadLocal<Integer> BEGUN = ThreadLocal.withInitial { -> 0 }

    static void tick() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException('interrupted')
        }
    }

    /** At the start of a catch block. A script may tidy up after Ctrl-C, but its next loop or call still stops. */
    static void caught(Throwable failure) {
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt()
        }
    }

    /** In place of sleep: Groovy's own goes back to sleep after an interrupt. */
    static void pause(Number milliseconds, Object more = null) {
        try {
            Thread.sleep(Math.max(0L, milliseconds.longValue()), more instanceof Number ? more.intValue() : 0)
        } catch (InterruptedException interrupt) {
            if (more instanceof Closure) {
                more.call(interrupt)
            }
            Thread.currentThread().interrupt()
            tick()
        }
    }

    static void begin(int offset) {
        BEGUN.set(offset)
    }

    /** In place of new File(name). */
    static File file(Object name) {
        File file = (File) InvokerHelper.invokeConstructorOf(File, [name].toArray())
        Session session = Session.active()
        return session == null ? file : session.files.output(file.toPath()).toFile()
    }

    /** Round the receiver of a method that reads, which may be a file. */
    static Object reading(Object receiver) {
        Session session = Session.active()
        if (session == null || !(receiver instanceof File || receiver instanceof Path)) {
            return receiver
        }
        Path path = receiver instanceof File ? ((File) receiver).toPath() : (Path) receiver
        Path real = session.reading(session.files.original(path))
        return receiver instanceof File ? real.toFile() : real
    }
}
