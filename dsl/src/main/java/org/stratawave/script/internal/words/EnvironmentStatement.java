package org.stratawave.script.internal.words;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawave.Shape;
import org.stratawave.internal.ocean.BoundaryFile;
import org.stratawave.internal.ocean.EnvironmentReader;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.script.internal.session.Session;

/** The statement environment. */
public final class EnvironmentStatement {
    private EnvironmentStatement() {}

    /** With any .bty and .ati files that it asks for. It says what it took. */
    public static void run(Session session, String name) {
        EnvironmentReader reader = new EnvironmentReader(
                text(session, name),
                name,
                session::warn,
                extension -> Optional.of(name.replaceFirst("(\\.[^./]*)?$", extension))
                        .filter(session::exists)
                        .map(other -> new BoundaryFile(text(session, other), other)));
        Sea sea = reader.read();
        Optional<Shape> bathymetry = reader.bathymetry().map(file -> SlopeStatements.through(file.corners())),
                altimetry = reader.altimetry().map(file -> SlopeStatements.through(file.corners()));
        session.sayOnce(Stream.concat(
                        Stream.of(reader.report()),
                        Stream.concat(reader.bathymetry().stream(), reader.altimetry().stream())
                                .map(BoundaryFile::report))
                .collect(Collectors.joining("\n")));
        session.change(setup -> setup.environment(sea, bathymetry, altimetry));
    }

    private static String text(Session session, String name) {
        return TextFile.decode(session.read(name, NumberColumns.MOST_BYTES), name);
    }
}
