package org.stratawave.internal.constitutive;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.internal.ocean.EnvironmentReader;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.internal.ocean.Surveys;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * All that an environment file and its companions describe, in metres.
 *
 * @param sea that at the first range
 * @param profiles by range, if it changes with that
 */
public record FileEnvironment(
        Sea sea, Map<Double, AcousticModel> profiles, Optional<Shape> bathymetry, Optional<Shape> altimetry) {
    /** With the ranges of its several environments, or none if the files give them; and a frequency that it can have, if its own will not do. */
    public static FileEnvironment read(EnvironmentReader reader, double[] ranges, OptionalDouble frequency) {
        Sea read = reader.read();
        NavigableMap<Double, Sea> seas = reader.alongRange(read, ranges);
        Sea sea = seas.isEmpty() ? read : seas.firstEntry().getValue();
        return new FileEnvironment(
                sea,
                seas.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, each -> AcousticModel.of(each.getValue()))),
                reader.bathymetry()
                        .map(file -> Surveys.through(file.corners()))
                        .or(() -> depths(seas, frequency.orElse(sea.ownFrequency()))),
                reader.altimetry().map(file -> Surveys.through(file.corners())));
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
                ? Optional.of(Surveys.through(corners))
                : Optional.empty();
    }

    /** With no source. The frequency is in hertz. */
    public Problem at(Complex frequency) {
        AcousticModel model = AcousticModel.of(sea).alongRange(profiles);
        Surroundings open = model.at(frequency);
        Boundary ground = sea.ground(), surface = sea.surface();
        Medium medium = ground == null ? open.medium() : open.medium().ground(ground, sea.bottom());
        Problem flat = Problem.of(surface == null ? medium : medium.surface(surface, sea.top()));
        Problem sloping = bathymetry.map(flat::bathymetry).orElse(flat);
        return model.addProfiles(altimetry.map(sloping::altimetry).orElse(sloping), open, sea.bottom(), sea.top());
    }
}
