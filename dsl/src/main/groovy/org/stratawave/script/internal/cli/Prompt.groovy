package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import java.nio.file.Path
import java.util.function.Predicate
import org.jline.reader.Candidate
import org.jline.reader.EOFError
import org.jline.reader.EndOfFileException
import org.jline.reader.LineReader
import org.jline.reader.LineReaderBuilder
import org.jline.reader.ParsedLine
import org.jline.reader.Parser
import org.jline.reader.UserInterruptException
import org.jline.reader.impl.DefaultParser
import org.jline.terminal.Terminal
import org.jline.terminal.TerminalBuilder
import org.stratawave.script.internal.syntax.Rewriter
import org.stratawave.script.internal.syntax.Words

/** Line editing at a terminal, with history, completion and entries of several lines. */
@CompileStatic
class Prompt implements Closeable {
    private final Terminal terminal = TerminalBuilder.builder().system(true).dumb(true).build()
    private final Map<String, Object> variables
    private final LineReader reader

    /** Splits words for completion, and leaves quotes and backslashes to Groovy. */
    private static class EntryParser extends DefaultParser {
        EntryParser() {
            setEscapeChars(null)
            setQuoteChars(new char[0])
        }

        /** Not the colon, or JLine would put a completed option in quotes. */
        @Override
        boolean isDelimiterChar(CharSequence buffer, int index) {
            return !Character.isJavaIdentifierPart(buffer.charAt(index)) && buffer.charAt(index) != (':' as char)
        }

        @Override
        ParsedLine parse(String line, int cursor, Parser.ParseContext context) {
            if (context == Parser.ParseContext.ACCEPT_LINE && Rewriter.isIncomplete(line)) {
                throw new EOFError(-1, -1, 'the entry goes on')
            }
            return super.parse(line, cursor, context)
        }
    }

    Prompt(Map<String, Object> variables) {
        this.variables = variables
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new EntryParser())
                .completer((LineReader owner, ParsedLine line, List<Candidate> candidates) -> complete(line, candidates))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.INSERT_TAB, true)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, '  ')
                .variable(LineReader.HISTORY_FILE, Path.of(System.getenv('HOME') ?: System.getProperty('user.home'), '.stratawave_history'))
                .build()
    }

    /** The Unix launcher says whether there is a terminal, which Java cannot tell reliably there. */
    static boolean isAvailable() {
        return System.getProperty('stratawave.keyboard') != null
                || (System.getProperty('os.name').startsWith('Windows') && System.console() != null)
    }

    private void complete(ParsedLine line, List<Candidate> candidates) {
        String typed = line.line().take(line.cursor())
        Set<String> members = Completion.members(typed, variables).orElse(null)
        if (members != null) {
            members.each { String member -> candidates << new Candidate(member, member, null, null, null, null, false) }
            return
        }
        List<String> options = Completion.options(typed, line.word())

        options.each { String option -> candidates << new Candidate(option + ':') }
        // After a comma an option is meant, if one fits.
        if (options.empty || !typed.dropRight(line.wordCursor()).trim().endsWith(',')) {
            for (String word : Words.names() + variables.keySet()) {
                candidates << new Candidate(word, word, null, null, null, null, false)
            }
        }
    }

    /** Hands over each entry until the receiver gives false. Ctrl-C drops an entry, or interrupts the receiver. */
    void readAll(Predicate<String> receiver) {
        Thread thread = Thread.currentThread()
        terminal.handle(Terminal.Signal.INT) { Terminal.Signal signal -> thread.interrupt() }
        boolean more = true
        while (more) {
            try {
                Thread.interrupted()
                more = receiver.test(reader.readLine('> '))
            } catch (UserInterruptException ignored) {
                more = true
            } catch (EndOfFileException ignored) {
                more = false
            }
        }
    }

    @Override
    void close() { terminal.close() }
}
