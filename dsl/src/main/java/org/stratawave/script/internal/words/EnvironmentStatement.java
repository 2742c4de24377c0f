package org.stratawave.script.internal.words;

import java.util.Optional;
import org.stratawave.Shape;
import org.stratawave.internal.ocean.EnvironmentReader;
import org.stratawave.internal.ocean.FileRun;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.script.internal.session.Session;

/** The statement environment. */
public final class EnvironmentStatement {
    private EnvironmentStatement() {}

    /** With any other files that it asks for. It says what it took, and gives the file's sources and receivers. */
    public static FileRun run(Session session, String name, Options options) {
        EnvironmentReader reader = new EnvironmentReader(
                text(session, name),
                name,
                session::warn,
                other -> Optional.of(other).filter(session::exists).map(own -> text(session, own)));
        Sea sea = reader.read();
        double frequency = Values.positive(options.number("frequency", sea.ownFrequency()), "the frequency");
        Optional<Shape> bathymetry = reader.bathymetry().map(file -> SlopeStatements.through(file.corners())),
                altimetry = reader.altimetry().map(file -> SlopeStatements.through(file.corners()));
        session.sayOnce(reader.report());
        session.change(setup -> setup.environment(sea, frequency, bathymetry, altimetry));
        return reader.run();
    }

    private static String text(Session session, String name) {
        return TextFile.decode(session.read(name, NumberColumns.MOST_BYTES), name);
    }
}
