package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import java.nio.charset.StandardCharsets
import java.util.concurrent.CountDownLatch
import java.util.concurrent.TimeUnit

/** The process: its streams, its exit status and Ctrl-C. */
@CompileStatic
@SuppressWarnings('SystemExit')
class Main {
    static void main(String[] words) {
        Locale.setDefault(Locale.ROOT)
        boolean unix = !System.getProperty('os.name').startsWith('Windows')
        PrintStream out = unix ? new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8) : System.out
        PrintStream err = unix ? new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8) : System.err
        Thread main = Thread.currentThread()
        CountDownLatch ended = new CountDownLatch(1)
        // On a signal the work is interrupted, and given a moment to leave its files in order.
        Runtime.runtime.addShutdownHook(new Thread(() -> {
            if (ended.count > 0) {
                main.interrupt()
                ended.await(3, TimeUnit.SECONDS)
            }
        }))
        int status
        try {
            boolean terminal = unix ? System.getProperty('stratawave.terminal') != null : System.console() != null
            status = new Command(System.in, out, err, terminal).run(words)
        } finally {
            ended.countDown()
        }
        System.exit(status)
    }
}
