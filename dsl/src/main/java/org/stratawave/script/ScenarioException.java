package org.stratawave.script;

import org.stratawave.script.internal.syntax.ScriptError;

/** A mistake or failure in a script. The message has the file, the line, the cause and the line's text with a caret. */
public final class ScenarioException extends RuntimeException {
    /** From 1. */
    private final int line;

    /** From 1. */
    private final int column;

    ScenarioException(ScriptError error) {
        super(error.getMessage(), error.getCause());
        line = error.line;
        column = error.column;
    }

    /** {@return the line, counted from 1} */
    public int getLine() {
        return line;
    }

    /** {@return the column, counted from 1} */
    public int getColumn() {
        return column;
    }
}
