package org.stratawave.script.internal.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stratawave.script.internal.syntax.Rewritten.Edit;
import org.stratawave.script.internal.syntax.Token.TokenKind;

/**
 * Turns the forms that Groovy would refuse or misread into plain Groovy: {@code < polar R >} and {@code < curve X, Y >}
 * become closures, and {@code energy -6} or {@code energy (1+2)*3} get brackets round all their arguments; {@code 3i} is imaginary.
 */
public final class Rewriter {
    private final ScriptText source;
    private final Tokens tokens;
    private final Set<String> variables;
    private final List<Edit> edits = new ArrayList<>();
    private final Set<Integer> formulaEnds = new HashSet<>();

    private Rewriter(ScriptText source, Set<String> known) {
        if (source.text().length() > ScriptText.LONGEST) {
            throw source.error(
                    0,
                    "the script is longer than " + ScriptText.LONGEST + " characters: read data from a file instead");
        }
        this.source = source;
        tokens = new Tokens(source);
        variables = tokens.declared();
        variables.addAll(known);
    }

    /** Words that are variables, here or known from before, keep their Groovy meaning. */
    public static Rewritten rewrite(ScriptText source, Set<String> known) {
        Rewriter rewriter = new Rewriter(new ScriptText(source.name(), plainCharacters(source)), known);
        for (int i = 0; i < rewriter.tokens.size(); i++) {
            rewriter.requireClosed(i);
        }
        for (int i = 0; i < rewriter.tokens.size(); i++) {
            if (rewriter.opensFormula(i)) {
                i = rewriter.formula(i);
            }
        }
        for (int i = 0; i < rewriter.tokens.size(); i++) {
            rewriter.command(i);
            rewriter.imaginary(i);
        }
        rewriter.edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
        return new Rewritten(rewriter.source, rewriter.edits);
    }

    /** Whether typed text needs another line. */
    public static boolean isIncomplete(String text) {
        try {
            Rewriter rewriter = new Rewriter(new ScriptText("", text), Set.of());
            Tokens tokens = rewriter.tokens;
            int last = tokens.size() - 1;
            while (tokens.get(last).is("\n")) {
                last--;
            }
            for (int i = 0; i <= last; i++) {
                if (rewriter.opensFormula(i)
                        && tokens.get(i + 1).is("polar", "curve")
                        && rewriter.formulaEnd(i) >= tokens.size()) {
                    return true;
                }
            }
            boolean wildcard = tokens.get(last).is("*") && tokens.get(last - 1).is(".");
            boolean dangling = tokens.get(last).dangles() && !tokens.get(last).is(">", "?") && !wildcard;
            return tokens.isOpen() || dangling || tokens.get(last).is("else") || tokens.closesHeader(last);
        } catch (ScriptError mistake) {
            return false;
        }
    }

    /** Text pasted from a document has its own minus and space. Each is replaced by one character. */
    private static String plainCharacters(ScriptText source) {
        if (source.text().length() > ScriptText.LONGEST || source.text().chars().allMatch(c -> c < 128)) {
            return source.text();
        }
        StringBuilder text = new StringBuilder(source.text());
        for (Token token : Lexer.scan(source.text()).tokens()) {
            if (token.is("‘", "’", "“", "”")) {
                throw source.error(token.start(), "this is a typographic quotation mark: type a plain ' or \"");
            } else if (token.is("−", "\u00a0", "\u202f")) {
                text.setCharAt(token.start(), token.is("−") ? '-' : ' ');
            }
        }
        return text.toString();
    }

    private void requireClosed(int i) {
        Token token = tokens.get(i);
        if (token.kind() == TokenKind.STRING
                && "'\"".indexOf(token.text().charAt(0)) >= 0
                && (token.text().length() == 1
                        || !token.text().endsWith(token.text().substring(0, 1)))) {
            throw source.error(token.start(), "this string is never closed");
        } else if (tokens.isUnclosed(i)) {
            throw source.error(token.start(), "this " + token.text() + " is never closed");
        }
    }

    private boolean takesShape(int i) {
        return tokens.get(i).is("obstacle", "cavity")
                && !variables.contains(tokens.get(i).text())
                && !tokens.get(i - 1).is(".");
    }

    /** After a statement that takes a shape, or where a value starts and so no comparison can stand. */
    private boolean opensFormula(int i) {
        return tokens.get(i).is("<")
                && (takesShape(i - 1)
                        || (tokens.get(i + 1).is("polar", "curve")
                                && tokens.get(i - 1).is("=", "(", "[", ",", ":", "return", "->")));
    }

    /** The closing sign is the first one, outside brackets, that no operand follows. */
    private int formulaEnd(int start) {
        int i = start + 2;
        while (i < tokens.size() && !tokens.get(i).closes() && !tokens.get(i).is(";") && !opensFormula(i)) {
            if (tokens.get(i).is(">")
                    && (tokens.endsStatement(i + 1) || tokens.get(i + 1).is(","))) {
                break;
            }
            i = tokens.after(i);
        }
        return i;
    }

    private int formula(int start) {
        Token word = tokens.get(start + 1);
        if (!word.is("polar", "curve")) {
            throw source.error(
                    word.start(),
                    "expected polar or curve after <" + Spelling.hint(word.text(), List.of("polar", "curve"))
                            + (Words.hasRole(word.text(), Word.WordRole.SHAPE)
                                    ? ": write " + word.text() + "(…) without < and >"
                                    : ""));
        }
        int end = formulaEnd(start), parts = 1;
        if (!tokens.get(end).is(">")) {
            throw source.error(
                    tokens.get(start).start(),
                    "this < is never closed: end the formula with >, and put options after a comma");
        }
        replace(start, " ");
        edits.add(new Edit(word.end(), word.end(), "({ t -> ("));
        for (int i = start + 2; i < end; i = tokens.after(i)) {
            if (tokens.get(i).is(",")) {
                replace(i, ") }, { t -> (");
                parts++;
            }
        }
        if (end == start + 2 || parts != (word.is("polar") ? 1 : 2)) {
            throw source.error(
                    word.start(),
                    word.is("polar")
                            ? "polar takes one formula, as in < polar 9+2*sin(5*t) >, with options after the >"
                            : "curve takes two formulas, as in < curve 2*cos(t), sin(t) >, with options after the >");
        }
        replace(end, ") })");
        formulaEnds.add(end);
        return end;
    }

    private void replace(int i, String text) {
        edits.add(new Edit(tokens.get(i).start(), tokens.get(i).end(), text));
    }

    /** To Groovy, 3i is the integer 3. */
    private void imaginary(int i) {
        String text = tokens.get(i).text();
        if (tokens.get(i).kind() == TokenKind.NUMBER && text.matches("[\\d_.]+([eE][-+]?\\d+)?[iIj]")) {
            replace(i, "complex(0, " + text.substring(0, text.length() - 1) + ")");
        }
    }

    private void command(int i) {
        Token word = tokens.get(i), next = tokens.get(i + 1);
        if (takesShape(i) && next.is("polar", "curve") && !variables.contains(next.text()) && isBareFormula(i + 2)) {
            throw source.error(
                    next.start(),
                    "a formula needs < and > round it: write " + word.text() + " < " + next.text() + " … >");
        }
        if (word.kind() == TokenKind.WORD
                && next.is("<")
                && tokens.get(i + 2).is("polar", "curve")
                && !takesShape(i)
                && !word.is("return")
                && tokens.startsStatement(i)
                && !variables.contains(tokens.get(i + 2).text())
                && formulaEnd(i + 1) > i + 3
                && tokens.get(formulaEnd(i + 1)).is(">")) {
            throw source.error(
                    word.start(),
                    variables.contains(word.text())
                            ? "the variable '" + word.text() + "' hides the statement: rename it"
                            : "unknown word '" + word.text() + "'"
                                    + Spelling.hint(word.text(), List.of("obstacle", "cavity")));
        }
        Word listed = Words.find(word.text());
        if (listed == null
                || !listed.takesWholeStatement()
                || variables.contains(word.text())
                || !tokens.startsStatement(i)) {
            return;
        }
        boolean spaced = next.start() > word.end(),
                partial = next.is("(") && !tokens.endsStatement(tokens.after(i + 1));
        if (next.is("-", "+") || (spaced && (next.is("[") || (partial && !word.is("modes"))))) {
            int last = i + 1;
            boolean several = false;
            for (int k = i + 1;
                    k < tokens.size() && (!tokens.endsStatement(k) || continues(k, last));
                    k = tokens.after(k)) {
                last = tokens.get(k).is("\n") ? last : tokens.after(k) - 1;
                several |= tokens.get(k).is(",");
            }
            // A later word may be an older script's variable, unless a comma makes that no Groovy at all.
            if (!listed.reserved() && !several) {
                return;
            }
            edits.add(new Edit(word.end(), word.end(), "("));
            edits.add(new Edit(tokens.get(last).end(), tokens.get(last).end(), ")"));
        }
    }

    private boolean isBareFormula(int i) {
        boolean call = tokens.get(i).is("(")
                && (tokens.endsStatement(tokens.after(i))
                        || tokens.get(tokens.after(i)).is(",", ".", "{"));
        return !call && !tokens.get(i).is("{") && !tokens.endsStatement(i);
    }

    private boolean continues(int newline, int last) {
        return tokens.get(newline).is("\n") && tokens.get(last).dangles() && !formulaEnds.contains(last);
    }
}
