package org.stratawave.script.internal.setup;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.MatrixKind;
import org.stratawave.Medium;
import org.stratawave.Method;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.Wave;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.ocean.Environment;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What a script has described so far, in any order. Every change makes a new one, so identity shows staleness.
 *
 * @param settings a problem that holds only the tolerance, the node count and the choices of solver
 * @param method null until one is chosen
 */
public record Setup(
        MediumDescription medium,
        Walls walls,
        Bodies bodies,
        List<Wave> waves,
        @Nullable Closure<?> data,
        Problem settings,
        @Nullable Method method) {
    public static final Setup EMPTY = new Setup(
            MediumDescription.NONE, Walls.NONE, Bodies.NONE, List.of(), null, Problem.of(Medium.of(1, 0)), null);

    /** The boundary is a {@link Boundary} or a {@link Lining}, or a list with one for each side. */
    public record Placed(Shape shape, Object boundary, boolean cavity) {
        /** Halfway from its bottom to its top. */
        double middle() {
            DoubleSummaryStatistics heights =
                    shape.getPolyline().stream().mapToDouble(Point::y).summaryStatistics();
            return (heights.getMin() + heights.getMax()) / 2;
        }

        Problem addTo(Problem problem, Function<Object, Boundary> resolve) {
            if (boundary instanceof List<?> list) {
                List<Boundary> sides = list.stream().map(resolve).toList();
                return cavity ? problem.cavity(shape, sides) : problem.obstacle(shape, sides);
            }
            Boundary all = resolve.apply(boundary);
            return cavity ? problem.cavity(shape, all) : problem.obstacle(shape, all);
        }

        Description describe() {
            return Description.of("Placed")
                    .with("shape", shape)
                    .with("boundary", boundary)
                    .with("cavity", cavity);
        }
    }

    public Setup medium(MediumDescription description) {
        return new Setup(description, walls, bodies, waves, data, settings, method);
    }

    public Setup walls(Walls others) {
        return new Setup(medium, others, bodies, waves, data, settings, method);
    }

    /** With the file's medium and flat walls, in place of any others. The function gives it at any frequency. */
    public Setup environment(Environment sea, DoubleFunction<Environment> seas) {
        return medium(described(medium, sea)
                        .withTuning(frequency -> described(MediumDescription.NONE, seas.apply(frequency))))
                .walls(new Walls(
                        sea.ground() == null ? null : new Walls.Flat(sea.ground(), sea.bottom()),
                        sea.surface() == null ? null : new Walls.Flat(sea.surface(), sea.top()),
                        walls.stretches(),
                        walls.terrain()));
    }

    private static MediumDescription described(MediumDescription before, Environment sea) {
        MediumDescription.Survey survey =
                new MediumDescription.Survey(true, new Interval(sea.bottom(), sea.top()), false);
        return before.withSeabed(null)
                .with(sea.medium(), new Units(Units.Physics.ACOUSTICS, "m", sea.frequency()), survey);
    }

    /** The same at another frequency, which each {@link Lining} then follows. */
    public Setup at(double frequency) {
        return medium(medium.at(frequency));
    }

    /** Refuses whatever holds at only one frequency. */
    public void requireTunable() {
        medium.at(medium.units().tone());
        if (waves.isEmpty() || data != null || waves.stream().anyMatch(wave -> wave.getPosition() == null)) {
            throw new IllegalArgumentException(
                    "bands need a source or a pointSource, and take no planeWave or boundaryData");
        } else if (settings.getNodes() > 0) {
            throw new IllegalArgumentException("no fixed number of nodes suits every frequency: say nodes auto");
        }
        bodies.forEach(body -> requireTunable(body.boundary));
        walls.stretches().forEach(stretch -> requireTunable(stretch.boundary()));
        for (Walls.Flat wall : Arrays.asList(walls.ground(), walls.surface())) {
            requireTunable(wall == null ? null : wall.boundary());
        }
    }

    private static void requireTunable(@Nullable Object condition) {
        if (condition instanceof List<?> sides) {
            sides.forEach(Setup::requireTunable);
        } else if (condition instanceof Boundary fixed
                && !fixed.equals(Boundary.soft())
                && !fixed.equals(Boundary.hard())) {
            throw new IllegalArgumentException(fixed + " holds at only one frequency: for bands give "
                    + (fixed.isPenetrable() ? "penetrable(speed: …)" : "impedance(Z: …) or porous(…)"));
        }
    }

    /** A new cavity replaces the old one. */
    public Setup body(Placed body) {
        return new Setup(medium, walls, bodies.plus(body), waves, data, settings, method);
    }

    public Setup wave(Wave wave) {
        // So that kinds of source which do not mix are refused at the line that adds one.
        waves.stream().limit(1).forEach(first -> settings.incident(first).incident(wave));
        List<Wave> all = new ArrayList<>(waves);
        all.add(wave);
        return new Setup(medium, walls, bodies, List.copyOf(all), data, settings, method);
    }

    public Setup data(Closure<?> values) {
        return new Setup(medium, walls, bodies, waves, values, settings, method);
    }

    public Setup tolerance(double tolerance) {
        return new Setup(medium, walls, bodies, waves, data, settings.tolerance(tolerance), method);
    }

    public Setup nodes(int count) {
        return new Setup(medium, walls, bodies, waves, data, settings.nodes(count), method);
    }

    public Setup method(Method chosen) {
        return new Setup(medium, walls, bodies, waves, data, settings.method(chosen), chosen);
    }

    public Setup matrix(MatrixKind kind) {
        return new Setup(medium, walls, bodies, waves, data, settings.matrix(kind), method);
    }

    /** Whether there is anything to solve for. */
    public boolean scatters() {
        return !bodies.isEmpty() || walls.varies();
    }

    /** Whether it is the paper's medium, in which there is nothing to solve without a body. */
    public boolean isBare() {
        return walls.isNone() && (!medium.isComplete() || medium.build().isLinear());
    }

    /** The medium with its walls. */
    public Medium walledMedium() {
        Medium open = medium.build();
        return walls.bound(open, resolver(open));
    }

    private BiFunction<Object, Double, Boundary> resolver(Medium open) {
        return (boundary, height) -> Lining.resolve(boundary, medium.units(), open, height);
    }

    public Problem problem() {
        Problem problem = in(medium.build());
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

    /** The same in another unbounded medium. */
    public Problem in(Medium open) {
        Problem problem =
                walls.vary(withBodies(resolver(open)), resolver(open)).medium(walls.bound(open, resolver(open)));
        for (Wave wave : waves) {
            problem = problem.incident(wave);
        }
        return problem;
    }

    private Problem withBodies(BiFunction<Object, Double, Boundary> resolve) {
        Problem problem = settings;
        for (Placed body : bodies) {
            // Only a lining needs the height, which takes a pass over the whole curve.
            boolean lined = body.boundary instanceof List<?> sides
                    ? sides.stream().anyMatch(Lining.class::isInstance)
                    : body.boundary instanceof Lining;
            double middle = lined ? body.middle() : 0;
            problem = body.addTo(problem, given -> resolve.apply(given, middle));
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
