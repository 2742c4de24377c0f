package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import org.stratawave.script.internal.syntax.Lexer
import org.stratawave.script.internal.syntax.Token

/** A piece of a script, without regard to its comments and layout. */
@CompileStatic
class CodeTokens {
    /** The tokens of each statement. A block's braces do not end one, but the line ends inside it do. */
    static List<List<String>> statements(String text) {
        List<List<String>> statements = [[] as List<String>]
        Deque<String> open = new ArrayDeque<>(['{'])
        boolean ended = false
        for (Token each : Lexer.scan(text ?: '').tokens()) {
            String token = each.text()
            boolean inBlock = open.peek() == '{'
            if (token == '\n' || (token == ';' && inBlock)) {
                ended |= inBlock
                continue
            }
            List<String> last = statements.last()
            if (ended && last && !(last.last() in ['{', ',', '->']) && !(token in ['}', 'else', 'catch', 'finally'])) {
                statements << ([] as List<String>)
            }
            ended = false
            statements.last() << token
            if (token in ['(', '[', '{']) {
                open.push(token)
            } else if (token in [')', ']', '}'] && open.size() > 1) {
                open.pop()
            }
        }
        return statements
    }
}
