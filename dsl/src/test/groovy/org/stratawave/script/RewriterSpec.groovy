package org.stratawave.script

import org.stratawave.script.internal.syntax.Rewriter
import org.stratawave.script.internal.syntax.ScriptError
import org.stratawave.script.internal.syntax.ScriptText
import spock.lang.Specification

class RewriterSpec extends Specification {
    static final List<String> LEGAL = [
            "a = 'obstacle < polar 1 >'", 'b = "x ${ "energy -6" } \\" obstacle < polar 2 >"', 'c = /energy -6 \\/ \'/', 'd = 6 / 3 / 2',
            "e = '''\nenergy -6\n'''", 'f = $/\nsource -1 /$', '// obstacle < polar 3 >', '/* \nenergy -6\n */', 'g = 1 < 2 && 3 > 2',
            'List<List<Integer>> h = [[1]]', 'def polar = 2; i = 1 < polar', 'j = { nodes -> nodes -1 }', 'k = [energy: 1].energy -6',
            'def m(tolerance) {\n tolerance -1\n}', 'for (gradient in [1]) { gradient -1 }', 'n = (1 +\n energy -6)', 'energy(3)',
            'plot(x: 1..2) { }', 'o = 1..<3', 'p = 4 >> 1']

    static String rewrite(String text) { Rewriter.rewrite(new ScriptText('f', text), [] as Set).groovy.text() }

    def 'legal Groovy is left as it is, in any order'() {
        given:
        def random = new Random(2)

        expect:
        500.times {
            def text = LEGAL.shuffled(random).take(1 + random.nextInt(6)).join('\n')
            assert rewrite(text) == text
        }
    }

    def 'any text is rewritten with its lines kept, or refused with a place'() {
        given:
        def random = new Random(4)
        def pieces = ('obstacle cavity < < > > polar curve energy source - + ( ) [ ] { } , ; t 1 " \' / /* */ ${ \\ def -> if else = é 😀'
                .tokenize(' ') + ['\n', ' ', ' ', 'obstacle < polar 2 >', 'energy -6'])

        when:
        def outcomes = (1..20_000).countBy {
            def text = (0..random.nextInt(9)).collect { pieces[random.nextInt(pieces.size())] }.join(random.nextBoolean() ? ' ' : '')
            Rewriter.isIncomplete(text)
            try {
                return rewrite(text).count('\n') == text.count('\n') ? 'kept' : text
            } catch (ScriptError error) {
                return error.line >= 1 && error.line <= text.count('\n') + 1 ? 'refused' : text
            }
        }

        then:
        outcomes.keySet() == ['kept', 'refused'].toSet()
    }

    def 'a comparison inside a formula does not end it'() {
        expect:
        rewrite('cavity < polar a > 1 ? 2 : 3 >, at: [0, 1]') == 'cavity   polar({ t -> ( a > 1 ? 2 : 3 ) }), at: [0, 1]'
    }
}
