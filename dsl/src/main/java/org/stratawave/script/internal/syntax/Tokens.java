package org.stratawave.script.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stratawave.script.internal.syntax.Token.TokenKind;

/** A script's tokens with their brackets matched, and the little grammar that rewriting needs. */
final class Tokens {
    /** Groovy's parser slows sharply with depth. */
    static final int DEEPEST = 50;

    private static final int NONE = -1;

    private final List<Token> tokens;
    private final Token edge;
    private final int[] partner;
    private final int[] enclosing;
    private final boolean open;

    Tokens(ScriptText source) {
        Lexer.Lexed scanned = Lexer.scan(source.text());
        tokens = scanned.tokens();
        edge = new Token(
                TokenKind.EDGE, "", source.text().length(), source.text().length());
        partner = new int[tokens.size()];
        enclosing = new int[tokens.size()];
        Deque<Integer> stack = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            partner[i] = tokens.size();
            enclosing[i] = stack.isEmpty() ? NONE : stack.peek();
            if (get(i).opens()) {
                stack.push(i);
                if (stack.size() > DEEPEST) {
                    throw source.error(get(i).start(), "brackets are nested more than " + DEEPEST + " deep");
                }
            } else if (get(i).closes()) {
                if (stack.isEmpty() || "([{".indexOf(get(stack.peek()).text()) != ")]}".indexOf(get(i).text())) {
                    throw source.error(
                            get(i).start(),
                            "this " + get(i).text() + " closes nothing"
                                    + (stack.isEmpty()
                                            ? ""
                                            : ": the bracket that is open is a "
                                                    + get(stack.peek()).text()));
                }
                partner[i] = stack.pop();
                partner[partner[i]] = i;
            }
        }
        open = scanned.unfinished() || !stack.isEmpty();
    }

    int size() {
        return tokens.size();
    }

    Token get(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : edge;
    }

    /** Whether a bracket, comment or long string is left open. */
    boolean isOpen() {
        return open;
    }

    boolean isUnclosed(int index) {
        return get(index).opens() && partner[index] == size();
    }

    /** The token after this one, or after the whole bracket that it opens. */
    int after(int index) {
        return get(index).opens() ? partner[index] + 1 : index + 1;
    }

    /** Whether nothing more of a statement comes from this token on. */
    boolean endsStatement(int index) {
        return index >= size() || get(index).closes() || get(index).is("\n", ";", "else");
    }

    boolean startsStatement(int index) {
        Token before = get(index - 1);
        if (enclosing[index] != NONE && !get(enclosing[index]).is("{")) {
            return false;
        } else if (before.is("\n")) {
            return !get(index - 2).dangles() || get(index - 2).is("{", "->", ">", ":", "*");
        }
        return index == 0 || before.is(";", "{", "->", "else") || closesHeader(index - 1);
    }

    /** Whether this is the bracket that ends the head of an if or a loop. */
    boolean closesHeader(int index) {
        return get(index).is(")") && get(partner[index] - 1).is("if", "for", "while");
    }

    /** The words that the script declares as variables or parameters, as far as tokens show. */
    Set<String> declared() {
        Set<String> names = new HashSet<>();
        boolean inParameters = false;
        for (int i = size() - 1; i >= 0; i--) {
            inParameters = get(i).is("->") || (inParameters && (get(i).kind() == TokenKind.WORD || get(i).is(",")));
            boolean ofFunction = enclosing[i] != NONE && get(enclosing[i]).is("(") && isType(get(enclosing[i] - 2));
            boolean ofTuple = enclosing[i] != NONE
                    && get(enclosing[i]).is("(")
                    && get(enclosing[i] - 1).is("def");
            boolean typed =
                    isType(get(i - 1)) || (get(i - 1).is("]", ">") && get(i + 1).is("="));
            if (get(i).kind() == TokenKind.WORD
                    && (inParameters
                            || ofFunction
                            || ofTuple
                            || typed
                            || get(i + 1).is("in"))) {
                names.add(get(i).text());
            }
        }
        return names;
    }

    private static boolean isType(Token token) {
        return token.is("def", "var", "final", "void", "int", "long", "double", "float", "boolean")
                || (token.kind() == TokenKind.WORD
                        && Character.isUpperCase(token.text().charAt(0)));
    }
}
