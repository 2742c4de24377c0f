package org.stratawave.script

import org.stratawave.script.internal.file.OutlineReader
import spock.lang.Specification

class OutlineSpec extends Specification {
    static final List<String> SOUND = [
            'x,y\n0,0\n1.5,0\n1.5,2\n',
            'My shape 12\n 0 0\n\n 1.5\t0  # a corner\n1.5 2\nDrawn in 2020\n',
            'title\n-2 3 -2.5 3.5\n0. 0.\n.15D1 0\n1.5 2\n',
            '\uFEFFx;y\r\n0;0\r\n1,5;0\r\n1,5;2\r\n',
            '0\t0\n1,5\t0\n1,5\t2\n',
            '"0","0"\n"1,5","0"\n"1,5","2"\n',
            'n,y (m),x (m)\n1,0,0\n2,0,1.5\n3,2,1.5\n',
            'x,y,note\n0,0,the nose\n1.5,0,\n1.5,2,tail\n',
            '0 0 7\n1.5 0 7\n1.5 2 7\n',
            'id,wkt\n1,"polygon ((0 0, 1.5 0,\n 1.5 2, 0 0))"\n']

    static List read(String text, String charset = 'UTF-8') {
        OutlineReader.read(text.getBytes(charset), 'f').collect { ring -> ring.collect { [it.x(), it.y()] } }
    }

    def 'form #iterationIndex is read, in any encoding'() {
        expect:
        ['UTF-8', 'UTF-16', 'UTF-16LE'].every { read(text, it)*.take(3) == [[[0, 0], [1.5, 0], [1.5, 2]]] }

        where:
        text << SOUND
    }

    def "Lednicer's two surfaces are joined"() {
        expect:
        read('wing\n3. 3.\n\n0 0\n.5 .1\n1 0\n\n0 0\n.5 -.1\n1 0\n')[0]*.getAt(1) == [0, 0.1d, 0, 0, -0.1d, 0]
    }

    def 'repeated polygons count once'() {
        expect:
        read('MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 0, 6 0, 6 1, 5 0)))\n' * 3).size() == 2
    }

    def 'a doubtful file is refused with "#cause"'() {
        when:
        read(text)

        then:
        def refusal = thrown(IllegalArgumentException)
        refusal.message.contains(cause)

        where:
        text                                                          | cause
        '0 0\n1 0\nlower side\n1 1\n'                                 | 'line 3'
        '0 0\n1 0\n1 1\n0.5\n'                                        | 'line 4: this looks like a damaged row'
        '0 0x\n1 0\n1 1\n0 1\n'                                       | 'line 1: this looks like a damaged row'
        '0,5,0,5\n1,5,0,5\n1,5,2,5\n'                                 | 'decimal commas'
        '9 9\n' + '0.5 0.1\n' * 12                                    | '12 points follow'
        'POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 6 1, 6 2, 5 1))'        | 'hole'
        'x,y\n#VALUE!,0\n1,0\n1,1\n0,1\n'                            | 'line 2: this looks like a damaged row'
        'nothing here'                                                | 'no rows'
        '0 0\n' * 200_000                                             | 'more than'
    }

    def 'damaged files give points or a refusal, never a crash'() {
        given:
        def random = new Random(5)
        def pieces = [',', ';', '.', '\n', '(', ')', '"', '-', 'e999', ' ', 'NaN', '#', 'POLYGON((', '\u0000', '3 3\n', 'EMPTY']

        when:
        def outcomes = (1..4000).countBy {
            def text = new StringBuilder(SOUND[random.nextInt(SOUND.size())])
            (1 + random.nextInt(3)).times {
                int at = random.nextInt(text.length())
                text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.size())])
            }
            try {
                return read(text.toString()) ? 'read' : 'empty'
            } catch (IllegalArgumentException refusal) {
                return refusal.message ==~ /(?s)f[, ].*/ ? 'refused' : refusal.message
            }
        }

        then:
        outcomes.keySet() == ['read', 'refused'].toSet()
    }
}
