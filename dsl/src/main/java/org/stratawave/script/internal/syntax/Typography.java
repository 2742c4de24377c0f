package org.stratawave.script.internal.syntax;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says what to type in place of notation that belongs on paper, or that came along unseen with pasted text. */
public final class Typography {
    /** A number as Groovy and the rewriter know it, then whatever is stuck to it. */
    private static final Pattern NUMBER = Pattern.compile("([\\d_]+(?:\\.[\\d_]+)?(?:[eE][-+]?\\d+)?)(.*)");

    private static final String TYPE_SUFFIXES = "dDfFgGlL";
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

    /** Signs, then what to write for any of them. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            entry("×·⋅∙∗•✕⨯", "*"),
            entry("÷∕⁄", "/"),
            entry("−–—‐‑‒", "-"),
            entry("≤⩽", "<="),
            entry("≥⩾", ">="),
            entry("≠", "!="),
            entry("→", "->"),
            entry("…", "a range such as 1..5"),
            entry("√", "sqrt(…)"),
            entry("∛", "cbrt(…)"),
            entry("°", ".degrees, as in 30.degrees"),
            entry("∞", "Double.POSITIVE_INFINITY"),
            entry("‘’′´`‚", "a plain '"),
            entry("“”″„«»", "a plain \""),
            entry("⟨〈‹", "<"),
            entry("⟩〉›", ">"),
            entry("、", ","),
            entry("。", "."),
            entry("#", "// to start a comment"));

    private Typography() {}

    /** Refuses a product without its sign, such as 2t, which Groovy may take for two words of a sentence. */
    public static void requireProductSigns(ScriptText source) {
        List<Token> tokens = Lexer.scan(source.text()).tokens();
        for (int i = 0; i < tokens.size(); i++) {
            Matcher number = NUMBER.matcher(numberWithTail(tokens, i));
            String tail = number.matches() ? number.group(2) : "";
            if (!tail.isEmpty() && !tail.matches("[iIj" + TYPE_SUFFIXES + "]|in|as|else|instanceof")) {
                String factor = tail.equals("π") ? "pi" : tail;
                String advice = tail.matches("deg(rees?)?")
                        ? "write " + number.group(1) + ".degrees"
                        : "a product needs its *, so write " + number.group(1) + "*" + factor;
                throw source.error(tokens.get(i).start(), number.group() + " is no number: " + advice);
            }
        }
    }

    /** A decimal number with any word that touches it; empty for any other token. */
    private static String numberWithTail(List<Token> tokens, int i) {
        Token token = tokens.get(i);
        if (token.kind() != Token.TokenKind.NUMBER || token.text().matches("0[xX]\\p{XDigit}.*|0[bB][01].*")) {
            return "";
        }
        Token next = i + 1 < tokens.size() ? tokens.get(i + 1) : token;
        return token.text() + (next.kind() == Token.TokenKind.WORD && next.start() == token.end() ? next.text() : "");
    }

    /** Warnings for numbers such as 2g, where the letter gives a type although the script has a variable of that name. */
    public static List<ScriptError> doubtfulSuffixes(ScriptText source, Set<String> variables) {
        List<Token> tokens = Lexer.scan(source.text()).tokens();
        List<ScriptError> doubts = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Matcher number = NUMBER.matcher(numberWithTail(tokens, i));
            if (number.matches() && TYPE_SUFFIXES.contains(number.group(2)) && variables.contains(number.group(2))) {
                doubts.add(source.error(
                        tokens.get(i).start(),
                        number.group() + " is just " + number.group(1)
                                + ", since the letter gives its type: for a product write " + number.group(1) + "*"
                                + number.group(2)));
            }
        }
        return doubts;
    }

    /**
     * For a script that Groovy has refused at an offset: the first foreign character of its code, or else the one near
     * that offset, which may be inside a string's ${…}. Null if there is none.
     */
    public static @Nullable ScriptError foreignCharacter(ScriptText source, int refusedAt) {
        String text = source.text();
        IntStream inCode = Lexer.scan(text).tokens().stream()
                .filter(token -> token.kind() != Token.TokenKind.STRING)
                .flatMapToInt(token -> IntStream.range(token.start(), token.end()));
        return IntStream.concat(inCode, IntStream.range(refusedAt, Math.min(text.length(), refusedAt + 1)))
                .filter(at -> !Character.isLowSurrogate(text.charAt(at)) && isForeign(text.codePointAt(at)))
                .mapToObj(at -> source.error(at, advice(text, at)))
                .findFirst()
                .orElse(null);
    }

    private static boolean isForeign(int c) {
        return isInvisible(c) || c == '#' || c == '`' || (c > 127 && !Character.isJavaIdentifierPart(c));
    }

    private static boolean isInvisible(int c) {
        return " \t\f\n".indexOf(c) < 0
                && (Character.isISOControl(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
    }

    private static String advice(String text, int at) {
        int c = text.codePointAt(at);
        String sign = Character.toString(c), name = String.format(Locale.ROOT, "U+%04X %s", c, Character.getName(c));
        if (isInvisible(c)) {
            return "there is an invisible character here, " + name + ": "
                    + (Character.isSpaceChar(c) ? "type an ordinary space or line break in its place" : "delete it");
        } else if (SUPERSCRIPTS.contains(sign)) {
            String power = text.substring(at).split("[^" + SUPERSCRIPTS + "]", 2)[0];
            return "write **" + plain(power) + " in place of " + power;
        }
        String spelling = SPELLINGS.entrySet().stream()
                .filter(signs -> signs.getKey().contains(sign))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(plain(sign));
        return spelling.equals(sign)
                ? sign + " (" + name + ") has no meaning outside strings and comments"
                : "write " + spelling + " in place of " + sign;
    }

    /** Unicode knows the plain form of fractions, subscripts and the wide signs of East Asian keyboards. */
    private static String plain(String signs) {
        return Normalizer.normalize(signs, Normalizer.Form.NFKC)
                .replace('⁄', '/')
                .replace('−', '-');
    }
}
