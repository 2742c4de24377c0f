package org.stratawave.script

import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipFile
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** Real processes, started from the zip. */
class InstallationTrial extends Specification {
    static final String SWEEP = '''study('s.csv', n: 1..8) {
            while (n > 3 && new File('hold').exists()) { sleep 20 }
            new File("ran-${n}") << 'x'
            record square: n*n, padding: 'p' * 200
        }'''

    @Shared
    @TempDir
    Path home

    @TempDir
    Path work

    def setupSpec() {
        new ZipFile('target/stratawave-0.1.0.zip').withCloseable { zip ->
            zip.entries().toList().findAll { !it.directory }.each { entry ->
                def target = home.resolve('with space').resolve(entry.name)
                Files.createDirectories(target.parent)
                Files.copy(zip.getInputStream(entry), target)
            }
        }
        home.resolve('with space/stratawave-0.1.0/bin/stratawave').toFile().executable = true
        Files.createSymbolicLink(home.resolve('link'), Path.of('with space/stratawave-0.1.0/bin/stratawave'))
    }

    Process start(List<String> words, List<String> before = []) {
        def builder = new ProcessBuilder(before + home.resolve('link').toString() + words).directory(work.toFile())
        builder.environment().putAll(STRATAWAVE_CACHE: home.resolve('cache').toString(), DISPLAY: ':nowhere')
        builder.start()
    }

    File file(String name) { work.resolve(name).toFile() }

    List<String> squares() { file('s.csv').readLines().tail().collect { it.split(',')[1] } }

    def 'it runs the one-liner through a link, from a path with a space, with no warning'() {
        when:
        def process = start(['run', home.resolve('with space/stratawave-0.1.0/examples/star.groovy').toString()])

        then:
        process.errorStream.text == ''
        process.waitFor() == 0
        file('star.png').length() > 50_000
    }

    def 'after signal #signal a study does only what is missing, and meanwhile a second run keeps out'() {
        given:
        file('hold').text = ''
        def first = start(['-e', SWEEP])
        new PollingConditions(timeout: 60).eventually {
            assert file('s.csv.journal').exists() && file('s.csv.journal').text.count(' case ') == 3
        }

        expect:
        start(['-e', SWEEP]).errorStream.text.contains('another run is writing')

        when:
        ['sh', '-c', "kill -${signal} ${first.pid()}"].execute().waitFor()

        then:
        first.waitFor() == 128 + signal
        signal == 9 || squares() == ['1', '4', '9']

        when:
        file('hold').delete()

        then:
        start(['-e', SWEEP]).text.contains('8 cases, 5 run now')
        squares() == (1..8).collect { "${it * it}".toString() }
        (1..3).every { file("ran-${it}").text == 'x' }

        cleanup:
        first.destroyForcibly()

        where:
        signal << [15, 9]
    }

    def 'a study that runs out of room says so, and is resumed'() {
        given: 'files may not grow past two blocks'
        start(['--version']).waitFor()
        def cramped = start(['-e', SWEEP], ['sh', '-c', 'trap "" XFSZ; ulimit -f 2; exec "$@"', 'sh'])

        expect:
        cramped.errorStream.text.contains('cannot write')
        cramped.waitFor() == 1
        start(['-e', SWEEP]).text =~ /8 cases, [1-7] run now/
        squares().size() == 8
    }
}
