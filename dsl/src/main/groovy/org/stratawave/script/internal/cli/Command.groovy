package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import java.nio.file.Path
import java.util.concurrent.CancellationException
import java.util.function.BiConsumer
import org.stratawave.script.internal.compile.Compilation.TextKind
import org.stratawave.script.internal.engine.Engine
import org.stratawave.script.internal.file.TextFile
import org.stratawave.script.internal.file.WholeFile
import org.stratawave.script.internal.file.Workspace
import org.stratawave.script.internal.picture.Display
import org.stratawave.script.internal.session.EarlyStop
import org.stratawave.script.internal.session.FileUse
import org.stratawave.script.internal.session.RunContext
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.study.ComputeCluster
import org.stratawave.script.internal.study.Studies
import org.stratawave.script.internal.syntax.ScriptError
import org.stratawave.script.internal.syntax.ScriptText
import org.stratawave.script.internal.syntax.Spelling
import picocli.CommandLine

/** Carries out one command line. */
@CompileStatic
class Command {
    private static final int FAILED = 1
    private static final int MISUSED = 2
    private static final int INTERRUPTED = 130
    private static final List<String> VERBS = ['run', 'check', 'repl']

    /** Relative paths start here. */
    Path folder = Path.of('')

    private final InputStream input
    private final PrintStream err
    private final TerminalConsole console
    private final Arguments arguments = new Arguments()

    Command(InputStream input, PrintStream out, PrintStream err, boolean terminal) {
        this.input = input
        this.err = err
        console = new TerminalConsole(out, err, terminal)
    }

    /** Gives the exit status. */
    int run(String[] words) {
        CommandLine parser = new CommandLine(arguments).setExpandAtFiles(false)
        try {
            parser.parseArgs(words)
            if (arguments.help || arguments.version) {
                console.write(arguments.help ? parser.usageMessage : 'stratawave ' + Manual.resource('version.txt'))
                return 0
            }
            requireSense(parser)
            return arguments.words[0] == 'repl' ? repl() : arguments.watch ? watch() : script((Path file, FileUse use) -> { })
        } catch (CommandLine.ParameterException misuse) {
            String unknown = misuse instanceof CommandLine.UnmatchedArgumentException ? misuse.unmatched[0] : ''
            console.report("stratawave: ${misuse.message}${Spelling.hint(unknown, parser.commandSpec.optionsMap().keySet())}")
            console.report('See stratawave --help.')
            return MISUSED
        } catch (ScriptError | IllegalArgumentException failure) {
            report(failure)
            return FAILED
        } catch (CancellationException ignored) {
            console.report('stratawave: interrupted')
            return INTERRUPTED
        } finally {
            console.clear()
        }
    }

    private void report(Throwable failure) {
        console.report(failure instanceof ScriptError ? failure.message : 'stratawave: ' + failure.message)
        if (arguments.debug) {
            (failure.cause ?: failure).printStackTrace(err)
        }
    }

    private void requireSense(CommandLine parser) {
        String verb = arguments.words[0]
        int wanted = verb == 'repl' || arguments.text != null ? 1 : 2
        String fault = null
        if (verb == null ? arguments.text == null : !(verb in VERBS)) {
            String hint = verb?.contains('.') ? ". To run it: stratawave run ${verb}" : Spelling.hint(verb ?: '', VERBS)
            fault = verb == null ? 'give run FILE, check FILE, repl or -e TEXT' : "unknown command '${verb}'${hint}"
        } else if (verb != null && arguments.words.size() != wanted) {
            fault = arguments.words.size() < wanted ? "${verb} needs a file" : "'${arguments.words[wanted]}' is one argument too many"
        } else if (verb == 'repl' && (arguments.text != null || arguments.spark != null)) {
            fault = 'repl takes neither -e nor --spark'
        } else if (arguments.watch && (verb == 'repl' || arguments.text != null)) {
            fault = '--watch needs a file, as in: stratawave run FILE --watch'
        } else if (arguments.threads < 1 || arguments.threads > 4096) {
            fault = '--threads must be from 1 to 4096'
        }
        if (fault != null) {
            throw new CommandLine.ParameterException(parser, fault)
        }
    }

    private Session session(String name, Path inputs, RunContext.Purpose purpose) {
        RunContext host = new RunContext(name, inputs, arguments.parameters)
        host.threads = arguments.threads
        return new Session(host, purpose, console, new Workspace.LocalWorkspace(folder))
    }

    private int repl() {
        Session session = session('stratawave', Path.of(''), RunContext.Purpose.RUN)
        Studies studies = new Studies(session, new ScriptText('repl', ''), arguments.restart, null)
        Repl repl = new Repl(session, new Engine(session, studies), console, this::report)
        return repl.run(input) && session.host.failedCases.get() == 0 ? 0 : FAILED
    }

    private int watch() {
        // A name that is mistyped is no file to wait for.
        WholeFile.read(folder.resolve(arguments.words[1]), ScriptText.MOST_BYTES)
        new Watch(console, (BiConsumer<Path, FileUse> listener) -> {
            try {
                listener.accept(folder.resolve(arguments.words[1]), FileUse.READ)
                script(listener)
            } catch (ScriptError | IllegalArgumentException failure) {
                report(failure)
            }
        }).run()
        return INTERRUPTED
    }

    private int script(BiConsumer<Path, FileUse> fileListener) {
        System.setProperty('java.awt.headless', 'true')
        boolean onlyCheck = arguments.words[0] == 'check'
        String file = arguments.words[1]
        ScriptText source = file == null
                ? new ScriptText('-e', arguments.text)
                : new ScriptText(file, TextFile.decode(WholeFile.read(folder.resolve(file), ScriptText.MOST_BYTES), file))
        Session session = session(file == null ? 'stratawave' : RunContext.stem(file), Path.of(file ?: 'text').resolveSibling(''),
                onlyCheck ? RunContext.Purpose.CHECK : RunContext.Purpose.RUN)
        session.host.fileListener = fileListener
        requireKnownParameters(session.host, source.text())
        if (!onlyCheck && source.text().contains('plot')) {
            Thread.startDaemon('stratawave-charts') { -> Display.warmUp() }
        }
        new Studies(session, source, arguments.restart, cluster()).withCloseable { Studies studies ->
            Engine engine = new Engine(session, studies)
            String reach = ''
            try {
                engine.run(source, onlyCheck ? TextKind.CHECKED : TextKind.FILE)
            } catch (EarlyStop stop) {
                reach = " (after line ${engine.lineOf(stop)} only words and syntax were checked, since ${stop.message})"
            }
            if (onlyCheck) {
                console.write("${source.name()}: no mistakes found${reach}\n")
            } else {
                session.host.parameters.requireAllAsked(namedParameters(source.text()))
            }
        }
        return session.host.failedCases.get() == 0 ? 0 : FAILED
    }

    private static Set<String> namedParameters(String text) {
        return text.findAll(~/\bparam\W+?['"]([^'"$]+)['"]/) { List<String> groups -> groups[1] } as Set<String>
    }

    /** Before the run, if every name that the script can ask for stands in its text. */
    private static void requireKnownParameters(RunContext host, String text) {
        if (!text.find(~/\bload\b|\bparam\b(?!\W+?['"][^'"$]+['"] *,)/)) {
            host.parameters.requireAllAsked(namedParameters(text))
        }
    }

    /** Spark is there if it was asked for, or if spark-submit started this. */
    private ComputeCluster cluster() {
        String master = arguments.spark ?: System.getProperty('spark.master')
        if (master == null) {
            return null
        }
        try {
            Class<?> type = Command.classLoader.loadClass('org.stratawave.script.internal.spark.SparkCluster')
            return (ComputeCluster) type.getConstructor(String).newInstance(master)
        } catch (ClassNotFoundException | NoClassDefFoundError missing) {
            throw new IllegalArgumentException('--spark needs the Spark module: see the manual\'s page on studies', missing)
        }
    }
}
