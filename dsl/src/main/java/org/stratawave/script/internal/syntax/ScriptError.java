package org.stratawave.script.internal.syntax;

/** A mistake at a place in a script. The message has the place, the cause, and the line with a caret. */
public final class ScriptError extends RuntimeException {
    /** Characters of the line: at most two rows of a terminal. */
    private static final int SHOWN = 160;

    public final String file;
    public final int line;
    public final int column;
    public final String reason;

    ScriptError(String file, int line, int column, String sourceLine, String reason) {
        super(file + ":" + line + ":" + column + ": " + reason + "\n" + excerpt(sourceLine, column - 1));
        this.file = file;
        this.line = line;
        this.column = column;
        this.reason = reason;
    }

    private static String excerpt(String line, int at) {
        int from = line.length() > SHOWN ? Math.max(0, at - SHOWN / 2) : 0;
        // Control characters could drive the terminal.
        String shown =
                line.substring(from, Math.min(line.length(), from + SHOWN)).replaceAll("\\p{Cc}", " ");
        return "    " + shown + "\n    " + " ".repeat(at - from) + "^";
    }
}
