package org.stratawave.script

import java.nio.file.Files
import org.stratawave.script.internal.journal.Journal

/** A study's files: those of earlier formats, and those that something else is using. */
class JournalSpec extends ScriptSpecification {
    void restore(int format, String... names) { names.each { file(it).bytes = getClass().getResource("/format-${format}/${it}").bytes } }

    List<String> lastOf(String name, int back) { file(name).readLines().tail().collect { it.split(',')[-4 - back] } }

    def 'a journal of format 1 is resumed whole, again and again'() {
        given:
        restore(1, 'stored.groovy', 'stored.csv.journal')

        expect:
        (1..2).every { command(['run', 'stored.groovy']).with { it.err == '' && it.out.contains('2 cases, 0 run now') } }
        file('stored.csv').text == getClass().getResource('/format-1/stored.csv').text
    }

    def 'its results wait for their cases, and it still shows a change'() {
        given:
        restore(1, 'stored.groovy', 'stored.csv.journal', 'stored.csv')
        def script = file('stored.groovy').text

        expect:
        run(script.replace('2.5', '3')).err.contains('the value of scale changed')
        run(script.replace('[4, 5.5]', '[4]')).out.contains('1 case, 0 run now')
        run(script).out.contains('2 cases, 0 run now')
        run(script.replace('2.5', '3')).err.contains('the value of scale changed')
    }

    def 'what format 1 did not record is said, and followed from then on'() {
        given:
        restore(1, 'kinds.groovy', 'kinds.csv.journal', 'kinds.txt')

        when:
        def first = command(['run', 'kinds.groovy'])

        then:
        first.out.contains('2 cases, 0 run now') && first.err.contains('cannot show a change in') && first.err.contains('curried')
        lastOf('kinds.csv', 0) == ['130', '130']
        command(['run', 'kinds.groovy', '-p', 'k=3']).err.contains('the value of kept changed')

        when:
        file('kinds.txt').text = '200'

        then:
        command(['run', 'kinds.groovy']).err.contains('the file kinds.txt changed')
    }

    def 'a study of a value that release 0.1 solved for resumes, with a warning'() {
        given:
        restore(1, 'computed.groovy', 'computed.csv.journal')

        expect:
        run(file('computed.groovy').text.replace('energy 5', 'energy 6')).with { status == 0 && out.contains('2 run now') }

        when:
        ['computed.csv', 'computed.csv.journal'].each { file(it).delete() }
        restore(1, 'computed.csv.journal')

        then:
        command(['run', 'computed.groovy']).with { out.contains('2 cases, 0 run now') && err.contains('last digits of computed values') }
    }

    def 'a study of an outline that release 0.1 fitted resumes, with a warning'() {
        given:
        restore(1, 'fitted.groovy', 'fitted.csv.journal')

        when:
        def first = command(['run', 'fitted.groovy'])

        then:
        first.out.contains('2 cases, 0 run now') && first.err.contains('outlines are now fitted differently')
        run(file('fitted.groovy').text.replace('2*cos', '2.1*cos')).err.contains('the problem set before the study changed')
    }

    def 'cases that shared a key in format 1 run again'() {
        given:
        restore(1, 'shared.groovy', 'shared.csv.journal')

        expect:
        command(['run', 'shared.groovy']).out.contains('3 cases, 2 run now')
        lastOf('shared.csv', 0) == ['2', '3', '4']
    }

    def 'a journal of format 2 is resumed whole'() {
        given:
        restore(2, 'stored.groovy', 'stored.csv.journal', 'stored.txt')

        expect:
        command(['run', 'stored.groovy']).with { it.err == '' && it.out.contains('2 cases, 0 run now') }
        lastOf('stored.csv', 0) == ['27.0', '40.5']
    }

    def 'so are those of a problem with walls and a profile, and of bands'() {
        given:
        restore(2, 'placed.groovy', 'placed.csv.journal', 'bands.csv.journal', 'octaves.csv.journal')

        expect:
        command(['run', 'placed.groovy']).with { it.err == '' && it.out.count(', 0 run now') == 3 }
    }

    def 'every kind of value has the hash that release 0.2 gave it'() {
        given:
        restore(2, 'values.groovy', 'values.csv.journal', 'values-sea.csv.journal', 'values-light.csv.journal')

        expect:
        command(['run', 'values.groovy']).with { it.err == '' && it.out.contains('44 cases') && it.out.count(', 0 run now') == 3 }
    }

    def 'a failed case keeps its parameters'() {
        when:
        def result = run("study('s.csv', n: 1..2, u_re: 0) { record n: 7; record u: I; assert n == 1 }")

        then:
        result.status == 1 && result.err.contains("'n' would take the column of a parameter")
        file('s.csv').readLines().collect { it.split(',').take(3).join(',') } == ['n,u_re,estimated_error', '1,0,', '2,0,']
    }

    def 'a table that #trouble while the cases run costs no result'() {
        given:
        def script = "study('s.csv', n: 1..3) { if (n == 2) { ${action} }; record v: 2*n }.v"

        when:
        def result = run('println ' + script)

        then:
        result.status == 0 && result.out.endsWith('[2, 4, 6]\n') && result.out.contains('only the journal') && result.err.contains(warning)

        when:
        file('s.csv').with { it.isDirectory() ? it.deleteDir() : it.delete() }

        then:
        run(script).out.contains('3 cases, 0 run now')
        lastOf('s.csv', 0) == ['2', '4', '6']

        where:
        trouble              | action                             | warning
        'cannot be replaced' | "new File('s.csv').mkdir()"        | 'safe in its journal'
        'is edited'          | "new File('s.csv').text = 'mine'"  | 'not overwritten'
    }

    def 'a linked folder has the same journal, and the same files beside it'() {
        given:
        Files.createDirectories(folder.resolve('deep/real'))
        Files.createSymbolicLink(folder.resolve('link'), folder.resolve('deep/real'))
        file('in.txt').text = '1'
        def script = "study('link/s.csv', n: 1) { record v: new File('in.txt').text }"
        run(script)

        expect:
        [script, script.replace('link', 'deep/real')].every { run(it).out.contains('0 run now') }
        Journal.open(folder.resolve('deep/real/s.csv.journal'), 's.csv') { }.withCloseable { run(script) }.err.contains('another run')
    }

    def 'a file system without locks gets a warning'() {
        given:
        def warnings = []
        def none = { throw new IOException('No locks available') }

        when:
        def records = Journal.open(folder.resolve('j'), 's.csv', warnings::add, none).withCloseable { journal ->
            journal.read()
            journal.append(['table', 'a b'], true)
            journal.read()
        }

        then:
        records == [['table', 'a b']]
        warnings.size() == 1 && warnings[0].contains('cannot be locked here (No locks available)')
    }
}
