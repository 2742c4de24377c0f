package org.stratawave.script.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stratawave.script.internal.syntax.Token.TokenKind;

/** Splits Groovy into tokens, well enough to tell code from strings and comments. It accepts any text. */
public final class Lexer {
    private static final Pattern NUMBER =
            Pattern.compile("[0-9][0-9_]*+(?:\\.[0-9][0-9_]*+)?(?:[eE][-+]?[0-9]++)?\\w*+");
    private static final Pattern SYMBOL =
            Pattern.compile("->|\\+\\+|--|<=>|==~?|=~|<<=?|[-+*/<>!]=|\\*\\*=?|&&|\\|\\||\\.\\.<?");

    /** Far beyond any real script, and far from overflowing the stack. */
    private static final int DEEPEST_INTERPOLATION = 100;

    private final String text;
    private int at;
    private boolean unfinished;

    private Lexer(String text) {
        this.text = text;
    }

    /** The tokens, and whether the text ends inside a comment or a string of several lines. */
    public record Lexed(List<Token> tokens, boolean unfinished) {}

    public static Lexed scan(String text) {
        Lexer lexer = new Lexer(text);
        if (text.startsWith("#!")) {
            lexer.skipLine();
        }
        return new Lexed(lexer.code(0), lexer.unfinished);
    }

    /** At depth 0 up to the end; within a string's ${…}, up to its closing brace. */
    private List<Token> code(int depth) {
        List<Token> tokens = new ArrayList<>();
        Token last = new Token(TokenKind.EDGE, "", 0, 0);
        for (int braces = 0; skipBlanks(); ) {
            int start = at;
            TokenKind kind = next(last, depth);
            last = new Token(kind, text.substring(start, at), start, at);
            braces += last.is("{") ? 1 : last.is("}") ? -1 : 0;
            if (depth > 0 && braces < 0) {
                break;
            }
            tokens.add(last);
        }
        return tokens;
    }

    private boolean skipBlanks() {
        while (at < text.length()) {
            if (" \t\f".indexOf(text.charAt(at)) >= 0) {
                at++;
            } else if (text.startsWith("\\\n", at)) {
                at += 2;
            } else if (text.startsWith("//", at)) {
                skipLine();
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                unfinished |= end < 0;
                at = end < 0 ? text.length() : end + 2;
            } else {
                return true;
            }
        }
        return false;
    }

    private void skipLine() {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
    }

    private TokenKind next(Token last, int depth) {
        char c = text.charAt(at);
        if (c == '\'' || c == '"') {
            String triple = String.valueOf(c).repeat(3),
                    quote = text.startsWith(triple, at) ? triple : String.valueOf(c);
            return string(quote.length(), quote, depth);
        } else if (text.startsWith("$/", at) && startsValue(last)) {
            return string(2, "/$", depth);
        } else if (c == '/' && startsValue(last)) {
            return string(1, "/", depth);
        } else if (Character.isJavaIdentifierStart(c)) {
            while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
                at++;
            }
            return TokenKind.WORD;
        } else if (take(NUMBER)) {
            return TokenKind.NUMBER;
        } else if (!take(SYMBOL)) {
            at++;
        }
        return c == '\n' ? TokenKind.NEWLINE : TokenKind.SYMBOL;
    }

    private static boolean startsValue(Token last) {
        return last.dangles()
                || last.kind() == TokenKind.EDGE
                || last.is("\n", ";", "return", "assert", "case", "in", "else");
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return false;
        }
        at = matcher.end();
        return true;
    }

    private TokenKind string(int opening, String closing, int depth) {
        boolean slashy = closing.startsWith("/"), oneLine = closing.length() == 1 && !slashy;
        for (at += opening; at < text.length(); ) {
            if (text.startsWith(closing, at)) {
                at += closing.length();
                return TokenKind.STRING;
            } else if (oneLine && text.charAt(at) == '\n') {
                return TokenKind.STRING;
            } else if (isEscape(closing)) {
                at = Math.min(text.length(), at + 2);
            } else if (closing.charAt(0) != '\'' && text.startsWith("${", at) && depth < DEEPEST_INTERPOLATION) {
                at += 2;
                code(depth + 1);
            } else {
                at++;
            }
        }
        unfinished |= closing.length() > 1;
        return TokenKind.STRING;
    }

    private boolean isEscape(String closing) {
        return switch (closing) {
            case "/" -> text.startsWith("\\/", at);
            case "/$" -> text.startsWith("$$", at) || text.startsWith("$/", at);
            default -> text.charAt(at) == '\\';
        };
    }
}
