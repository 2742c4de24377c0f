package org.stratawave.script.internal.session;

/** What a call in a script does with a file, as far as its name tells. */
public enum FileUse {
    /** Reads it, from the script's working folder. */
    READ,
    /** Reads it, wherever Java finds it. */
    OPEN,
    /** Asks whether it is there, or its size. */
    LOOK,
    LIST,
    /** Lists the folders inside it too. */
    WALK,
    REPLACE,
    APPEND,
    /** Replaces it or appends to it, by a flag that is computed. */
    UPDATE,
    /** Anything, so it is taken to read. */
    UNKNOWN
}
