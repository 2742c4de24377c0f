package org.stratawave;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.field.Incident;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.Excitation;
import org.stratawave.internal.solve.ModeSearch;
import org.stratawave.internal.solve.Obstacle;
import org.stratawave.internal.solve.Placement;
import org.stratawave.internal.solve.Scene;
import org.stratawave.internal.solve.Settings;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A scattering problem. Each method that describes it returns a new problem and leaves this one as it was. */
public final class Problem {
    private final Medium medium;
    private final List<Body> bodies;
    private final List<Wave> waves;
    private final @Nullable BiFunction<Double, Double, Complex> data;
    final Settings settings;

    private Problem(
            Medium medium,
            List<Body> bodies,
            List<Wave> waves,
            @Nullable BiFunction<Double, Double, Complex> data,
            Settings settings) {
        Require.that(
                data == null || waves.isEmpty(),
                "boundary data and an incident wave both fix the scattered field on the boundary: give only one of them");
        this.medium = medium;
        this.bodies = bodies;
        this.waves = waves;
        this.data = data;
        this.settings = settings;
    }

    /** {@return the problem with nothing in the medium yet} */
    public static Problem of(Medium medium) {
        return new Problem(medium, List.of(), List.of(), null, new Settings(1e-10, 0, Method.AUTOMATIC.strategy()));
    }

    /** {@return the problem in another medium} */
    public Problem medium(Medium other) {
        return new Problem(other, bodies, waves, data, settings);
    }

    /** {@return the problem with one more soft obstacle} */
    public Problem obstacle(Shape shape) {
        return obstacle(shape, Boundary.soft());
    }

    /** {@return the problem with one more obstacle} Bodies must not touch or nest, and an open shape must be soft. */
    public Problem obstacle(Shape shape, Boundary boundary) {
        return with(bodies, new Body(shape, boundary, Obstacle.Kind.BODY));
    }

    /** {@return the problem inside a soft wall} */
    public Problem cavity(Shape shape) {
        return cavity(shape, Boundary.soft());
    }

    /** {@return the problem inside a wall, which replaces any earlier one} Obstacles and sources must be inside it. */
    public Problem cavity(Shape shape, Boundary boundary) {
        return with(
                bodies.stream().filter(body -> !body.isCavity()).toList(),
                new Body(shape, boundary, Obstacle.Kind.CAVITY));
    }

    private Problem with(List<Body> others, Body body) {
        Placement.requireApart(body.obstacle, obstacles(others));
        return new Problem(
                medium, Stream.concat(others.stream(), Stream.of(body)).toList(), waves, data, settings);
    }

    /** {@return the problem with one more point source} */
    public Problem source(double x, double y) {
        return incident(Wave.source(x, y));
    }

    /** {@return the problem with one more incident wave} */
    public Problem incident(Wave wave) {
        return new Problem(
                medium, bodies, Stream.concat(waves.stream(), Stream.of(wave)).toList(), data, settings);
    }

    /**
     * {@return the problem whose scattered field has these values, given x and y, on the boundaries} They must all be
     * soft, and there is no incident wave. The function is called only by the thread that solves.
     */
    public Problem boundaryData(BiFunction<Double, Double, Complex> values) {
        return new Problem(medium, bodies, waves, values, settings);
    }

    /** {@return the problem with a wanted error, relative to the largest boundary datum} The default is 1e-10. */
    public Problem tolerance(double tolerance) {
        Require.that(
                tolerance >= 1e-16 && tolerance < 1,
                "the tolerance must be from 1e-16 to below 1, but is " + tolerance);
        return new Problem(medium, bodies, waves, data, new Settings(tolerance, settings.nodes(), settings.strategy()));
    }

    /**
     * {@return the problem with a fixed number of nodes} Zero restores automatic resolution. With corners or screens
     * the number is met only roughly.
     */
    public Problem nodes(int count) {
        Require.that(count == 0 || count >= 20, "there must be at least 20 nodes, but there are " + count);
        return new Problem(medium, bodies, waves, data, new Settings(settings.tolerance(), count, settings.strategy()));
    }

    /** {@return the problem with a choice of linear solver} */
    public Problem method(Method method) {
        return new Problem(
                medium, bodies, waves, data, new Settings(settings.tolerance(), settings.nodes(), method.strategy()));
    }

    /** {@return the medium} */
    public Medium getMedium() {
        return medium;
    }

    /** {@return the bodies, in the order given} */
    public List<Body> getBodies() {
        return bodies;
    }

    /** {@return the wanted error} */
    public double getTolerance() {
        return settings.tolerance();
    }

    /** {@return the fixed number of nodes, or zero if it is automatic} */
    public int getNodes() {
        return settings.nodes();
    }

    /** {@return the function given to {@link #boundaryData}, or null if there is none} */
    public @Nullable BiFunction<Double, Double, Complex> getBoundaryData() {
        return data;
    }

    /** {@return whether neither a wave nor boundary data was given, so that a source is chosen} */
    public boolean usesDefaultSource() {
        return waves.isEmpty() && data == null;
    }

    /**
     * {@return the incident waves} The default is a source half the scene's size to its left, level with its centre
     * unless waves do not travel there. In a cavity it is the point farthest from the walls.
     */
    public List<Wave> getWaves() {
        if (!usesDefaultSource()) {
            return waves;
        }
        Point position = Placement.defaultSource(scene());
        return List.of(Wave.source(position.x(), position.y()));
    }

    /** {@return the sum of the incident waves} It needs no solve and no body. */
    public Field getIncident() {
        return new Field(this, Wave.sum(medium, getWaves()));
    }

    /** Throws for every mistake that can be found without solving. */
    public void check() {
        excitation();
    }

    /** {@return the solution} Use a {@link Solver} for several problems that differ only in their waves. */
    public Solution solve() {
        return new Solver().solve(this);
    }

    /**
     * {@return every Dirichlet mode of the cavity with E between two bounds, ascending} The medium's gradient is used,
     * and not its energy, the waves or a node count. Obstacles in the cavity must be soft and closed.
     */
    public List<Mode> modes(double from, double to) {
        Require.finite(from + to, "each end of the range");
        return new ModeSearch(scene(), getTolerance())
                .between(Math.min(from, to), Math.max(from, to)).stream()
                        .map(mode -> new Mode(
                                mode,
                                new Problem(
                                        Medium.of(mode.energy(), medium.getGradient()),
                                        bodies,
                                        List.of(),
                                        (x, y) -> Complex.ZERO,
                                        settings)))
                        .toList();
    }

    Scene scene() {
        return new Scene(medium.background(), obstacles(bodies));
    }

    private static List<Obstacle> obstacles(List<Body> bodies) {
        return bodies.stream().map(body -> body.obstacle).toList();
    }

    Excitation excitation() {
        Require.that(!bodies.isEmpty(), "there is no obstacle or cavity to solve for");
        Require.that(
                data == null || bodies.stream().allMatch(body -> body.obstacle.isSoft()),
                "boundary data are Dirichlet values, so every boundary must be soft");
        Incident incident = Wave.sum(medium, getWaves());
        Placement.requireOutside(scene(), incident);
        BiFunction<Double, Double, Complex> values = data;
        return new Excitation(incident, values == null ? null : z -> values.apply(z.x(), z.y()));
    }

    @Override
    public String toString() {
        return "problem with " + medium + ", " + bodies + ", " + (data == null ? getWaves() : "boundary data");
    }
}
