package org.stratawave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.incident.SourcePlacement;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.RangeProfiles;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.modes.cavity.ModeSearch;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.DefaultSource;
import org.stratawave.internal.scene.GroundLevels;
import org.stratawave.internal.scene.Obstacle;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Topography;
import org.stratawave.internal.solve.Settings;
import org.stratawave.internal.synthesis.PointIncident;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A scattering problem. Each method that describes it returns a new problem and leaves this one as it was. */
public final class Problem {
    private final Medium medium;
    private final List<Body> bodies;

    private final Varied varied;
    private final List<Wave> waves;
    private final @Nullable BiFunction<Double, Double, Complex> data;
    final Settings settings;

    /** Made when it is first needed, since it checks the whole landscape. */
    private transient volatile @Nullable Topography topography;

    /**
     * A stretch of a wall with its own condition.
     *
     * @param onGround whether it is of the ground, or else of the surface
     * @param from its least x
     * @param to its greatest x
     * @param boundary what holds on it
     */
    public record Stretch(boolean onGround, double from, double to, Boundary boundary) {}

    private Problem(
            Medium medium,
            List<Body> bodies,
            Varied varied,
            List<Wave> waves,
            @Nullable BiFunction<Double, Double, Complex> data,
            Settings settings) {
        Combinations.requireCompatible(medium, bodies, varied, waves, data != null);
        this.medium = medium;
        this.bodies = bodies;
        this.varied = varied;
        this.waves = waves;
        this.data = data;
        this.settings = settings;
    }

    /** {@return the problem with nothing in the medium yet} */
    public static Problem of(Medium medium) {
        return new Problem(medium, List.of(), Varied.NOT, List.of(), null, Settings.DEFAULT);
    }

    /** {@return the problem in another medium} */
    public Problem medium(Medium other) {
        return new Problem(other, bodies, varied, waves, data, settings);
    }

    /** {@return the problem with one more soft obstacle} */
    public Problem obstacle(Shape shape) {
        return obstacle(shape, Boundary.soft());
    }

    /**
     * {@return the problem with one more obstacle} It may touch, overlap or lie within anything else, but must not be
     * wholly hidden. An impenetrable body is on top of a penetrable one. Of two of one kind, one that is wholly inside the
     * other is on top, and otherwise the later. A screen is on top of a side that it lies along.
     */
    public Problem obstacle(Shape shape, Boundary boundary) {
        return with(bodies, new Body(shape, List.of(boundary), Obstacle.ObstacleKind.BODY));
    }

    /** {@return the problem with an obstacle that has a condition for each side} The first runs from the first corner. */
    public Problem obstacle(Shape shape, List<Boundary> sides) {
        return with(bodies, Body.bySide(shape, sides, Obstacle.ObstacleKind.BODY));
    }

    /** {@return the problem with a stretch of the ground, and of any terrain there, that has its own condition} One end may be infinite. */
    public Problem groundStretch(double from, double to, Boundary boundary) {
        return with(varied.withStretch(Wall.Side.GROUND, from, to, boundary));
    }

    /** {@return the problem with a stretch of the surface that has its own condition} One end may be infinite. */
    public Problem surfaceStretch(double from, double to, Boundary boundary) {
        return with(varied.withStretch(Wall.Side.SURFACE, from, to, boundary));
    }

    /**
     * {@return the problem whose ground follows an open curve} It must not overhang, and one of its ends must be at the medium's ground. Beyond each end the ground
     * is flat for ever.
     */
    public Problem terrain(Shape curve) {
        return with(varied.withTerrain(curve));
    }

    /**
     * {@return the problem whose water ends on an open curve} The medium's seabed follows it with all its layers, which must be uniform; or if there is none, its ground does.
     * It is flat beyond each end. Where it is deeper than the medium's own seabed, the water's profile goes on.
     */
    public Problem bathymetry(Shape curve) {
        return with(varied.withBathymetry(curve));
    }

    /** {@return the problem whose surface follows an open curve} It is flat beyond each end. */
    public Problem altimetry(Shape curve) {
        return with(varied.withAltimetry(curve));
    }

    /**
     * {@return the problem whose water, or air, is that of another medium at some x} With two or more, k² is linear in x between them, and the first and the last go on
     * for ever. The walls and the seabed are those of the problem's own medium, which also gives the incident field.
     */
    public Problem profileAt(double x, Medium water) {
        return with(varied.with(varied.landscape()
                .profiles()
                .with(water.asProfileAt(Require.finite(x, "the range of a profile") + 0.0))));
    }

    /** {@return the values of x that have a {@linkplain #profileAt profile}, ascending} */
    public List<Double> getProfileRanges() {
        return varied.landscape().profiles().all().stream()
                .map(RangeProfiles.RangeProfile::x)
                .toList();
    }

    private Problem with(Varied other) {
        return new Problem(medium, bodies, other, waves, data, settings);
    }

    /**
     * {@return the problem that an insertion loss is measured against} It has the same waves and no obstacles; if there were none, no terrain, bathymetry or altimetry; if there was none of that either, no stretches; and failing those, no profiles at other ranges.
     */
    public Problem unobstructed() {
        Require.that(data == null, "an insertion loss needs an incident wave, not boundary data");
        List<Body> cavity = bodies.stream().filter(Body::isCavity).toList();
        Varied rest = cavity.size() < bodies.size() ? varied : varied.simpler();
        return new Problem(medium, cavity, rest, getWaves(), null, settings.withNodes(0));
    }

    /** {@return the problem whose last body has a name} Several may share one. */
    public Problem named(String name) {
        Require.that(!bodies.isEmpty(), "there is no body to name");
        return with(
                bodies.subList(0, bodies.size() - 1),
                bodies.get(bodies.size() - 1).named(name));
    }

    /** {@return the problem with the same waves, and without the bodies that have these names} */
    public Problem without(String... names) {
        Require.that(names.length > 0, "give the name of a body to go without");
        List<String> known = bodies.stream()
                .map(Body::getName)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        for (String name : names) {
            Require.that(
                    known.contains(name),
                    "no body is named '" + name + "'"
                            + (known.isEmpty()
                                    ? ". None has a name"
                                    : ". The names are '" + String.join("', '", known) + "'"));
        }
        List<Body> rest = bodies.stream()
                .filter(body -> !Arrays.asList(names).contains(body.getName()))
                .toList();
        return new Problem(medium, rest, varied, data == null ? getWaves() : waves, data, settings.withNodes(0));
    }

    /** {@return the problem inside a soft wall} */
    public Problem cavity(Shape shape) {
        return cavity(shape, Boundary.soft());
    }

    /** {@return the problem inside a wall, which replaces any earlier one} Sources must be inside it. Obstacles may cross it. */
    public Problem cavity(Shape shape, Boundary boundary) {
        return with(withoutCavity(), new Body(shape, List.of(boundary), Obstacle.ObstacleKind.CAVITY));
    }

    /** {@return the problem inside a wall that has a condition for each side} */
    public Problem cavity(Shape shape, List<Boundary> sides) {
        return with(withoutCavity(), Body.bySide(shape, sides, Obstacle.ObstacleKind.CAVITY));
    }

    private List<Body> withoutCavity() {
        return bodies.stream().filter(body -> !body.isCavity()).toList();
    }

    private Problem with(List<Body> others, Body body) {
        List<Body> all = new ArrayList<>(others.size() + 1);
        all.addAll(others);
        all.add(body);
        return new Problem(medium, Collections.unmodifiableList(all), varied, waves, data, settings);
    }

    /** {@return the problem with one more line source} */
    public Problem source(double x, double y) {
        return incident(Wave.source(x, y));
    }

    /** {@return the problem with one more point source} Terrain, and bodies that are not revolved, run on without end along z. */
    public Problem pointSource(double x, double y, double z) {
        return incident(Wave.pointSource(x, y, z));
    }

    /** {@return the problem with one wave in place of all that it has} */
    public Problem onlyIncident(Wave wave) {
        return new Problem(medium, bodies, varied, List.of(wave), data, settings);
    }

    /** {@return the problem with one more incident wave} */
    public Problem incident(Wave wave) {
        waves.stream().limit(1).forEach(first -> Combinations.requireMixable(first, wave));
        return new Problem(
                medium,
                bodies,
                varied,
                Stream.concat(waves.stream(), Stream.of(wave)).toList(),
                data,
                settings);
    }

    /**
     * {@return the problem whose scattered field has these values, given x and y, on the boundaries} They must all be
     * soft, and there is no incident wave. The function is called only by the thread that solves.
     */
    public Problem boundaryData(BiFunction<Double, Double, Complex> values) {
        return new Problem(medium, bodies, varied, waves, values, settings);
    }

    /** {@return the problem with a wanted error, relative to the largest boundary datum} The default is 1e-10. */
    public Problem tolerance(double tolerance) {
        Require.that(
                tolerance >= 1e-16 && tolerance < 1,
                "the tolerance must be from 1e-16 to below 1, but is " + tolerance);
        return new Problem(medium, bodies, varied, waves, data, settings.withTolerance(tolerance));
    }

    /**
     * {@return the problem with a fixed number of nodes} Zero restores automatic resolution. With corners or screens
     * the number is met only roughly.
     */
    public Problem nodes(int count) {
        Require.that(count == 0 || count >= 20, "there must be at least 20 nodes, but there are " + count);
        return new Problem(medium, bodies, varied, waves, data, settings.withNodes(count));
    }

    /** {@return the problem with a choice of linear solver} */
    public Problem method(Method method) {
        return new Problem(medium, bodies, varied, waves, data, settings.withStrategy(method.strategy()));
    }

    /** {@return the problem with a choice of how its matrix is held} */
    public Problem matrix(MatrixKind kind) {
        return new Problem(medium, bodies, varied, waves, data, settings.withCompressed(kind.compressed()));
    }

    /** {@return the medium} */
    public Medium getMedium() {
        return medium;
    }

    /** {@return the bodies, in the order given} */
    public List<Body> getBodies() {
        return bodies;
    }

    /** {@return the stretches of both walls, in the order given} */
    public List<Stretch> getStretches() {
        return varied.stretches();
    }

    /** {@return the parts of the terrain, in the order given} */
    public List<Shape> getTerrain() {
        return varied.terrain();
    }

    /** {@return the parts of the bathymetry, in the order given} */
    public List<Shape> getBathymetry() {
        return varied.bathymetry();
    }

    /** {@return the parts of the altimetry, in the order given} */
    public List<Shape> getAltimetry() {
        return varied.altimetry();
    }

    /** {@return the height of the seabed at some x, or else of the ground} It is −∞ if there is neither. */
    public double groundLevel(double x) {
        return groundLevels().at(x);
    }

    /**
     * {@return a shape moved along by dx, and then up or down until it stands on the ground or seabed} On a slope its base is partly sunk, so that no gap is left.
     * Give the terrain first.
     */
    public Shape onGround(Shape shape, double dx) {
        return shape.translate(dx, groundLevels().rise(shape.contour, Require.finite(dx, "the position")));
    }

    private GroundLevels groundLevels() {
        return new GroundLevels(
                topography(), getBathymetry().isEmpty() ? medium.seabedHeight() : Double.NEGATIVE_INFINITY);
    }

    /** {@return the flat medium whose water, walls and seabed are as they are at some x} It has no stretches. Its guided modes are the local ones. */
    public Medium mediumAt(double x) {
        Require.that(!Double.isNaN(x), "x must be a number, but is NaN");
        return varied.landscape().isFlat() && varied.landscape().profiles().isEmpty()
                ? medium
                : medium.at(topography(), x);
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

    /** {@return whether the waves are point sources} */
    public boolean hasPointSources() {
        return waves.isEmpty() ? hasRevolvedBodies() : waves.get(0).getZ() != null;
    }

    /** {@return whether the bodies are spheres or {@linkplain Shape#revolved() revolved}} */
    public boolean hasRevolvedBodies() {
        return !bodies.isEmpty() && bodies.get(0).getShape().getAxis() != null;
    }

    /** {@return whether fields depend on z} */
    public boolean isInSpace() {
        return hasPointSources()
                || hasRevolvedBodies()
                || waves.stream().anyMatch(wave -> wave.form instanceof WaveForm.ObliquePlane);
    }

    /** {@return whether the waves are {@linkplain Wave#lane lanes}} */
    public boolean hasLanes() {
        return !waves.isEmpty() && waves.get(0).getPower() != null;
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
        } else if (hasRevolvedBodies()) {
            return List.of(new RevolvedScene(this).defaultSource());
        }
        Point position = DefaultSource.position(scene(List.of()));
        return List.of(Wave.source(position.x(), position.y()));
    }

    /** {@return the sum of the incident waves} It needs no solve and no body. */
    public Field getIncident() {
        requireOneField();
        GreenAccuracy accuracy = GreenAccuracy.ofField(getTolerance());
        return Field.incident(
                this,
                isInSpace()
                        ? new FieldView.VerticalSection(
                                Wave.inSpace(medium.background(), getWaves()).unscattered(accuracy), 0)
                        : FieldView.InPlane.of(
                                SourcePlacement.unscattered(Wave.sum(medium.background(), getWaves()), accuracy)),
                accuracy);
    }

    /**
     * {@return the u₀ of the transmission loss −20·log₁₀(|u|/u₀)} It is the size of the wave of the first source, with
     * amplitude 1, at some distance in a uniform and lossless medium with the wavenumber at its height.
     */
    public double referenceAmplitude(double distance) {
        Point source = getWaves().stream()
                .map(Wave::getPosition)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("transmission loss needs a source"));
        Require.positive(distance, "the reference distance");
        return hasPointSources()
                ? 1 / (4 * Math.PI * distance)
                : mediumAt(source.x()).lineAmplitude(source.y(), distance);
    }

    /** Throws for every mistake that can be found without solving. */
    public void check() {
        requireSomethingToSolve();
        checkPlaces();
    }

    /** Of its bodies, walls and sources, of which there need be none. */
    void checkPlaces() {

        if (hasRevolvedBodies()) {
            new RevolvedScene(this).check();
            return;
        }
        Forcing forcing = forcing();
        SourcePlacement.excitation(new Arrangement(scene(), 1), forcing, getTolerance());
    }

    /** {@return the solution} Use a {@link Solver} for several problems that differ only in their waves. */
    public Solution solve() {
        return new Solver().solve(this);
    }

    /**
     * {@return every mode of the cavity with E between two bounds, ascending} The medium's gradient is used,
     * and not its energy, the waves or a node count. The wall, and any obstacles, must be closed, and soft or hard.
     */
    public List<Mode> modes(double from, double to) {
        Require.finite(from + to, "each end of the range");
        medium.unbounded("modes");
        requirePlane("modes");
        return new ModeSearch(scene(), getTolerance())
                .between(Math.min(from, to), Math.max(from, to)).stream()
                        .map(mode -> new Mode(
                                mode,
                                new Problem(
                                        Medium.of(mode.energy(), medium.getGradient()),
                                        bodies,
                                        varied,
                                        List.of(),
                                        (x, y) -> Complex.ZERO,
                                        settings)))
                        .toList();
    }

    PointIncident pointIncident(GreenAccuracy accuracy) {
        return PointIncident.of(medium.background(), Wave.rows(waves), accuracy);
    }

    Scene scene() {
        boolean plain = varied.landscape().isPlain();
        return scene(
                plain
                        ? List.of()
                        : getWaves().stream()
                                .map(Wave::getPosition)
                                .filter(Objects::nonNull)
                                .toList());
    }

    private Scene scene(List<Point> sources) {
        return Scene.of(medium.background(), obstacles(), topography(), sources);
    }

    private Topography topography() {
        Topography known = topography;
        if (known == null) {
            known = Topography.of(varied.landscape(), medium.background().slab(), medium::seaFloor);
            topography = known;
        }
        return known;
    }

    private List<Obstacle> obstacles() {
        return bodies.stream()
                .map(body -> medium.isPolarisedH() ? body.obstacle.with(medium.layering::conditionOf) : body.obstacle)
                .toList();
    }

    void requireSomethingToSolve() {
        Require.that(
                !isEmpty()
                        || hasPointSources()
                        || hasLanes()
                        || (data == null && !(medium.background() instanceof LinearMedium)),
                "there is no obstacle or cavity to solve for");
    }

    /** The noun is what is asked for. */
    void requirePlane(String noun) {
        Require.that(!hasRevolvedBodies(), noun + " cannot be combined with " + RevolvedScene.NOUN);
    }

    Forcing forcing() {
        Combinations.requireFitForPlane(bodies, varied, waves, data != null);
        scene().requireFit();
        return Wave.forcing(
                medium.background(),
                getWaves(),
                Optional.ofNullable(data).map(values -> z -> values.apply(z.x(), z.y())));
    }

    void requireOneField() {
        Require.that(
                !hasLanes(),
                "lanes add in energy, and have no one field: ask for their bands, or put a source in place of each");
    }

    /** With zero boundary data, so that no source is chosen. */
    Problem withoutWaves() {
        requirePlane("resonances");
        return new Problem(medium, bodies, varied, List.of(), (x, y) -> Complex.ZERO, settings);
    }

    /** With a constant added to every k². */
    Problem shifted(double energy) {
        return new Problem(
                medium.shifted(energy),
                bodies.stream().map(body -> body.shifted(energy)).toList(),
                varied,
                waves,
                data,
                settings);
    }

    /** See {@link Settings#accepted}. Point sources beside endless bodies need the whole tolerance, to sum their plane solves. */
    Problem accepting(double error) {
        return hasPointSources() && !hasRevolvedBodies()
                ? this
                : new Problem(medium, bodies, varied, waves, data, settings.accepting(error));
    }

    /** Whether nothing scatters. */
    boolean isEmpty() {
        return bodies.isEmpty() && varied.landscape().isPlain();
    }

    @Override
    public String toString() {
        return "problem with " + medium + ", " + bodies + ", "
                + (varied.landscape().isPlain() ? "" : varied + ", ")
                + (data != null
                        ? "boundary data"
                        : usesDefaultSource() && !varied.landscape().isPlain() ? "the default source" : getWaves());
    }

    Description describe() {
        return Description.of("Problem")
                .with("medium", medium)
                .with("bodies", bodies)
                .with("varied", varied)
                .with(
                        "beneathSeabed",
                        getBathymetry().isEmpty() && getProfileRanges().isEmpty() ? List.of() : medium.beneathSeabed())
                .with("waves", waves)
                .with("data", data)
                .with("settings", settings);
    }
}
