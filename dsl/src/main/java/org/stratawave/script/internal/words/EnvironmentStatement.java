package org.stratawave.script.internal.words;

import java.util.Optional;
import java.util.OptionalDouble;
import org.stratawave.internal.constitutive.FileEnvironment;
import org.stratawave.internal.ocean.EnvironmentReader;
import org.stratawave.internal.ocean.FileRun;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;

/** The statement environment. */
public final class EnvironmentStatement {
    private EnvironmentStatement() {}

    /** With any other files that it asks for. It says what it took, and gives the file's sources and receivers. */
    public static FileRun run(Session session, String name, Options options) {
        ScriptFiles files = new ScriptFiles(session);
        EnvironmentReader reader = new EnvironmentReader(
                files.text(name),
                name,
                session::warn,
                other -> Optional.of(other).filter(files::exists).map(files::text));
        OptionalDouble given = options.has("frequency")
                ? OptionalDouble.of(Values.positive(options.number("frequency"), "the frequency"))
                : OptionalDouble.empty();
        FileEnvironment read = FileEnvironment.read(
                reader, options.has("range") ? Values.numbers(options.get("range"), "range") : new double[0], given);
        double frequency = Values.positive(given.orElse(read.sea().ownFrequency()), "the frequency");
        session.sayOnce(reader.report());
        session.change(setup -> setup.environment(read, frequency));
        return reader.run();
    }
}
