package org.stratawave.script.internal.syntax;

import java.util.List;

/** A script and the Groovy made from it. They have the same lines. */
public final class Rewritten {
    /** Replaces the user's text from one offset up to another. */
    record Edit(int start, int end, String text) {}

    public final ScriptText original;
    public final ScriptText groovy;
    private final List<Edit> edits;

    /** The edits ascend. */
    Rewritten(ScriptText original, List<Edit> edits) {
        this.original = original;
        this.edits = edits;
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            text.append(original.text(), copied, edit.start).append(edit.text);
            copied = edit.end;
        }
        groovy = new ScriptText(
                original.name(), text.append(original.text().substring(copied)).toString());
    }

    /** The offset in the user's text of a line and column in the Groovy. */
    public int offset(int line, int column) {
        int offset = groovy.offset(line, column), growth = 0;
        for (Edit edit : edits) {
            if (offset < edit.start + growth + edit.text.length()) {
                return Math.min(offset - growth, edit.start);
            }
            growth += edit.text.length() - (edit.end - edit.start);
        }
        return offset - growth;
    }

    public ScriptError error(int line, int column, String cause) {
        return original.error(offset(line, column), cause);
    }
}
