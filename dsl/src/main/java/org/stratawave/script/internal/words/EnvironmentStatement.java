package org.stratawave.script.internal.words;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.internal.constitutive.AcousticModel;
import org.stratawave.internal.ocean.EnvironmentReader;
import org.stratawave.internal.ocean.FileRun;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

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
        Sea read = reader.read();
        NavigableMap<Double, Sea> seas = reader.alongRange(
                read, options.has("range") ? Values.numbers(options.get("range"), "range") : new double[0]);
        Sea sea = seas.isEmpty() ? read : seas.firstEntry().getValue();
        Map<Double, AcousticModel> profiles = seas.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> AcousticModel.of(each.getValue())));
        double frequency = Values.positive(options.number("frequency", sea.ownFrequency()), "the frequency");
        Optional<Shape>
                bathymetry =
                        reader.bathymetry()
                                .map(file -> SlopeStatements.through(file.corners()))
                                .or(() -> depths(seas, frequency)),
                altimetry = reader.altimetry().map(file -> SlopeStatements.through(file.corners()));
        session.sayOnce(reader.report());
        session.change(setup -> setup.environment(sea, profiles, frequency, bathymetry, altimetry));
        return reader.run();
    }

    /** The course of the seabed, if the seas at some ranges differ in depth. */
    private static Optional<Shape> depths(NavigableMap<Double, Sea> seas, double frequency) {
        List<Point> corners = seas.entrySet().stream()
                .map(each -> new Point(
                        each.getKey(),
                        Math.max(
                                each.getValue().bottom(),
                                Problem.of(AcousticModel.of(each.getValue())
                                                .at(Complex.of(frequency))
                                                .medium())
                                        .groundLevel(0))))
                .toList();
        return corners.stream().map(Point::y).distinct().count() > 1
                ? Optional.of(SlopeStatements.through(corners))
                : Optional.empty();
    }
}
