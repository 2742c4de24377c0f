package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import org.stratawave.script.internal.syntax.Lexer
import org.stratawave.script.internal.syntax.Token

/** A piece of a script, without regard to its comments and layout. */
@CompileStatic
class Code {
    private final List<Token> tokens

    Code(String text) {
        tokens = Lexer.scan(text).tokens()
    }

    List<String> statements() {
        return tokens.collect { Token token -> token.text() == ';' ? '\n' : token.text() }
                .join(' ').replaceAll('([{}]) (\n )+', '$1 ').replaceAll('(\n )+}', '}').split('\n')*.trim().findAll()
    }

    /** Every word that may name a variable or a function: not a member, and not an option's key. */
    Set<String> names() {
        Set<String> names = new TreeSet<>()
        tokens.eachWithIndex { Token token, int i ->
            Token before = tokens[Math.max(0, i - 1)]
            boolean key = i + 1 < tokens.size() && tokens[i + 1].text() == ':'
            key &= before.text() in ['(', '[', ',', '\n', 'record']
            if (token.kind() == Token.Kind.WORD && !key && (before.text() != '.' || tokens[i - 2].text() in ['binding', 'this'])) {
                names << token.text()
            } else if (token.kind() == Token.Kind.STRING) {
                token.text().findAll(~/\$\{[^}]*}|\$\w+/).each { String part -> names.addAll(part.findAll(~/[\p{L}_]\w*/)) }
            }
        }
        return names
    }
}
