package org.stratawave.script

import org.stratawave.script.internal.syntax.Word
import org.stratawave.script.internal.syntax.Words
import org.stratawave.script.internal.words.Subjects

/** With a word that is made up for the purpose. */
class UnreservedWordSpec extends ScriptSpecification {
    static class FogWords {
        static Object fog(Number a, Number b) { "the word with ${a} and ${b}".toString() }
    }

    def setup() {
        Words.add(Word.of(Word.WordRole.SETTING, 'fog', 'fog 1, 2').taking('depth').unreserved())
        Subjects.ALL << FogWords
        file('own.groovy').text = 'def fog(Map options) { options.size }'
    }

    def cleanup() {
        Words.BY_NAME.remove('fog')
        Subjects.ALL.remove(FogWords)
    }

    def '#script gives #result'() {
        expect:
        value(script) == result

        where:
        script                                                       | result
        'fog -1, 2'                                                  | 'the word with -1 and 2'
        '[3].collect { fog it, 4 }'                                  | ['the word with 3 and 4']
        'fog = 4; fog -1'                                            | 3
        'fog = [5]; [1].collect { fog [0] }'                         | [5]
        'def fog = 4; 1'                                             | 1
        'fog = { a, b -> a + b }; fog(1, 2) * 2'                     | 6
        'static int fog(int a, int b) { a*b }; fog(3, 2)'            | 6
        'n = 0; for (fog in 1..3) { n += fog }; n'                   | 6
        "study('s.csv', fog: [4]) { record v: { -> fog -1 }() }.v"   | [3]
        "study('s.csv', fog: [{ it.k }]) { record v: fog(k: 7) }.v"  | [7]
        "load 'own.groovy'; fog(size: 8) + 1"                        | 9
    }

    def '#script is refused with "#cause"'() {
        expect:
        run(script).err.contains(cause)

        where:
        script                          | cause
        'fog 1'                         | 'fog needs other arguments, as in: fog 1, 2'
        'fog dept: 1'                   | "Did you mean 'depth'"
        'def fog(a) { a }; fog(1, 2)'   | 'fog'
    }
}
