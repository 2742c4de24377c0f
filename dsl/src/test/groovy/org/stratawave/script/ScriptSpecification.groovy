package org.stratawave.script

import java.nio.file.Path
import org.stratawave.script.internal.cli.Command
import spock.lang.Specification
import spock.lang.TempDir

/** Runs command lines in this process, in a folder of their own. */
abstract class ScriptSpecification extends Specification {
    static final String DISC = 'obstacle circle(1); energy 5; source -3, 0\n'

    @TempDir
    Path folder

    File file(String name) { folder.resolve(name).toFile() }

    /** Gives the status, and what went to out and err. */
    Map command(List<String> words, String input = '') {
        def (out, err) = [new ByteArrayOutputStream(), new ByteArrayOutputStream()]
        def command = new Command(
                new ByteArrayInputStream(input.getBytes('UTF-8')), new PrintStream(out, true, 'UTF-8'),
                        new PrintStream(err, true, 'UTF-8'), false)
        command.folder = folder
        [status: command.run(words as String[]), out: out.toString('UTF-8'), err: err.toString('UTF-8')]
    }

    Map run(String script, String... options) {
        file('case.groovy').setText(script, 'UTF-8')
        command(['run', 'case.groovy'] + options.toList())
    }

    Object value(String script) { Scenario.ofText(script).folder(folder).run().value }
}
