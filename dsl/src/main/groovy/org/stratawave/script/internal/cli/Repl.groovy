package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import java.nio.charset.StandardCharsets
import java.util.concurrent.CancellationException
import java.util.function.Consumer
import java.util.regex.Matcher
import org.codehaus.groovy.runtime.FormatHelper
import org.stratawave.Solution
import org.stratawave.script.internal.argument.Values
import org.stratawave.script.internal.compile.Compilation.TextKind
import org.stratawave.script.internal.engine.Engine
import org.stratawave.script.internal.picture.Display
import org.stratawave.script.internal.session.Session
import org.stratawave.script.internal.syntax.Rewriter
import org.stratawave.script.internal.syntax.ScriptError
import org.stratawave.script.internal.syntax.ScriptText
import org.stratawave.script.internal.table.Table

/** Reads entries from a terminal or a pipe, runs them and shows their values. */
@CompileStatic
class Repl {
    /** One to a line, they still fit a terminal. */
    private static final int ITEMS_SHOWN = 20

    private final Session session
    private final Engine engine
    private final TerminalConsole console
    private final Consumer<Throwable> report
    private final Transcript transcript = new Transcript()
    private Boolean display
    private boolean flawless = true

    Repl(Session session, Engine engine, TerminalConsole console, Consumer<Throwable> report) {
        this.session = session
        this.engine = engine
        this.console = console
        this.report = report
    }

    /** Whether all went well. At a terminal, where mistakes are seen and mended, it always did. */
    boolean run(InputStream input) {
        if (input.is(System.in) && Prompt.isAvailable()) {
            session.host.windows = this::hasDisplay
            console.write("stratawave ${Manual.resource('version.txt').trim()}. Type help, or exit.\n")
            new Prompt(session.variables).withCloseable { Prompt prompt -> prompt.readAll(this::enter) }
            return true
        }
        System.setProperty('java.awt.headless', 'true')
        String entry = ''
        BufferedReader reader = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8))
        for (String line = reader.readLine()?.replaceFirst('^\uFEFF', ''); line != null; line = reader.readLine()) {
            entry += line + '\n'
            if (!Rewriter.isIncomplete(entry)) {
                if (!enter(entry)) {
                    return flawless
                }
                entry = ''
            }
        }
        enter(entry)
        return flawless
    }

    private boolean hasDisplay() {
        if (display == null) {
            display = Display.isAvailable()
            System.setProperty('java.awt.headless', String.valueOf(!display))
        }
        return display
    }

    /** Gives false when it is time to leave. */
    private boolean enter(String entry) {
        Matcher command = entry.trim() =~ /:?(help|save|load|exit|quit)(?:(?:\s+|\s*\()\s*(['"]?)([^='"$]*?)\2\s*\)?)?/
        console.restart()
        try {
            if (!command.matches() || session.variables.containsKey(command.group(1))) {
                evaluate(entry)
            } else if (command.group(1) in ['exit', 'quit']) {
                return false
            } else {
                obey(command.group(1), command.group(3))
            }
        } catch (ScriptError | IllegalArgumentException failure) {
            flawless = false
            report.accept(failure)
        } catch (CancellationException interrupt) {
            if (!Prompt.isAvailable()) {
                throw interrupt
            }
            console.report('interrupted')
        }
        console.clear()
        return true
    }

    private void obey(String word, String argument) {
        if (word == 'help') {
            console.write((argument ? Manual.entry(argument) : Manual.contents() + '\n\nType help WORD for one of them.') + '\n')
        } else if (!argument) {
            throw new IllegalArgumentException("${word} needs a file, as in ${word} 'session.groovy'")
        } else if (word == 'save') {
            transcript.save(session, argument)
        } else {
            evaluate("load ${argument.inspect()}")
        }
    }

    private void evaluate(String entry) {
        if (entry.isBlank()) {
            return
        }
        try {
            Object value = engine.run(new ScriptText('repl', entry), TextKind.TYPED)
            // Solving has already printed its summary.
            if (value != null && !(value instanceof Solution && entry =~ /\bsolve\b/) && !entry.trim().endsWith(';')
                    && !(value instanceof Table && entry =~ /\bconvergence\b/)) {
                console.write(shown(value) + '\n')
            }
        } finally {
            transcript.add(engine.completed)
        }
    }

    private static String shown(Object value) {
        if (value instanceof Table || value instanceof Closure || value instanceof Range
                || !(value instanceof List || value.getClass().isArray())) {
            return value instanceof Closure ? 'a function' : value instanceof Table ? String.valueOf(value) : FormatHelper.toString(value)
        }
        List<Object> items = value instanceof List ? (List<Object>) value : Values.list(value, 'the list')
        List<String> first = items.take(ITEMS_SHOWN).collect { Object item -> FormatHelper.toString(item) }
        if (items.size() > ITEMS_SHOWN) {
            first << "and ${items.size() - ITEMS_SHOWN} more".toString()
        }
        return first.join(', ').length() > 100 && first[0].length() > 24 ? first.join('\n') : "[${first.join(', ')}]"
    }
}
