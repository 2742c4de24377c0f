package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.value.Point;

/**
 * What a script has said of the boundaries that are not flat.
 *
 * @param terrain in the order given
 * @param ofEnvironment whether the bathymetry and altimetry came with an environment file, and so go with it
 */
public record Slopes(
        List<Shape> terrain, Optional<Shape> bathymetry, Optional<Shape> altimetry, Set<Walls.WallSide> ofEnvironment) {
    static final Slopes NONE = new Slopes(List.of(), Optional.empty(), Optional.empty(), Set.of());

    /** A formula's end may miss y = 0 by this share of the terrain's size, as rounding in it would. */
    private static final double LEVEL = 1e-11;

    Slopes withTerrain(Shape part) {
        return new Slopes(
                Stream.concat(terrain.stream(), Stream.of(part)).toList(), bathymetry, altimetry, ofEnvironment);
    }

    /** The bathymetry or the altimetry, in place of any other. */
    Slopes with(Walls.WallSide side, Shape curve) {
        return with(side, Optional.of(curve), false);
    }

    /** What an environment file has for one side. If that is nothing, only what an earlier file had is dropped. */
    Slopes withOfEnvironment(Walls.WallSide side, Optional<Shape> curve) {
        return curve.isPresent() || ofEnvironment.contains(side) ? with(side, curve, curve.isPresent()) : this;
    }

    private Slopes with(Walls.WallSide side, Optional<Shape> curve, boolean fromFile) {
        return new Slopes(
                terrain,
                side == Walls.WallSide.GROUND ? curve : bathymetry,
                side == Walls.WallSide.SURFACE ? curve : altimetry,
                Stream.of(Walls.WallSide.values())
                        .filter(each -> each == side ? fromFile : ofEnvironment.contains(each))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** The height of the first point that was given for one side, or else zero. */
    double firstLevel(Walls.WallSide side) {
        Optional<Shape> first = side == Walls.WallSide.SURFACE
                ? altimetry
                : terrain.stream().findFirst().or(() -> bathymetry);
        List<Point> line = first.map(Shape::getPolyline).orElse(List.of(new Point(0, 0)));

        return Math.abs(line.get(0).y()) <= LEVEL * Viewport.around(line).diagonal()
                ? 0
                : line.get(0).y();
    }

    Problem addTo(Problem flat) {
        Problem problem = flat;
        for (Shape part : terrain) {
            problem = problem.terrain(part);
        }
        problem = bathymetry.map(problem::bathymetry).orElse(problem);
        return altimetry.map(problem::altimetry).orElse(problem);
    }
}
