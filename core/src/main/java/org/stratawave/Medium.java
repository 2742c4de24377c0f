package org.stratawave;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.Backings;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.PolarisationH;
import org.stratawave.internal.material.RangeProfiles;
import org.stratawave.internal.material.SeaFloor;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Topography;
import org.stratawave.value.Complex;

/**
 * A medium whose squared wavenumber is k² = E + g·y or follows a {@link Profile}, unbounded or with a ground and a
 * surface. Lengths are in any one unit.
 */
public final class Medium {
    /** The reduced Planck constant in J·s. */
    private static final double HBAR = 6.62607015e-34 / (2 * Math.PI);

    private static final List<Backings> NO_BACKINGS = List.of(Backings.NONE, Backings.NONE);

    private final Strata strata;
    private final List<Bound> bounds;
    private final transient Background background;

    /** The strata before any seabed was put under them, and the height of the highest, or −∞. Only bathymetry needs them. */
    private final Strata water;

    private final double seabed;

    /** On the side of the ground, and then on that of the surface. */
    private final List<Backings> backings;

    /** The k² of a vacuum if the density is n², or else zero. */
    private final double vacuum;

    /** A wall, and its condition as it was given. */
    record Bound(Wall wall, Boundary boundary) {

        Description describe() {
            return Description.of("Bound").with("wall", wall).with("boundary", boundary);
        }
    }

    private Medium(Strata strata) {
        this(strata, List.of(), strata, Double.NEGATIVE_INFINITY, NO_BACKINGS, 0);
    }

    private Medium(
            Strata given, List<Bound> bounds, Strata water, double seabed, List<Backings> backings, double vacuum) {
        this.vacuum = vacuum;
        this.water = water;
        this.seabed = seabed;
        // A uniform medium keeps the density 1, which its quicker Green's functions assume.
        strata =
                vacuum == 0 || (given.isLinear() && given.endGradient() == 0) ? given : PolarisationH.of(given, vacuum);
        this.bounds = bounds;
        this.backings = backings;
        List<Wall> walls = Stream.of(Wall.Side.values())
                .flatMap(side -> backings(side)
                        .wall(side, strata, given(side).map(Bound::wall).orElse(null))
                        .stream())
                .toList();
        if (walls.size() == 2 && walls.get(0).height() >= walls.get(1).height()) {
            throw new IllegalArgumentException(
                    walls.get(0).noun() + ", at y = " + walls.get(0).height() + ", must be below "
                            + walls.get(1).noun() + ", at y = " + walls.get(1).height());
        }
        background = Backgrounds.of(strata, walls);
    }

    private Backings backings(Wall.Side side) {
        return backings.get(side == Wall.Side.GROUND ? 0 : 1);
    }

    private List<Backings> backings(Wall.Side side, UnaryOperator<Backings> change) {
        return Stream.of(Wall.Side.values())
                .map(each -> each == side ? change.apply(backings(each)) : backings(each))
                .toList();
    }

    Background background() {
        return background;
    }

    /** For what only the paper's medium has. */
    LinearMedium unbounded(String what) {
        Require.that(background.slab().walls().isEmpty(), what + " cannot be used with a ground or a surface");
        if (background instanceof LinearMedium linear) {
            return linear;
        }
        throw new IllegalArgumentException(what + " cannot be used with a profile or with loss");
    }

    /** {@return the paper's medium, whose gradient is 1} */
    public static Medium of(double energy) {
        return of(energy, 1);
    }

    /** {@return the medium k² = energy + gradient·y} A gradient of zero is uniform, and then E must not be zero. */
    public static Medium of(double energy, double gradient) {
        LinearMedium linear =
                new LinearMedium(Require.finite(energy, "the energy"), Require.finite(gradient, "the gradient") + 0.0);
        Require.that(energy != 0 || gradient != 0, "the energy and the gradient are both zero, so there are no waves");
        Require.that(
                gradient == 0 || Math.abs(energy) < 1e19 * linear.airyScale() * linear.airyScale(),
                "the gradient is too weak beside the energy to have any effect: set it to zero");
        return new Medium(linear.strata());
    }

    /** {@return the medium k² = energy + gradient·y with loss, which is a positive imaginary part} */
    public static Medium of(Complex energy, double gradient) {
        if (energy.im() == 0) {
            return of(energy.re(), gradient);
        }
        Require.finite(energy.abs(), "the energy");
        return of(Strata.linear(energy, Require.finite(gradient, "the gradient") + 0.0));
    }

    /** {@return the medium with any profile} */
    public static Medium of(Profile profile) {
        Require.that(!profile.isSolid(), "a solid profile can only be the seabed or the cover of a fluid medium");
        return of(profile.strata());
    }

    private static Medium of(Strata strata) {
        strata.requirePassive();
        return new Medium(strata);
    }

    /**
     * {@return the medium for sound of a frequency, given its speed at two heights} It is 1/c², not c, that is linear
     * in y. A depth d is the height −d.
     */
    public static Medium acoustic(
            double frequency, double firstHeight, double firstSpeed, double secondHeight, double secondSpeed) {
        double omega = 2 * Math.PI * Require.positive(frequency, "the frequency");
        return through(
                firstHeight, omega / Require.speed(firstSpeed, "the sound speed"),
                secondHeight, omega / Require.speed(secondSpeed, "the sound speed"));
    }

    /**
     * {@return the medium for light of a vacuum wavelength, given the refractive index at two heights} The square of
     * the index is linear in y, and u is the electric field normal to the plane.
     */
    public static Medium optical(
            double wavelength, double firstHeight, double firstIndex, double secondHeight, double secondIndex) {
        double vacuum = 2 * Math.PI / Require.positive(wavelength, "the wavelength");
        return through(
                firstHeight, vacuum * Require.positive(firstIndex, "the refractive index"),
                secondHeight, vacuum * Require.positive(secondIndex, "the refractive index"));
    }

    /**
     * {@return the medium of Schrödinger's equation for a particle under a constant force}
     *
     * @param mass in kilograms
     * @param force in newtons, upwards; so a weight is negative
     * @param energy the kinetic energy at y = 0, in joules
     * @param metresPerUnit the unit of length, such as 1e-6 for micrometres
     */
    public static Medium quantum(double mass, double force, double energy, double metresPerUnit) {
        double unit = Require.positive(metresPerUnit, "the unit of length");
        double factor = 2 * Require.positive(mass, "the mass") * (unit / HBAR) * (unit / HBAR);
        return of(factor * Require.finite(energy, "the energy"), factor * Require.finite(force, "the force") * unit);
    }

    private static Medium through(double firstHeight, double first, double secondHeight, double second) {
        double rise = Require.finite(secondHeight, "a height") - Require.finite(firstHeight, "a height");
        Require.that(rise != 0, "the two heights must differ");
        double gradient = (second - first) * (second + first) / rise;
        return of(first * first - gradient * firstHeight, gradient);
    }

    /** {@return this medium above an endless flat ground at y = 0} */
    public Medium ground(Boundary boundary) {
        return ground(boundary, 0);
    }

    /** {@return this medium above an endless flat ground, which replaces any earlier one} */
    public Medium ground(Boundary boundary, double y) {
        return with(Wall.Side.GROUND, boundary, y);
    }

    /** {@return this medium below an endless flat surface at y = 0} */
    public Medium surface(Boundary boundary) {
        return surface(boundary, 0);
    }

    /** {@return this medium below an endless flat surface, which replaces any earlier one} With a ground it is a duct. */
    public Medium surface(Boundary boundary, double y) {
        return with(Wall.Side.SURFACE, boundary, y);
    }

    private Medium with(Wall.Side side, Boundary boundary, double y) {
        Bound added = new Bound(
                new Wall(
                        side,
                        Require.finite(y, "the height of " + side.noun()) + 0.0,
                        boundary.table != null ? Complex.ZERO : boundary.lambda(side.noun())),
                boundary);
        List<Bound> all = Stream.concat(bounds.stream().filter(bound -> bound.wall.side() != side), Stream.of(added))
                .sorted(Comparator.comparing(bound -> bound.wall.side()))
                .toList();
        return new Medium(strata, all, water, seabed, backings(side, own -> own.withTable(boundary.table)), vacuum);
    }

    /** {@return this medium with a uniform half-space in place of all that is below a height} Another, lower down, makes a layer of this one. */
    public Medium seabed(double y, Complex squared, double density) {
        Require.finite(y + squared.abs(), "the height and k² of the seabed");
        return seabed(
                y + 0.0,
                List.of(Stratum.beyond(y + 0.0, -1, squared, 0, Require.density(density, "the density of the seabed"))),
                List.of());
    }

    /**
     * {@return this medium with a profile in place of all that is below its top} The profile goes on beneath its bottom. If it is
     * {@linkplain Profile#solid solid}, the medium has a ground at the top of its highest solid, and no field below that.
     */
    public Medium seabed(Profile layers) {
        double top = layers.getTop();
        return seabed(
                top, layers.strata().between(Double.NEGATIVE_INFINITY, top).all(), layers.shear(-1));
    }

    private Medium seabed(double y, List<Stratum> below, List<Stratum> shear) {
        requireNoDensity(below);
        Strata changed = strata.over(below);
        changed.requirePassive();
        return new Medium(
                changed,
                bounds,
                water,
                Math.max(seabed, y),
                backings(Wall.Side.GROUND, own -> own.replacedBeyond(y, -1, shear)),
                vacuum);
    }

    /**
     * {@return this medium with a profile in place of all that is above its bottom, as for ice} The profile goes on above its top, unless there is a
     * {@link #surface} there.
     */
    public Medium cover(Profile layers) {
        double bottom = layers.getBottom();
        List<Stratum> above =
                layers.strata().between(bottom, Double.POSITIVE_INFINITY).all();
        requireNoDensity(above);
        Strata changed = strata.under(above);
        changed.requirePassive();
        return new Medium(
                changed,
                bounds,
                water.under(above),
                seabed,
                backings(Wall.Side.SURFACE, own -> own.replacedBeyond(bottom, 1, layers.shear(1))),
                vacuum);
    }

    /**
     * {@return this medium with a rough ground, seabed or interface beneath the water} The mean field loses what is scattered, by Kirchhoff's
     * approximation. There is no field below that height.
     *
     * @param roughness the root mean square of the interface's height
     */
    public Medium roughBelow(double y, double roughness) {
        return rough(Wall.Side.GROUND, y, roughness);
    }

    /** {@return the same for a surface or an interface above the water} */
    public Medium roughAbove(double y, double roughness) {
        return rough(Wall.Side.SURFACE, y, roughness);
    }

    /**
     * {@return this medium for light whose magnetic field is normal to the plane} That is u, and the density is n² everywhere, in penetrable bodies too. The
     * wavelength is that in a vacuum.
     */
    public Medium polarisedH(double wavelength) {
        Require.that(
                strata.equals(strata.evenlyDense()) || vacuum > 0,
                "with the polarisation H the density is n², so the medium can have no other");
        return new Medium(
                strata,
                bounds,
                water,
                seabed,
                backings,
                Math.pow(2 * Math.PI / Require.positive(wavelength, "the wavelength"), 2));
    }

    private void requireNoDensity(List<Stratum> added) {
        Require.that(
                !isPolarisedH()
                        || added.stream().allMatch(each -> each.density().equals(Complex.ONE)),
                "with the polarisation H the density is n², so a layer can have no other");
    }

    boolean isPolarisedH() {
        return vacuum > 0;
    }

    /** What the densities of its strata are multiples of. */
    Complex densityUnit() {
        return vacuum > 0 && strata.isLinear() ? strata.at(0).div(vacuum) : Complex.ONE;
    }

    /** What a body's condition is in this medium. */
    Condition conditionOf(Condition given) {
        return vacuum > 0 && given instanceof Condition.Penetrable body
                ? PolarisationH.of(body, strata, vacuum, densityUnit())
                : given;
    }

    private Medium rough(Wall.Side side, double y, double roughness) {
        return new Medium(
                strata,
                bounds,
                water,
                seabed,
                backings(
                        side,
                        own -> own.withRoughness(
                                Require.finite(y, "the height of a rough interface") + 0.0,
                                Require.positive(roughness, "the roughness"))),
                vacuum);
    }

    /** {@return whether a height is within a solid, or behind one, where there is no field} */
    public boolean isSolid(double y) {
        Wall wall = background.slab().beyond(y);
        return wall != null && wall.backing() != null && wall.backing().isSolid();
    }

    /** {@return the real part of the k² of shear waves at a height} It is zero where there is no solid. */
    public double squaredShearWavenumber(double y) {
        return background.slab().walls().stream()
                .flatMap(wall -> Stream.ofNullable(wall.backing()))
                .flatMap(Backing::layers)
                .flatMap(layer -> Stream.ofNullable(layer.shear()))
                .filter(shear -> y >= shear.bottom() && y < shear.top())
                .mapToDouble(shear -> shear.at(y).re())
                .findFirst()
                .orElse(0);
    }

    /** Empty if the water reaches the ground, or has no bottom. */
    Optional<SeaFloor> seaFloor() {
        return SeaFloor.of(strata, water, seabed, background.slab());
    }

    RangeProfiles.RangeProfile asProfileAt(double x) {
        Require.that(
                background.slab().backed().isEmpty(),
                "profiles at several ranges cannot be combined with a solid, a rough wall or a table of reflection coefficients");
        return seaFloor()
                .map(floor -> new RangeProfiles.RangeProfile(x, floor.water(), floor.beds()))
                .orElseGet(() -> new RangeProfiles.RangeProfile(x, strata, List.of()));
    }

    /** The height at which the water ends on a fluid, or −∞. */
    double seabedHeight() {
        return SeaFloor.levelOf(strata, seabed, background.slab());
    }

    /** The flat medium whose walls and seabed are at the heights of some x. */
    Medium at(Topography topography, double x) {
        return new Medium(
                topography.strataAt(x, strata),
                bounds.stream()
                        .map(bound -> new Bound(
                                new Wall(
                                        bound.wall.side(),
                                        topography.of(bound.wall).height(x),
                                        bound.wall.lambda()),
                                bound.boundary))
                        .toList(),
                topography.waterAt(x).orElse(water),
                topography.seabed().map(own -> own.relief().height(x)).orElse(seabed),
                backings,
                vacuum);
    }

    /** What bathymetry uses of it, beyond what it compares by. */
    List<Object> beneathSeabed() {
        return List.of(water, seabed);
    }

    /** With a constant added to k². */
    Medium shifted(double energy) {
        Require.that(
                backings.equals(NO_BACKINGS) && vacuum == 0,
                "the energy cannot be varied with solids, rough walls or the polarisation H: vary the frequency");
        return new Medium(
                strata.withEnergy(strata.at(0).plus(energy)),
                bounds,
                water.shifted(Complex.of(energy)),
                seabed,
                backings,
                0);
    }

    /** {@return this medium with k² times a factor, as when the frequency changes by its root} The conditions on its walls stay as they are. */
    public Medium scaled(double factor) {
        Require.positive(factor, "the factor");
        return new Medium(
                strata.scaled(factor),
                bounds,
                water.scaled(factor),
                seabed,
                backings.stream().map(each -> each.scaled(factor)).toList(),
                vacuum * factor);
    }

    /** {@return this medium with no ground and no surface} Any solid is a fluid in it, and any rough interface smooth. */
    public Medium withoutWalls() {
        return new Medium(strata, List.of(), water, seabed, NO_BACKINGS, vacuum);
    }

    /** {@return the condition on the ground, or null if there is no ground} That of a solid or a rough interface only names it. */
    public @Nullable Boundary getGround() {
        return bound(Wall.Side.GROUND).map(Bound::boundary).orElse(null);
    }

    /** {@return the height of the ground, or −∞ if there is none} */
    public double getGroundHeight() {
        return bound(Wall.Side.GROUND).map(bound -> bound.wall.height()).orElse(Double.NEGATIVE_INFINITY);
    }

    /** {@return the condition on the surface, or null if there is no surface} */
    public @Nullable Boundary getSurface() {
        return bound(Wall.Side.SURFACE).map(Bound::boundary).orElse(null);
    }

    /** {@return the height of the surface, or ∞ if there is none} */
    public double getSurfaceHeight() {
        return bound(Wall.Side.SURFACE).map(bound -> bound.wall.height()).orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Bound> given(Wall.Side side) {
        return bounds.stream().filter(bound -> bound.wall.side() == side).findFirst();
    }

    /** The one that the fluid meets. */
    private Optional<Bound> bound(Wall.Side side) {
        Wall wall = background.slab().wall(side);
        return wall == null || wall.backing() == null || wall.backing().parts().get(0) instanceof Backing.TabulatedEnd
                ? given(side)
                : Optional.of(new Bound(wall, Boundary.backed(wall.noun())));
    }

    /** {@return E: the real part of k² at y = 0} */
    public double getEnergy() {
        return strata.at(0).re();
    }

    /** {@return g: the real part of the slope of k², just above y = 0} */
    public double getGradient() {
        return strata.stratum(0).gradient(0);
    }

    /** {@return whether k² is E + g·y at every height, with no loss} */
    public boolean isLinear() {
        return background.unbounded() instanceof LinearMedium;
    }

    /** {@return the imaginary part of k² at a height} */
    public double squaredWavenumberIm(double y) {
        return strata.at(y).im();
    }

    /** {@return the density at a height, or its real part} At a jump it is that above, as are k² and its parts. */
    public double density(double y) {
        return strata.densityAt(y).times(densityUnit()).re();
    }

    /** {@return the heights at which k² or the density has a jump or a kink, ascending} */
    public List<Double> getBreaks() {
        return strata.interfaces().stream().map(LayerInterface::height).toList();
    }

    /**
     * {@return the waves that travel along the medium and are trapped in it, the slowest first} Those that leak into a
     * half-space, or are beyond cut-off, are left out. Those that leak only shear waves, and slowly, are not.
     */
    public List<GuidedMode> guidedModes() {
        return guidedModes(0);
    }

    /** {@return the same, and the leaky ones that lose less than so many decibels for each unit of length} */
    public List<GuidedMode> guidedModes(double leakyDecay) {
        return GuidedMode.of(this, leakyDecay);
    }

    /** {@return what its layers make of a plane wave that travels at an angle anticlockwise from the x axis} So one that comes from above has a negative angle. */
    public Reflection reflection(double radians) {
        return Reflection.of(background, radians);
    }

    /** {@return the real part of k² at a height} Waves travel where it is positive. */
    public double squaredWavenumber(double y) {
        return background.squaredWavenumber(y);
    }

    /** {@return Φ and its derivatives at a target, for a source} It meets the conditions on the walls. */
    public Phi phi(double x, double y, double sourceX, double sourceY) {
        return phi(new double[] {x}, new double[] {y}, new double[] {sourceX}, new double[] {sourceY})
                .get(0);
    }

    /** {@return Φ and its derivatives for many pairs} They are computed before it returns, on all threads. */
    public List<Phi> phi(double[] xs, double[] ys, double[] sourceXs, double[] sourceYs) {
        return PhiList.of(background.green(), xs, between(ys), sourceXs, between(sourceYs));
    }

    private double[] between(double[] heights) {
        Slab slab = background.slab();
        for (int i = 0; i < heights.length && !slab.walls().isEmpty(); i++) {
            Wall wall = slab.beyond(heights[i]);
            if (wall != null) {
                throw new IllegalArgumentException(
                        "a point given to phi is beyond " + wall.noun() + ", at y = " + heights[i]);
            }
        }
        return heights;
    }

    /**
     * {@return the transmission loss −20·log₁₀(|u|/u₀), in decibels} The source is a line source of amplitude 1, and u₀
     * is its field one unit of length away, in a uniform medium with the wavenumber at its height. For other
     * sources and distances see {@link Problem#referenceAmplitude}.
     */
    public double transmissionLoss(Complex u, double sourceHeight) {
        return -20 * Math.log10(u.abs() / lineAmplitude(sourceHeight, 1));
    }

    double lineAmplitude(double sourceHeight, double distance) {
        Require.that(squaredWavenumber(sourceHeight) > 0, "transmission loss needs a source where waves travel");
        return of(squaredWavenumber(sourceHeight), 0)
                .phi(distance, 0, 0, 0)
                .value()
                .abs();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Medium medium && background.equals(medium.background) && vacuum == medium.vacuum;
    }

    @Override
    public int hashCode() {
        return background.hashCode();
    }

    @Override
    public String toString() {
        return (isLinear()
                        ? "energy " + getEnergy() + ", gradient " + getGradient()
                        : "a profile with k² = " + strata.at(0) + " at y = 0")
                + bounds.stream()
                        .map(bound -> ", " + bound.wall.side().name().toLowerCase(Locale.ROOT) + " " + bound.boundary
                                + " at y = " + bound.wall.height())
                        .collect(Collectors.joining());
    }

    Description describe() {
        return Description.of("Medium")
                .with("strata", strata)
                .with("bounds", bounds)
                .with("vacuum", vacuum)
                .with("backings", backings.equals(NO_BACKINGS) ? List.of() : backings);
    }
}
