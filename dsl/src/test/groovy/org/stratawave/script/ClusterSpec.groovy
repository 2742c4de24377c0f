package org.stratawave.script

import java.nio.file.Path
import org.stratawave.script.internal.file.Workspace
import org.stratawave.script.internal.session.Console
import org.stratawave.script.internal.session.RunContext
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.study.ComputeCluster
import org.stratawave.script.internal.study.Interpreter
import org.stratawave.script.internal.study.RemoteCase
import org.stratawave.script.internal.study.Studies
import org.stratawave.script.internal.syntax.ScriptText

/** All of a study on a cluster but Spark itself, which has a module and a specification of its own. */
class ClusterSpec extends ScriptSpecification {
    /** Runs each case in this process, with the task and the reply serialised as for another machine. */
    static class SerialisingCluster implements ComputeCluster {
        int tasks

        static Object copy(Object value) {
            def bytes = new ByteArrayOutputStream()
            new ObjectOutputStream(bytes).withCloseable { it.writeObject(value) }
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject()
        }

        @Override
        int connect() { 1 }

        @Override
        ComputeCluster.Bytes share(byte[] bytes) { new SharedBytes(bytes: bytes) }

        @Override
        RemoteCase.Reply run(RemoteCase task) {
            tasks++
            copy(copy(task).call()) as RemoteCase.Reply
        }

        @Override
        void close() { }
    }

    static class SharedBytes implements ComputeCluster.Bytes {
        private static final long serialVersionUID = 1

        byte[] bytes

        @Override
        byte[] get() { bytes }
    }

    def cluster = new SerialisingCluster()
    def printed = new StringBuilder()

    Object onCluster(String script) {
        def source = new ScriptText('case.groovy', script)
        def session = new Session(new RunContext('case', Path.of(''), [:]), RunContext.Purpose.RUN,
                [write: { printed << it }, warn: { printed << it }] as Console, new Workspace.LocalWorkspace(folder))
        new Studies(session, source, false, cluster).withCloseable { Interpreter.find().run(source, session, it) }
    }

    def 'cases get the files that they read, and what they record, print and write comes back'() {
        given:
        file('k.txt').text = '10'
        def script = '''study('s.csv', n: 1..3) {
            println "case ${n}"
            new File("${n}.txt").text = 'x' * n
            new File('log.txt') << n
            record v: n * new File('k.txt').text.toInteger()
        }.v'''

        expect:
        onCluster(script) == [10, 20, 30]
        cluster.tasks >= 3
        printed.readLines().grep(~/case \d/) == ['case 1', 'case 2', 'case 3']
        ['2.txt', 'log.txt'].collect { file(it).text } == ['xx', '123']

        and: 'it resumes with no cluster'
        run(script).out.contains('0 run now')
    }

    def 'bands run in the cases of a study, and a map runs as one'() {
        given:
        def script = '''acoustics frequency: 125, speed: 343
            lane 0, 0, power: 80
            map = bands('m.csv', octaves: 125..250, from: [2.5, 0], to: [25, 0], count: 2)
            study('s.csv', d: [2.5, 25]) { record level: bands(octaves: 125, at: [d, 0]).total[0], mapped: map.band(125).values[1] }'''

        expect:
        onCluster(script).with { [it.level, it.mapped].flatten()*.round() } == [70, 60, 60, 60]
        cluster.tasks >= 4
    }

    def 'a case that fails does not stop the others'() {
        expect:
        onCluster("study('s.csv', n: 1..3) { assert n != 2; record v: n }.status").collect { it == 'ok' } == [true, false, true]
    }
}
