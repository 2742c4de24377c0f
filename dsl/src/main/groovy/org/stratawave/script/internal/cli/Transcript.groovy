package org.stratawave.script.internal.cli

import groovy.transform.CompileStatic
import java.nio.charset.StandardCharsets
import java.nio.file.Files
import java.nio.file.Path
import java.util.regex.Matcher
import java.util.regex.Pattern
import org.stratawave.script.internal.session.Session

/** What has run at the prompt, as a script. */
@CompileStatic
class Transcript {
    private static final Pattern FUNCTION = ~/(?m)^\s*(?:def|void|double|int)\s+(\w+)\s*\(([^)]*)\)\s*\{/
    private static final Pattern LOAD = ~/(?m)^load '([^'\\]+)'$/

    private final List<String> entries = []
    private final Set<String> saved = []

    void add(String entry) {
        if (!entry.isBlank()) {
            // In a script, a line that starts with a sign would look like the rest of the one before.
            entries << entry.stripTrailing().replaceFirst('^\\s*(?=[-+])', 'shown = ')
        }
    }

    void save(Session session, String name) {
        Path path = session.files.output(Path.of(name))
        if (Files.exists(path) && !(name in saved)) {
            throw new IllegalArgumentException("${name} exists already: save under another name")
        }
        String script = redefinable(entries.join('\n') + '\n').replaceAll(LOAD) { List<String> groups ->
            // A script finds what it loads beside itself.
            Path loaded = session.files.input(Path.of(groups[1])).toAbsolutePath()
            "load ${path.toAbsolutePath().parent.relativize(loaded).toString().inspect()}"
        }
        session.write(name) { OutputStream stream -> stream.write(script.getBytes(StandardCharsets.UTF_8)) }
        saved << name
    }

    /** A script cannot define a function twice, but it can assign a closure twice. */
    private static String redefinable(String script) {
        List<String> names = script.findAll(FUNCTION) { List<String> groups -> groups[1] }
        return FUNCTION.matcher(script).replaceAll { match ->
            boolean repeated = names.count(match.group(1)) > 1
            Matcher.quoteReplacement(repeated ? match.group(1) + ' = { ' + match.group(2) + ' ->' : match.group())
        }
    }
}
