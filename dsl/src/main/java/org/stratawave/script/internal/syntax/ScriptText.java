package org.stratawave.script.internal.syntax;

import org.stratawave.internal.description.Description;

/** A script as its user wrote it, with line feeds for line ends. */
public record ScriptText(String name, String text) {
    /** In characters. Java's limits on a class are met long before. */
    public static final int LONGEST = 1_000_000;

    /** No encoding needs more for so many. */
    public static final long MOST_BYTES = 4L * LONGEST;

    public ScriptText {
        text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Lines and columns count from 1, and columns count code points, as Groovy's do. Both are clamped. */
    public int offset(int line, int column) {
        int start = 0;
        for (int k = 1; k < line && text.indexOf('\n', start) >= 0; k++) {
            start = text.indexOf('\n', start) + 1;
        }
        return text.offsetByCodePoints(
                start, Math.max(0, Math.min(column - 1, text.codePointCount(start, lineEnd(start)))));
    }

    public int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    public ScriptError error(int offset, String cause) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int line = 1
                + (int) text.substring(0, start).chars().filter(c -> c == '\n').count();
        return new ScriptError(name, line, offset - start + 1, text.substring(start, lineEnd(offset)), cause);
    }

    Description describe() {
        return Description.of("ScriptText").with("name", name).with("text", text);
    }
}
