package org.stratawave.script

import java.nio.file.Files
import java.nio.file.StandardCopyOption
import java.util.concurrent.FutureTask
import org.stratawave.script.internal.cli.Command
import spock.util.concurrent.PollingConditions

class WatchSpec extends ScriptSpecification {
    def out = new ByteArrayOutputStream()
    def err = new ByteArrayOutputStream()
    FutureTask status
    Thread thread

    void watch(String script) {
        file('case.groovy').text = script
        def command = new Command(InputStream.nullInputStream(), new PrintStream(out, true), new PrintStream(err, true), false)
        command.folder = folder
        status = new FutureTask({ -> command.run('run', 'case.groovy', '--watch') })
        thread = Thread.startDaemon { status.run() }
    }

    /** As most editors do, by renaming. */
    void save(String name, String text) {
        Files.move(Files.writeString(folder.resolve('new'), text), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE)
    }

    void await(ByteArrayOutputStream stream, String text, int times = 1) {
        new PollingConditions(timeout: 60, delay: 0.02).eventually { assert stream.toString().count(text) >= times }
    }

    def cleanup() {
        thread?.interrupt()
        thread?.join()
    }

    def 'it survives a mistake and an endless loop, and Ctrl-C ends it'() {
        when:
        watch('obstacel circle(1)')
        await(err, 'watching')
        save('case.groovy', "println 'looping'; while (true) { }")
        await(out, 'looping')
        save('case.groovy', 'println 6*7')
        await(err, 'watching', 2)
        thread.interrupt()

        then:
        status.get() == 130
        err.toString().contains('case.groovy:1:1')
        out.toString() == 'looping\n42\n'
    }

    def 'it follows what the script reads, also where that is missing at first, and not what it writes'() {
        given:
        file('count.txt').text = '0'
        file('part.groovy').text = 'a = 1'

        when:
        watch('''load 'part.groovy'
            def count = new File('count.txt'); count.text = count.text + '0'
            println a + new File('b.txt').text.toInteger()''')
        await(err, 'watching')
        save('b.txt', '10')
        await(err, 'watching', 2)
        save('part.groovy', 'a = 2')
        await(err, 'watching', 3)

        then:
        out.toString() == '11\n12\n'
        err.toString().findAll(/\S+(?= changed)/) == ['b.txt', 'part.groovy']
    }

    def 'each run starts clean'() {
        when:
        watch("a = 1; Locale.metaClass.twice = { -> 2 }; System.setProperty('watched', 'yes'); println Locale.ROOT.twice()")
        await(err, 'watching')
        save('case.groovy', "println([binding.hasVariable('a'), Locale.ROOT.respondsTo('twice'), System.getProperty('watched')])")
        await(err, 'watching', 2)

        then:
        out.toString() == '2\n[false, [], null]\n'
    }

    def 'it needs a file that is there'() {
        expect:
        command(['-e', '1', '--watch']).status == 2
        command(['run', 'none.groovy', '--watch']).with { it.status == 1 && it.err.contains('none.groovy') }
    }
}
