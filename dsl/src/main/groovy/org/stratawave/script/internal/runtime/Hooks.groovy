package org.stratawave.script.internal.runtime

import groovy.transform.CompileStatic
import java.nio.file.InvalidPathException
import java.nio.file.Path
import java.util.concurrent.CancellationException
import org.codehaus.groovy.runtime.InvokerHelper
import org.stratawave.script.internal.session.FileUse
import org.stratawave.script.internal.session.Input
import org.stratawave.script.internal.session.Session

/** Calls that the engine puts into a script, so that it can be stopped and what it reads followed. */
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

    /** Round what a call is given or is made on, which may be a file. The use is the name of a {@link FileUse}. */
    static Object using(Object value, String use) {
        Session session = value instanceof File || value instanceof Path ? Session.active() : null
        Path path = session == null ? null : pathOf(value)
        if (path == null) {
            return value
        }
        Path real = session.inputs.use(path, FileUse.valueOf(use))
        return path.toString() == real.toString() ? value : value instanceof File ? real.toFile() : real
    }

    /** The same for what may be a list of files, as in files*.text. */
    static Object usingEach(Object value, String use) {
        if (!(value instanceof Collection || value instanceof Object[]) || value instanceof Range) {
            return using(value, use)
        }
        Collection<Object> items = value instanceof Collection ? (Collection<Object>) value : Arrays.asList((Object[]) value)
        boolean files = items.any { Object item -> item instanceof File || item instanceof Path }
        return files ? items.collect { Object item -> using(item, use) } : value
    }

    /** The same for what may be a file's name. Text that a library gets for an unknown use counts if such a file is there. */
    static Object naming(Object value, String use) {
        if (!(value instanceof CharSequence)) {
            return using(value, use)
        }
        File file = new File(value.toString())
        if (FileUse.valueOf(use) == FileUse.UNKNOWN && !file.isFile()) {
            return value
        }
        Object real = using(file, use)
        return real.is(file) ? value : real.toString()
    }

    /** Null for what is no path on this machine's disks. The call itself then deals with it. */
    @SuppressWarnings('ReturnNullFromCatchBlock')
    private static Path pathOf(Object file) {
        try {
            return file instanceof File ? ((File) file).toPath() : ((Path) file).toFile().toPath()
        } catch (InvalidPathException | UnsupportedOperationException ignored) {
            return null
        }
    }

    /** In place of System.getenv and System.env. */
    static Map<String, String> environment() {
        Session session = Session.active()
        return session == null || !session.inCase()
                ? System.getenv()
                : (Map<String, String>) new WatchedMap(System.getenv(), session.inputs, Input.InputKind.ENVIRONMENT)
    }

    static String environment(String name) {
        Session.active()?.inputs?.note(Input.InputKind.ENVIRONMENT, name)
        return System.getenv(name)
    }

    /** In place of System.getProperty. */
    static String property(String name, String otherwise = null) {
        Session.active()?.inputs?.note(Input.InputKind.PROPERTY, name)
        return System.getProperty(name, otherwise)
    }
}
