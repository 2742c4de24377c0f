package org.stratawave.script.internal.syntax;

import java.util.List;

/**
 * A word of the language.
 *
 * @param reserved whether scripts inherit it, as they do the words of release 0.1. Any other gives way, with no complaint, to anything of that name
 *     that a script makes, because the script may be older than the word.
 * @param usage a line of the manual that uses it, for error messages; or empty
 */
public record Word(String name, WordRole role, boolean reserved, String usage, List<String> options) {
    /** How a word stands in a statement. */
    public enum WordRole {
        /** Describes the problem, and gives no value. Its arguments run to the end of the statement. */
        SETTING,
        /** Any other word whose arguments run to the end of the statement. */
        COMMAND,
        /** Makes a shape from arguments in brackets. */
        SHAPE,
        /** Any other function or constant. */
        VALUE,
        /** Known only at the prompt. */
        PROMPT
    }

    static Word of(WordRole role, String name, String usage) {
        return new Word(name, role, true, usage, List.of());
    }

    /** This word with options, which are separated by spaces. */
    Word taking(String names) {
        return new Word(name, role, reserved, usage, List.of(names.split(" ", -1)));
    }

    /** This word, as one that gives way. Every new word must be one. */
    Word unreserved() {
        return new Word(name, role, false, usage, options);
    }

    boolean takesWholeStatement() {
        return role == WordRole.SETTING || role == WordRole.COMMAND;
    }
}
