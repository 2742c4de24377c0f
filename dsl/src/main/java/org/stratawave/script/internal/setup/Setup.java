package org.stratawave.script.internal.setup;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.MatrixKind;
import org.stratawave.Medium;
import org.stratawave.Method;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.Spectrum;
import org.stratawave.Wave;
import org.stratawave.internal.constitutive.AcousticModel;
import org.stratawave.internal.constitutive.FileEnvironment;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.constitutive.Surroundings;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.ocean.Sea;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What a script has described so far, in any order. Every change makes a new one, so identity shows staleness.
 *
 * @param settings a problem that holds only the tolerance, the node count and the choices of solver
 * @param method null until one is chosen
 * @param intended what it is not to be warned of, which is no part of a study's hash
 */
public record Setup(
        MediumDescription medium,
        Walls walls,
        Bodies bodies,
        List<Wave> waves,
        @Nullable Closure<?> data,
        Problem settings,
        @Nullable Method method,
        Set<Slip> intended) {
    public static final Setup EMPTY = new Setup(
            MediumDescription.NONE,
            Walls.NONE,
            Bodies.NONE,
            List.of(),
            null,
            Problem.of(Medium.of(1, 0)),
            null,
            Set.of());

    /** A body where it stands. */
    public record Placed(
            Shape shape, BodyMaterials materials, boolean cavity, BodyOrigin origin, Optional<String> name) {
        /** Halfway from its bottom to its top. */
        double middle() {
            DoubleSummaryStatistics heights = heights();
            return (heights.getMin() + heights.getMax()) / 2;
        }

        private DoubleSummaryStatistics heights() {
            return shape.getPolyline().stream().mapToDouble(Point::y).summaryStatistics();
        }

        /** That of the medium just below its top, which it has if it is penetrable and was given none. */
        double densityAround(Problem landscape) {
            DoubleSummaryStatistics heights = heights();
            return mediumIn(landscape).density(heights.getMax() - 1e-6 * (heights.getMax() - heights.getMin()));
        }

        /** The flat one at its highest point. */
        Medium mediumIn(Problem landscape) {
            return landscape.mediumAt(Collections.max(shape.getPolyline(), Comparator.comparingDouble(Point::y))
                    .x());
        }

        Problem addTo(Problem problem, Function<MaterialLaw, Boundary> condition) {
            List<Boundary> sides = materials.all().stream().map(condition).toList();
            Problem added = materials instanceof BodyMaterials.BySide
                    ? cavity ? problem.cavity(shape, sides) : problem.obstacle(shape, sides)
                    : cavity ? problem.cavity(shape, sides.get(0)) : problem.obstacle(shape, sides.get(0));
            return name.map(added::named).orElse(added);
        }

        Description describe() {
            return Description.of("Placed")
                    .with("shape", shape)
                    .with(
                            "boundary",
                            materials instanceof BodyMaterials.Throughout one ? one.material() : materials.all())
                    .with("cavity", cavity)
                    .with("name", name.orElse(null));
        }
    }

    public Setup medium(MediumDescription description) {
        return new Setup(description, walls, bodies, waves, data, settings, method, intended);
    }

    public Setup walls(Walls others) {
        return new Setup(medium, others, bodies, waves, data, settings, method, intended);
    }

    /** With the file's medium, walls and slopes, in place of any others. */
    public Setup environment(FileEnvironment file, double frequency) {
        Sea sea = file.sea();
        Units units = new Units(Units.Physics.ACOUSTICS, "m", frequency);
        GivenHeights heights = new GivenHeights(true, Optional.of(new Interval(sea.bottom(), sea.top())), false);
        return medium(medium.withLayers(SeaLayers.NONE)
                        .with(AcousticModel.of(sea).alongRange(file.profiles()), units, heights))
                .walls(walls.with(sea, file.bathymetry(), file.altimetry()));
    }

    /** A sea floor that nothing else gives a depth takes that of the bathymetry's first point. */
    public Setup withSeabedPlaced() {
        return medium.layers().needsDepth()
                        && medium.heights().range().isEmpty()
                        && walls.slopes().bathymetry().isPresent()
                ? medium(medium.withLayers(medium.layers().at(walls.slopes().firstLevel(Walls.WallSide.GROUND))))
                : this;
    }

    /** The medium, the walls and their slopes, for questions of where those are. Its conditions mean nothing. */
    public Problem landscape() {

        BiFunction<MaterialLaw, Double, Boundary> any = (material, height) -> material.placeholder();
        Medium open = medium.buildWithAnyEnergy();
        Problem walled = walls.vary(Problem.of(walls.bound(open, any)), any);
        return medium.changesWithRange()
                ? medium.addProfiles(walled, medium.units().surroundings(open), walls)
                : walled;
    }

    /** What a journal hashes for all frequencies: this at two of them, since different kinds of loss can be equal at one. */
    public List<Setup> atAnyFrequency() {
        return List.of(at(100), at(1000));
    }

    /** The same at another frequency, which each {@link MaterialLaw} then follows. */
    public Setup at(double frequency) {
        return medium(medium.at(frequency));
    }

    /** A new cavity replaces the old one. */
    public Setup body(Placed body) {
        return new Setup(medium, walls, bodies.plus(body), waves, data, settings, method, intended);
    }

    /** It is the same if no body has the name. */
    public Setup without(String name) {
        return bodies.names().contains(name)
                ? new Setup(medium, walls, bodies.without(name), waves, data, settings, method, intended)
                : this;
    }

    /** With every lane's power 0 dB, for what depends on only their places. */
    public Setup withEqualLanes() {
        List<Wave> equal = waves.stream()
                .map(wave -> {
                    Point at = wave.getPosition();
                    return wave.getPower() == null || at == null ? wave : Wave.lane(at.x(), at.y(), Spectrum.flat(0));
                })
                .toList();
        return new Setup(medium, walls, bodies, equal, data, settings, method, intended);
    }

    public Setup wave(Wave wave) {
        // So that kinds of source which do not mix are refused at the line that adds one.
        waves.stream().limit(1).forEach(first -> settings.incident(first).incident(wave));
        List<Wave> all = new ArrayList<>(waves);
        all.add(wave);
        return new Setup(medium, walls, bodies, List.copyOf(all), data, settings, method, intended);
    }

    /** Where those of some waves start that have a position: lines, points and lanes, but no plane wave or beam. */
    public static List<Point> sourcePositions(List<Wave> waves) {
        return waves.stream().map(Wave::getPosition).filter(Objects::nonNull).toList();
    }

    public Setup data(Closure<?> values) {
        return new Setup(medium, walls, bodies, waves, values, settings, method, intended);
    }

    public Setup tolerance(double tolerance) {
        return new Setup(medium, walls, bodies, waves, data, settings.tolerance(tolerance), method, intended);
    }

    public Setup nodes(int count) {
        return new Setup(medium, walls, bodies, waves, data, settings.nodes(count), method, intended);
    }

    public Setup method(Method chosen) {
        return new Setup(medium, walls, bodies, waves, data, settings.method(chosen), chosen, intended);
    }

    public Setup matrix(MatrixKind kind) {
        return new Setup(medium, walls, bodies, waves, data, settings.matrix(kind), method, intended);
    }

    public Setup intending(Slip slip) {
        Set<Slip> all = Stream.concat(intended.stream(), Stream.of(slip)).collect(Collectors.toUnmodifiableSet());
        return new Setup(medium, walls, bodies, waves, data, settings, method, all);
    }

    /** Whether there is anything to solve for. */
    public boolean scatters() {
        return !bodies.isEmpty() || walls.varies() || medium.changesWithRange();
    }

    /** Which bodies take the medium's density. Journals keep it apart from the rest, since older ones lack it. */
    public String defaultDensities() {
        return bodies.stream().map(body -> body.origin.noDensity() ? "1" : "0").collect(Collectors.joining());
    }

    /** Whether it is the paper's medium, in which there is nothing to solve without a body. */
    public boolean isBare() {
        return walls.isNone()
                && !medium.changesWithRange()
                && (!medium.isComplete() || medium.build().isLinear());
    }

    /** The medium with its walls. */
    public Medium walledMedium() {
        return walls.bound(medium.units().surroundings(medium.build()));
    }

    public Problem problem() {
        return withData(in(medium.build()));
    }

    /** At a frequency in hertz, which may be complex. The medium must have been given by its sound speeds. */
    public Problem problemAt(Complex frequency) {
        return withData(in(medium.surroundingsAt(frequency, walls)));
    }

    private Problem withData(Problem problem) {
        Closure<?> values = data;
        return values == null ? problem : problem.boundaryData((x, y) -> datum(values, x, y));
    }

    public static Complex datum(Closure<?> values, double x, double y) {
        return Values.complex(values.call(x, y), "what boundaryData gives");
    }

    /** The bodies, walls and waves, with any energy if none was given. */
    public Problem geometry() {
        return in(medium.buildWithAnyEnergy());
    }

    /** The bodies, walls and waves, in some unbounded medium. */
    public Problem in(Medium open) {
        return in(medium.units().surroundings(open));
    }

    private Problem in(Surroundings open) {
        Problem problem = walls.vary(withBodies(open), (material, height) -> material.at(open, height))
                .medium(walls.bound(open));
        problem = medium.addProfiles(problem, open, walls);
        for (Wave wave : waves) {
            problem = problem.incident(wave);
        }
        return problem;
    }

    private Problem withBodies(Surroundings open) {
        Problem problem = settings, landscape = walls.slopes().addTo(settings).medium(walls.bound(open));
        for (Placed body : bodies) {
            // A fixed condition needs no height, which takes a pass over the whole curve.
            double middle = body.materials.all().stream().allMatch(MaterialLaw::isFixed) ? 0 : body.middle();
            double density =
                    body.origin.noDensity() && !medium.units().polarisedH() ? body.densityAround(landscape) : 1;
            problem = body.addTo(
                    problem,
                    material -> density == 1
                            ? material.at(open, middle)
                            : material.at(open, middle).density(density));
        }
        return problem;
    }

    Description describe() {
        return Description.of("Setup")
                .with("medium", medium)
                .with("walls", walls)
                .with("bodies", bodies)
                .with("waves", waves)
                .with("data", data)
                .with("settings", settings)
                .with("method", method);
    }
}
