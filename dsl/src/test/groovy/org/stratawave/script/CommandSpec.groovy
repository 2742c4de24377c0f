package org.stratawave.script

class CommandSpec extends ScriptSpecification {
    def '#words ends with #status and says "#text"'() {
        when:
        def result = command(words)

        then:
        result.status == status
        (status == 0 ? result.out : result.err).contains(text)

        where:
        words                                                       | status | text
        ['--version']                                               | 0      | 'stratawave 0.3.0'
        ['--help']                                                  | 0      | 'stratawave run FILE'
        ['-e', 'println param("E", 20) + 1', '-p', 'E=-5']          | 0      | '-4'
        ['-e', 'println param("n", [1]).sum()', '-p', 'n=1,2.5']    | 0      | '3.5'
        ['-e', 'param("E", 20)', '-p', 'E=high']                    | 1      | 'must be a number'
        ['-e', 'param("lobes", 20)', '-p', 'lobs=1']                | 1      | "Did you mean 'lobes'"
        ['-e', 'sovle', '--debug']                                  | 1      | '\tat '
        ['run', 'absent.groovy']                                    | 1      | 'no such file'
        ['run']                                                     | 2      | 'needs a file'
        ['rnu', 'a']                                                | 2      | "Did you mean 'run'"
        ['-e', '1', '--thraeds', '2']                               | 2      | "Did you mean '--threads'"
        ['-e', '(' * 60 + '1' + ')' * 60]                           | 1      | 'nested more than'
        ['-e', ' ' * 1_000_001]                                     | 1      | 'longer than'
    }

    def 'a script saved as #charset with CRLF runs'() {
        given:
        file('a.groovy').bytes = (mark + "// é\r\nenergy -6\r\nprintln 'é' + medium.energy\r\n").getBytes(charset)

        expect:
        command(['run', 'a.groovy']).out == 'é-6.0\n'

        where:
        charset        | mark
        'UTF-8'        | '\uFEFF'
        'UTF-16LE'     | '\uFEFF'
        'windows-1252' | ''
    }

    def 'check solves and writes nothing, and finds "#cause"'() {
        given:
        file('a.groovy').text = DISC + "solve; plot 'a.png'\n" + rest

        when:
        def result = command(['check', 'a.groovy'])

        then:
        (result.out + result.err).contains(cause) && !result.out.contains('solved')
        (result.status == 0) == cause.contains('no mistakes')
        !file('a.png').exists()

        where:
        rest                                                       | cause
        "[1].each { println it }; export 'a.csv'"                  | 'no mistakes found\n'
        'if (total(0, 3).abs() > 1) { [:].with { put(1, 2) } }'    | 'no mistakes found (after line 3'
        'if (total(0, 3).abs() > 1) { plott }'                     | "Did you mean 'plot'"
        'source 0, 0; solve'                                       | 'inside the body'
        "study('s.csv', r: [5]) { obstacle circle(r); solve }"     | 'wholly hidden'
    }

    def 'the REPL keeps its state through errors, and saves a script that runs'() {
        when:
        def result = command(['repl'], '''def r = 1
                def f(a) {
                    a*r
                }
                energy 5; sovle
                def r = 2
                obstacle < polar f(1) +
                    0.1*cos(t) >
                def f(a) { -a }
                -r
                help gradient
                println "u = ${total(0, 3).abs()}, ${f(1)}"
                save 'kept.groovy'
                exit
                println 'not reached'
                ''')

        then:
        result.status == 1 && result.err.contains("Did you mean 'solve'")
        result.out.contains('\n-2\n') && result.out.contains('Example:') && !result.out.contains('not reached')
        command(['run', 'kept.groovy']).out.readLines().last() == result.out.readLines().find { it.startsWith('u = ') }
        command(['repl'], 'load kept.groovy\nr + f(5)\n').out.endsWith('\n-3\n')
        command(['repl'], 'def g(a) { a }\ng(1, 2)\n').err.contains('g cannot be called with')
    }
}
