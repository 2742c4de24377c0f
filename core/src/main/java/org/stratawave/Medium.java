package org.stratawave;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.internal.material.Backing;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.RangeProfiles;
import org.stratawave.internal.material.SeaFloor;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.scene.Topography;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A medium whose squared wavenumber is k² = E + g·y or follows a {@link Profile}, unbounded or with a ground and a
 * surface. Lengths are in any one unit.
 */
public final class Medium {
    /** The reduced Planck constant in J·s. */
    private static final double HBAR = 6.62607015e-34 / (2 * Math.PI);

    final Layering layering;
    private final Strata strata;
    private final List<Bound> bounds;
    private final transient Background background;

    /** A wall, and its condition as it was given. */
    record Bound(Wall wall, Boundary boundary) {

        Description describe() {
            return Description.of("Bound").with("wall", wall).with("boundary", boundary);
        }
    }

    private Medium(Layering layering, List<Bound> bounds) {
        this.layering = layering;
        this.bounds = bounds;
        strata = layering.strata();
        List<Wall> walls = Stream.of(Wall.Side.values())
                .flatMap(side ->
                        layering
                                .backings(side)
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
        return new Medium(Layering.of(linear.strata()), List.of());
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
        return new Medium(Layering.of(strata), List.of());
    }

    /**
     * {@return the medium for sound of a frequency, given its speed at two heights} It is 1/c², not c, that is linear
     * in y. A depth d is the height −d. {@link org.stratawave.material.AcousticMedium} names each part.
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
     * the index is linear in y, and u is the electric field normal to the plane. {@link org.stratawave.material.OpticalMedium} names each part.
     */
    public static Medium optical(
            double wavelength, double firstHeight, double firstIndex, double secondHeight, double secondIndex) {
        double vacuum = 2 * Math.PI / Require.positive(wavelength, "the wavelength");
        return through(
                firstHeight, vacuum * Require.positive(firstIndex, "the refractive index"),
                secondHeight, vacuum * Require.positive(secondIndex, "the refractive index"));
    }

    /**
     * {@return the medium of Schrödinger's equation for a particle under a constant force} {@link org.stratawave.material.QuantumMedium} names each part.
     *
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
        return new Medium(layering.withBackings(side, own -> own.withTable(boundary.table)), all);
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
        return new Medium(layering.over(y, below, shear), bounds);
    }

    /**
     * {@return this medium with a profile in place of all that is above its bottom, as for ice} The profile goes on above its top, unless there is a
     * {@link #surface} there.
     */
    public Medium cover(Profile layers) {
        double bottom = layers.getBottom();
        return new Medium(
                layering.under(
                        bottom,
                        layers.strata()
                                .between(bottom, Double.POSITIVE_INFINITY)
                                .all(),
                        layers.shear(1)),
                bounds);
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
        return new Medium(layering.polarisedH(wavelength), bounds);
    }

    boolean isPolarisedH() {
        return layering.isPolarisedH();
    }

    private Medium rough(Wall.Side side, double y, double roughness) {
        double height = Require.finite(y, "the height of a rough interface") + 0.0;
        return new Medium(
                layering.withBackings(
                        side, own -> own.withRoughness(height, Require.positive(roughness, "the roughness"))),
                bounds);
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
        return SeaFloor.of(strata, layering.water(), layering.seabed(), background.slab());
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
        return SeaFloor.levelOf(strata, layering.seabed(), background.slab());
    }

    /** The flat medium whose walls and seabed are at the heights of some x. */
    Medium at(Topography topography, double x) {
        return new Medium(
                layering.at(topography, x),
                bounds.stream()
                        .map(bound -> new Bound(
                                new Wall(
                                        bound.wall.side(),
                                        topography.of(bound.wall).height(x),
                                        bound.wall.lambda()),
                                bound.boundary))
                        .toList());
    }

    /** What bathymetry uses of it, beyond what it compares by. */
    List<Object> beneathSeabed() {
        return List.of(layering.water(), layering.seabed());
    }

    /** With a constant added to k². */
    Medium shifted(double energy) {
        return new Medium(layering.shifted(energy), bounds);
    }

    /** With k² times a factor. The conditions on its walls stay as they are. */
    Medium scaled(double factor) {
        return new Medium(layering.scaled(Require.positive(factor, "the factor")), bounds);
    }

    /** {@return this medium with no ground and no surface} Any solid is a fluid in it, and any rough interface smooth. */
    public Medium withoutWalls() {
        return new Medium(layering.withoutBackings(), List.of());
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
        return strata.densityAt(y).times(layering.densityUnit()).re();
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

    /** {@return Φ and its derivatives at a target, for a source} */
    public Phi phi(Point target, Point source) {
        return phi(target.x(), target.y(), source.x(), source.y());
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
        return other instanceof Medium medium
                && background.equals(medium.background)
                && layering.vacuum() == medium.layering.vacuum();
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
                .with("vacuum", layering.vacuum())
                .with("backings", layering.isBacked() ? layering.backings() : List.of());
    }
}
