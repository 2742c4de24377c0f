package org.stratawave.script

import java.nio.file.Files
import java.nio.file.Path
import spock.lang.Shared
import spock.lang.Specification
import spock.lang.TempDir
import spock.lang.Timeout
import spock.util.concurrent.PollingConditions

/** Against a real standalone master and worker on 127.0.0.1, which have only Spark's own jars. */
@Timeout(400)
class SparkSpec extends Specification {
    static final Path ROOT = Path.of('../..').toAbsolutePath().normalize()
    static final String JAVA = Path.of(System.getProperty('java.home'), 'bin', 'java')
    static final String SCRIPT = '''
        def radius = new File('radius.txt').text.toDouble()
        def first = study(param('name', '') + '-first.csv', n: [2]) { record twice: 2*n }
        source -first[0].twice, 0
        study(param('name', '') + '.csv', E: [4, 5, 6, 7]) {
            def marker = new File(System.getenv('DEATH') ?: '/nowhere/at', 'died')
            if (E == 6 && marker.parentFile.exists() && marker.createNewFile()) { Runtime.runtime.halt(9) }
            obstacle outline('shape.dat'), scale: radius
            energy E
            record u: total(0, 3)
            plot "${param('name', '')}-${E}.png", geometry
            new File("${param('name', '')}-${E}.txt").text = "E is ${E}"
        }'''

    @Shared
    @TempDir
    Path home

    @Shared
    List<Process> daemons = []

    @Shared
    String master

    static int freePort() { new ServerSocket(0, 1, InetAddress.getByName('127.0.0.1')).withCloseable { it.localPort } }

    Process start(List words, String log, Map environment = [:]) {
        def builder = new ProcessBuilder(words*.toString()).directory(home.toFile()).redirectErrorStream(true).redirectOutput(file(log))
        builder.environment().putAll(
                environment + [SPARK_HOME: home.toString(), SPARK_SCALA_VERSION: '2.13', SPARK_LOCAL_IP: '127.0.0.1'])
        builder.start()
    }

    List spark(String main) {
        [JAVA, '-Xmx512m', '-Dspark.master.rest.enabled=false', '--add-opens=java.base/sun.nio.ch=ALL-UNNAMED', '-cp', "${home}/jars/*",
         "org.apache.spark.deploy.${main}"]
    }

    File file(String name) { home.resolve(name).toFile() }

    Map launch(String... words) {
        [status: start([ROOT.resolve('scripts/stratawave')] + words.toList(), 'run.log').waitFor(), text: file('run.log').text]
    }

    List<List<Double>> numbers(String name) { file(name).readLines().tail().collect { it.split(',').take(3)*.toDouble() } }

    def setupSpec() {
        assert launch('--spark', 'local', '--version').status == 0
        Files.createSymbolicLink(home.resolve('jars'), ROOT.resolve('.build/spark'))
        file('s.groovy').text = SCRIPT
        file('radius.txt').text = '1.5'
        file('shape.dat').text = '0 0\n1 0\n0 1\n'
        int port = freePort()
        master = "spark://127.0.0.1:${port}"
        daemons << start(spark('master.Master') + ['--host', '127.0.0.1', '--port', port, '--webui-port', freePort()], 'master.log')
        new PollingConditions(timeout: 90).eventually { assert file('master.log').text.contains('ALIVE') }
        daemons << start(
                spark('worker.Worker') + ['--host', '127.0.0.1', '--webui-port', freePort(), '--cores', 2, '--memory', '1500m', master],
                'worker.log', [DEATH: home.toString()])
        new PollingConditions(timeout: 90).eventually { assert file('worker.log').text.contains('Successfully registered') }
        assert launch('run', 's.groovy', '-p', 'name=here').status == 0
    }

    def cleanupSpec() {
        daemons.each { daemon ->
            daemon.descendants().forEach { it.destroyForcibly() }
            daemon.destroyForcibly().waitFor()
        }
    }

    def 'a study gives the same numbers and files, though an executor dies, and resumes on this machine'() {
        when:
        def result = launch('run', 's.groovy', '-p', 'name=there', '--spark', master)

        then:
        result.status == 0 && result.text.readLines().every { it.startsWith('wrote') }
        file('died').exists()
        [numbers('there.csv').flatten(), numbers('here.csv').flatten()].transpose().count { a, b -> (a - b).abs() < 1e-12 } == 12
        file('there-7.png').bytes == file('here-7.png').bytes && file('there-5.txt').text == 'E is 5'
        launch('run', 's.groovy', '-p', 'name=there').text.contains('4 cases, 0 run now')
    }

    def 'cases add to files, read more than a task can hold, and have the memory that the worker offers'() {
        given:
        ['log.txt', 'flag.txt'].each { file(it).text = 'before\n' }
        ['a.bin', 'b.bin'].each { file(it).bytes = new byte[70_000_000] }
        file('files.groovy').text = '''
            log = new File('log.txt')
            study('files.csv', n: 1..4) {
                if (n == 4) { obstacle circle(1); energy 1; nodes 40000; solver dense; solve }
                log << "case $n\\n"
                new FileWriter(new File('flag.txt'), n > 0).withCloseable { it << "case $n\\n" }
                def rows = new File('rows.txt')
                if (!rows.exists()) { rows.text = 'before\\n' }
                rows.append("case $n\\n")
                def size = n == 1 ? ['a.bin', 'b.bin'].sum { new File(it).bytes.length } : 0
                record size: size, heap: Runtime.runtime.maxMemory()
            }'''

        when:
        def result = launch('run', 'files.groovy', '--spark', master)
        def first = file('files.csv').readLines()[1].split(',')

        then:
        result.text.contains('4 run now, 1 failed') && result.text.contains('raise spark.executor.memory')
        ['log.txt', 'flag.txt', 'rows.txt'].collect { file(it).readLines().sort() } == [['before', 'case 1', 'case 2', 'case 3']] * 3
        first[1] == '140000000' && first[2].toLong() > 1.3e9
    }

    def 'bands run there, also after other bands'() {
        given:
        file('bands.groovy').text = '''
            acoustics frequency: 500, speed: 343
            pointSource 0, 0, 0
            near = bands('near.csv', octaves: 125..250, at: [[10, 0]], spectrum: 80)
            bands('far.csv', octaves: 125..250, at: [far: [100, 0]], spectrum: near['x=10 y=0'])'''

        expect:
        launch('run', 'bands.groovy', '--spark', master).status == 0
        file('far.csv').readLines()[1..2].count { (it.split(',')[2].toDouble() - 20).abs() < 1e-6 } == 2
    }

    def 'spark-submit runs it too'() {
        when:
        def jar = ROOT.resolve('.build/stratawave-spark-0.3.0.jar')
        def process = start(spark('SparkSubmit') + ['--master', master, jar, 'run', 's.groovy', '-p', 'name=submitted'], 'submit.log')

        then:
        process.waitFor() == 0
        file('died').exists()
        (numbers('submitted.csv')[3][1] - numbers('here.csv')[3][1]).abs() < 1e-12
    }

    def 'a master that is not there is a clear error'() {
        when:
        def result = launch('run', 's.groovy', '-p', 'name=lost', '--spark', "spark://127.0.0.1:${freePort()}")

        then:
        result.status == 1 && result.text.contains('no Spark master answers')
    }
}
