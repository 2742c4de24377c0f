package org.stratawave.script.internal.syntax;

/** A piece of a script, from one offset up to another. */
public record Token(TokenKind kind, String text, int start, int end) {
    /** Comments and blanks are no tokens. */
    public enum TokenKind {
        WORD,
        NUMBER,
        STRING,
        SYMBOL,
        NEWLINE,
        /** Before the first token and after the last. */
        EDGE
    }

    boolean is(String... choices) {
        for (String choice : choices) {
            if (text.equals(choice)) {
                return true;
            }
        }
        return false;
    }

    boolean opens() {
        return is("(", "[", "{");
    }

    boolean closes() {
        return is(")", "]", "}");
    }

    /** Whether a line that ends with this goes on in the next. */
    boolean dangles() {
        return kind == TokenKind.SYMBOL && !closes() && !is(";", "++", "--");
    }
}
