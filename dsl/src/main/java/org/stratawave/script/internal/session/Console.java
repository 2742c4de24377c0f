package org.stratawave.script.internal.session;

/** Where a script's words go. Any thread may call it. */
@FunctionalInterface
public interface Console {
    /** Output, with its own line ends. */
    void write(String text);

    default void warn(String warning) {
        write("warning: " + warning + "\n");
    }

    /** Called often during long work. */
    default void progress(String task, double done) {}
}
