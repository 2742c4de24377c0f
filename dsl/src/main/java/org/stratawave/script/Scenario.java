package org.stratawave.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.script.internal.file.WholeFile;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.session.Console;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.study.Interpreter;
import org.stratawave.script.internal.study.Studies;
import org.stratawave.script.internal.syntax.ScriptError;
import org.stratawave.script.internal.syntax.ScriptText;

/**
 * A scenario script, ready to run. It is immutable, and each run starts afresh. A script is a program, and runs with
 * the rights of its host.
 *
 * <pre>{@code
 * ScenarioResult result = Scenario.ofText("obstacle circle(2); energy E; level = total(0, 5).abs()")
 *         .variable("E", 20)
 *         .run();
 * Object level = result.getVariables().get("level");
 * }</pre>
 */
public final class Scenario {
    private final ScriptText source;
    private final Path inputFolder;
    private final Path outputFolder;
    private final Map<String, Object> variables;
    private final int threads;
    private final Consumer<String> output;

    private Scenario(
            ScriptText source,
            Path inputFolder,
            Path outputFolder,
            Map<String, Object> variables,
            int threads,
            Consumer<String> output) {
        this.source = source;
        this.inputFolder = inputFolder;
        this.outputFolder = outputFolder;
        this.variables = variables;
        this.threads = threads;
        this.output = output;
    }

    private static Scenario of(ScriptText source, Path inputFolder) {
        return new Scenario(
                source, inputFolder, Path.of(""), Map.of(), Runtime.getRuntime().availableProcessors(), text -> {});
    }

    /** {@return the script in a file, which is read now} Its input files are found beside it. */
    public static Scenario ofFile(Path file) {
        String text = TextFile.decode(WholeFile.read(file, ScriptText.MOST_BYTES), file.toString());
        return of(new ScriptText(file.toString(), text), file.toAbsolutePath().resolveSibling(""));
    }

    /** {@return the script with this text} Its name is "scenario". */
    public static Scenario ofText(String text) {
        return of(new ScriptText("scenario", text), Path.of(""));
    }

    /** {@return this scenario with a variable set} It is also what {@code param} gives for that name. */
    public Scenario variable(String name, Object value) {
        Map<String, Object> all = new LinkedHashMap<>(variables);
        all.put(name, value);
        return new Scenario(source, inputFolder, outputFolder, all, threads, output);
    }

    /** {@return this scenario with its relative paths starting from a folder, in place of the working one} */
    public Scenario folder(Path folder) {
        return new Scenario(source, inputFolder, folder.toAbsolutePath(), variables, threads, output);
    }

    /** {@return this scenario on at most so many threads} */
    public Scenario threads(int count) {
        return new Scenario(source, inputFolder, outputFolder, variables, count, output);
    }

    /** {@return this scenario with a receiver for what it prints} Without one, that is dropped. */
    public Scenario onOutput(Consumer<String> receiver) {
        return new Scenario(source, inputFolder, outputFolder, variables, threads, receiver);
    }

    /**
     * {@return what the script came to}
     *
     * @throws ScenarioException if it has a mistake or fails
     */
    public ScenarioResult run() {
        RunContext host = new RunContext(RunContext.stem(source.name()), inputFolder, Map.of());
        host.threads = threads;
        host.parameters.given = variables;
        List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        Console console = new Console() {
            @Override
            public synchronized void write(String text) {
                output.accept(text);
            }

            @Override
            public void warn(String warning) {
                warnings.add(warning);
            }
        };
        Session session =
                new Session(host, RunContext.Purpose.RUN, console, new Workspace.LocalWorkspace(outputFolder));
        session.variables.putAll(variables);
        try (Studies studies = new Studies(session, source, false, null)) {
            Object value = Interpreter.find().run(source, session, studies);
            Map<String, @Nullable Object> all = Collections.unmodifiableMap(new LinkedHashMap<>(session.variables));
            return new ScenarioResult(value, all, session.lastSolution(), List.copyOf(warnings));
        } catch (ScriptError error) {
            throw new ScenarioException(error);
        }
    }

    Description describe() {
        return Description.of("Scenario")
                .with("source", source)
                .with("inputFolder", inputFolder)
                .with("outputFolder", outputFolder)
                .with("variables", variables)
                .with("threads", threads)
                .with("output", output);
    }
}
