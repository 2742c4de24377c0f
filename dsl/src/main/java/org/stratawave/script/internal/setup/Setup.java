package org.stratawave.script.internal.setup;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Method;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.Wave;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;

/**
 * What a script has described so far, in any order. Every change makes a new one, so identity shows staleness.
 *
 * @param settings a problem that holds only the tolerance, the node count and the method
 * @param method null until one is chosen
 */
public record Setup(
        MediumDescription medium,
        List<Placed> bodies,
        List<Wave> waves,
        @Nullable Closure<?> data,
        Problem settings,
        @Nullable Method method) {
    public static final Setup EMPTY =
            new Setup(MediumDescription.NONE, List.of(), List.of(), null, Problem.of(Medium.of(1, 0)), null);

    /** The boundary is a {@link Boundary} or a {@link Material}. */
    public record Placed(Shape shape, Object boundary, boolean cavity) {}

    public Setup medium(MediumDescription description) {
        return new Setup(description, bodies, waves, data, settings, method);
    }

    /** A new cavity replaces the old one. */
    public Setup body(Placed body) {
        List<Placed> all = new ArrayList<>(bodies);
        all.removeIf(other -> other.cavity && body.cavity);
        all.add(body);
        Setup result = new Setup(medium, List.copyOf(all), waves, data, settings, method);
        // So that bodies which do not fit are refused at the line that adds them.
        result.withBodies(material -> Boundary.penetrable(1));
        return result;
    }

    public Setup wave(Wave wave) {
        List<Wave> all = new ArrayList<>(waves);
        all.add(wave);
        return new Setup(medium, bodies, List.copyOf(all), data, settings, method);
    }

    public Setup data(Closure<?> values) {
        return new Setup(medium, bodies, waves, values, settings, method);
    }

    public Setup tolerance(double tolerance) {
        return new Setup(medium, bodies, waves, data, settings.tolerance(tolerance), method);
    }

    public Setup nodes(int count) {
        return new Setup(medium, bodies, waves, data, settings.nodes(count), method);
    }

    public Setup method(Method chosen) {
        return new Setup(medium, bodies, waves, data, settings.method(chosen), chosen);
    }

    public Problem problem() {
        Problem problem = geometry().medium(medium.build());
        Closure<?> values = data;
        return values == null ? problem : problem.boundaryData((x, y) -> datum(values, x, y));
    }

    public static Complex datum(Closure<?> values, double x, double y) {
        return Values.complex(values.call(x, y), "what boundaryData gives");
    }

    /** The bodies and waves, with any energy if none was given. */
    public Problem geometry() {
        Problem problem = withBodies(material -> material.in(medium.units())).medium(medium.buildWithAnyEnergy());
        for (Wave wave : waves) {
            problem = problem.incident(wave);
        }
        return problem;
    }

    private Problem withBodies(Function<Material, Boundary> resolve) {
        Problem problem = settings;
        for (Placed body : bodies) {
            Boundary boundary =
                    body.boundary instanceof Material material ? resolve.apply(material) : (Boundary) body.boundary;
            problem = body.cavity ? problem.cavity(body.shape, boundary) : problem.obstacle(body.shape, boundary);
        }
        return problem;
    }
}
