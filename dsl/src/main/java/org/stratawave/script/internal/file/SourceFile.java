package org.stratawave.script.internal.file;

import java.util.function.Consumer;

/** The name of a file that is being read, and where warnings about it go. */
public record SourceFile(String name, Consumer<String> warnings) {
    /** Line zero is the file as a whole. */
    public String place(int line) {
        return line == 0 ? name : name + ", line " + line;
    }

    public IllegalArgumentException error(int line, String cause) {
        return new IllegalArgumentException(place(line) + ": " + cause);
    }

    public void warn(int line, String warning) {
        warnings.accept(place(line) + ": " + warning);
    }
}
