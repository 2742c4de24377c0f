package org.stratawave.script

import java.nio.file.Files
import java.nio.file.Path
import java.util.zip.ZipFile
import org.apache.pdfbox.Loader
import org.apache.pdfbox.rendering.PDFRenderer
import org.spockframework.runtime.model.parallel.ExecutionMode
import spock.lang.Execution
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import spock.util.concurrent.PollingConditions

/** Real processes, started from the zip. Each spends most of its time on one core, so two features run at once. */
@Execution(ExecutionMode.CONCURRENT)
class InstallationIT extends Specification {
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
        new ZipFile('target/stratawave-0.3.0.zip').withCloseable { zip ->
            zip.entries().toList().findAll { !it.directory }.each { entry ->
                def target = home.resolve('with space').resolve(entry.name)
                Files.createDirectories(target.parent)
                Files.copy(zip.getInputStream(entry), target)
            }
        }
        home.resolve('with space/stratawave-0.3.0/bin/stratawave').toFile().executable = true
        Files.createSymbolicLink(home.resolve('link'), Path.of('with space/stratawave-0.3.0/bin/stratawave'))
        // The first start makes the class archive, which the others then share.
        def first = new ProcessBuilder(home.resolve('link').toString(), '--version').redirectErrorStream(true)
        first.environment().STRATAWAVE_CACHE = home.resolve('cache').toString()
        assert first.start().text ==~ /stratawave [\d.]+\s*/
    }

    Process start(List<String> words, List<String> before = []) {
        def builder = new ProcessBuilder(before*.toString() + home.resolve('link').toString() + words).directory(work.toFile())
        builder.environment().putAll(STRATAWAVE_CACHE: home.resolve('cache').toString(), DISPLAY: ':nowhere')
        builder.start()
    }

    File file(String name) { work.resolve(name).toFile() }

    List<String> squares() { file('s.csv').readLines().tail().collect { it.split(',')[1] } }

    /** r = 9 + 2 sin 5t has the area 83π and reaches 11 from its centre, and waves of both signs surround it. */
    static void showsTheStar(File file) {
        def picture = new PlotReader(file)
        def body = picture.bodies()
        def (x, y) = [body*.getX(), body*.getY()].collect { it.sum() / it.size() }
        def reach = body*.distance(x, y).sort()[(int) (0.9999 * body.size())]
        assert (body.size() / reach**2 - 83 * Math.PI / 121).abs() < 0.05
        assert picture.redAndBlue().min() > 0.02
    }

    def 'it runs the one-liner through a link, from a path with a space, with no warning'() {
        when:
        def process = start(['run', home.resolve('with space/stratawave-0.3.0/examples/star.groovy').toString()])

        then:
        process.errorStream.text == ''
        process.waitFor() == 0
        showsTheStar(file('star.png'))
    }

    def 'the example in the help runs as typed, and has no quotes that cmd would misread'() {
        given:
        def example = start(['--help']).text.find(/Try: stratawave (.*)/) { whole, words -> words }

        expect:
        example ==~ /-e "[^"'%!^$`]*"/
        start([], ['sh', '-c', 'exec "$0" ' + example]).waitFor() == 0
        showsTheStar(file('stratawave.png'))
    }

    def 'with no font installed, every format is drawn with its text'() {
        given: 'a home of its own, since Java remembers fonts there'
        file('fonts.conf').text = '<fontconfig/>'
        def script = ['png', 'svg', 'pdf'].collect { "plot 'a.${it}', [1, 2], [1, 2], title: 'a'; " }.join() +
                ['png', 'pdf'].collect { "plot 'b.${it}', [1, 2], [1, 2], title: 'b'; " }.join()

        when:
        def process = start(['-e', script], ['env', "FONTCONFIG_FILE=${file('fonts.conf')}", "STRATAWAVE_OPTS=-Duser.home=${work}"])

        then:
        process.errorStream.text == ''
        process.waitFor() == 0
        file('a.png').bytes != file('b.png').bytes
        file('a.svg').text.contains('>a<')

        and: 'the two pages differ, as only their titles can make them'
        ['a.pdf', 'b.pdf'].collect { name ->
            Loader.loadPDF(file(name)).withCloseable { new PDFRenderer(it).renderImage(0).raster.dataBuffer.data.toList() }
        }.toSet().size() == 2
    }

    def 'arguments and file names keep their letters with #locale'() {
        given: 'the shell spells é in UTF-8, whatever the locale of this test'
        def script = 'e=$(printf "\\303\\251"); "$0" -e "new File(\'$e\').text = \'$e\'.size()" && cat "$e"'

        expect:
        start([], ['env', '-u', 'LC_ALL', '-u', 'LC_CTYPE'] + locale + ['sh', '-c', script]).text == '1'

        where:
        locale << [['LANG=xx_YY.UTF-8'], ['LANG=C.UTF-8', 'LC_TIME=xx_YY.UTF-8']]
    }

    def 'in 512 MB the heap leaves room for Java itself, and holds a matrix of 108 MB'() {
        when:
        def process = start(['-e', 'obstacle circle(9); energy 5; nodes 2600; solve; println Runtime.runtime.maxMemory() >> 20'],
                ['env', 'STRATAWAVE_OPTS=-XX:MaxRAM=512m'])

        then:
        process.errorStream.text == ''
        process.text.readLines().last().toInteger() in 200..300
    }

    def 'every library in the zip is listed with a licence whose text is there too'() {
        given:
        def root = home.resolve('with space/stratawave-0.3.0').toFile()
        def listed = new File(root, 'licences/THIRD-PARTY.txt').readLines()
        def texts = new File(root, 'licences').list()*.replaceFirst(/(-JLine)?\.txt$/, '')

        expect:
        new File(root, 'lib').list().findAll { !it.startsWith('stratawave') }.findAll { jar ->
            def artifact = ':' + jar.replaceFirst(/-(\d[\d.]*)\.jar/, ':$1')
            !listed.any { line -> line.contains(artifact) && texts.any { line.contains("(${it})") } }
        } == []
        new File(root, 'licences/jars').listFiles().any { it.name.startsWith('groovy') && new File(it, 'META-INF/NOTICE').exists() }
    }

    def 'both launchers read the same files of options, which are in the zip'() {
        given:
        def bin = home.resolve('with space/stratawave-0.3.0/bin').toFile()
        def named = ['stratawave', 'stratawave.bat'].collect { new File(bin, it).text.findAll(/[a-z]+-(options|commands)/).toSet() }

        expect:
        named.every { it == bin.list().findAll { name -> !name.startsWith('stratawave') }.toSet() }
        'spark-options' in named[1]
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
        def cramped = start(['-e', SWEEP], ['sh', '-c', 'trap "" XFSZ; ulimit -f 2; exec "$@"', 'sh'])

        expect:
        cramped.errorStream.text.contains('cannot write')
        cramped.waitFor() == 1
        start(['-e', SWEEP]).text =~ /8 cases, [1-7] run now/
        squares().size() == 8
    }
}
