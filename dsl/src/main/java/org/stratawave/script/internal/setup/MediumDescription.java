package org.stratawave.script.internal.setup;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.internal.constitutive.AcousticModel;
import org.stratawave.internal.constitutive.SeaLayer;
import org.stratawave.internal.constitutive.Surroundings;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.value.Complex;

/**
 * What a script has said of the medium, which may not yet be enough to make one.
 *
 * @param gradient under a profile it waits for the next energy
 * @param sound the same medium at any frequency, without its layers, if it was given by its sound speeds. It runs none
 *     of the script's closures and reads no file, so any thread may use it at any time. Only its profiles at other ranges are part of a study's hash.
 */
public record MediumDescription(
        SquaredWavenumber squared,
        double gradient,
        Units units,
        SeaLayers layers,
        GivenHeights heights,
        Optional<AcousticModel> sound) {
    static final MediumDescription NONE =
            new MediumDescription(new Unstated(), 1, Units.SCALED, SeaLayers.NONE, GivenHeights.NONE, Optional.empty());

    /** How k² was given. */
    public sealed interface SquaredWavenumber {}

    public record Unstated() implements SquaredWavenumber {}

    /** k² = E + g·y, with the description's gradient. */
    public record ByEnergy(Complex energy) implements SquaredWavenumber {}

    public record ByProfile(Medium medium) implements SquaredWavenumber {}

    public MediumDescription withEnergy(Complex value) {
        return new MediumDescription(
                new ByEnergy(value), gradient, units, layers, heights.withoutRange(), Optional.empty());
    }

    public MediumDescription withGradient(double value) {
        if (squared instanceof ByProfile) {
            throw new IllegalArgumentException(
                    "a profile has no one gradient: to go back to a linear medium, give an energy first");
        }
        return new MediumDescription(squared, value, units, layers, heights.withoutRange(), Optional.empty());
    }

    /** With a whole medium, which was given in some terms. */
    MediumDescription with(Medium given, Units terms, GivenHeights levels) {
        return given.isLinear() && given.equals(given.withoutWalls())
                ? new MediumDescription(
                        new ByEnergy(Complex.of(given.getEnergy())),
                        given.getGradient(),
                        terms,
                        layers,
                        levels,
                        Optional.empty())
                : new MediumDescription(new ByProfile(given), gradient, terms, layers, levels, Optional.empty());
    }

    /** With a medium of sound, at the frequency of the units. */
    MediumDescription with(AcousticModel given, Units terms, GivenHeights levels) {
        return with(given.at(Complex.of(terms.tone())).medium(), terms, levels).withSound(given);
    }

    MediumDescription withSound(AcousticModel given) {
        return new MediumDescription(squared, gradient, units, layers, heights, Optional.of(given));
    }

    public MediumDescription withLayers(SeaLayers others) {
        return new MediumDescription(squared, gradient, units, others, heights, sound);
    }

    /** The height at which the water ends on a sediment or the seabed, or −∞. */
    double floor() {
        return layers.floor(heights);
    }

    /** The same air or sea, as if it had been given for another frequency, and no other medium before it. */
    MediumDescription at(double frequency) {
        MediumDescription water =
                NONE.with(requireSound(), new Units(units.kind(), units.length(), frequency), heights);
        return water.withLayers(layers);
    }

    /** The same refractive indices at another wavelength of light. */
    public MediumDescription atWavelength(double wavelength) {
        return with(
                CoreAccess.CORE.scaled(water(), Math.pow(units.tone() / wavelength, 2)),
                new Units(units.kind(), units.length(), wavelength, units.polarisedH(), false),
                heights);
    }

    /** The same air or sea at any frequency, with its layers, for use between some walls. */
    Surroundings surroundingsAt(Complex frequency, Walls walls) {
        AcousticModel model = requireSound();
        if (frequency.im() != 0) {
            Interval reach = reach(walls);
            model = model.within(reach.first(), reach.last());
        }
        for (SeaLayer layer : layers.placed(heights, waterDensity())) {
            model = model.with(layer);
        }
        return model.at(frequency);
    }

    private Interval reach(Walls walls) {
        return walls.reach(floor(), layers.ice().isPresent() ? 0 : Double.POSITIVE_INFINITY);
    }

    public boolean changesWithRange() {
        return sound.filter(model -> !model.profiles().isEmpty()).isPresent();
    }

    /** With any profiles at other ranges, at the frequency of some surroundings. */
    Problem addProfiles(Problem problem, Surroundings open, Walls walls) {
        if (!changesWithRange()) {
            return problem;
        }
        Interval reach = reach(walls);
        return requireSound().addProfiles(problem, open, reach.first(), reach.last());
    }

    AcousticModel requireSound() {
        return sound.orElseThrow(
                () -> new IllegalArgumentException(
                        units.kind() == Units.Physics.ACOUSTICS
                                ? "energy and gradient fix k², which bands and pulses must change with the frequency: give the medium by acoustics alone"
                                : "bands and pulses need a medium given by acoustics or environment, since no other has a frequency in hertz"));
    }

    public boolean isComplete() {
        return !(squared instanceof Unstated);
    }

    /** Whether pictures should show depth in place of y. */
    public boolean inDepths() {
        return heights.inDepths() || layers.hasDepth();
    }

    /** That at the top of the profile, under any air: sediments may be among its rows. */
    double waterDensity() {
        if (!(squared instanceof ByProfile profile)) {
            return 1;
        }
        double lowest = profile.medium.density(-Double.MAX_VALUE);
        return DoubleStream.concat(
                        DoubleStream.of(Double.MAX_VALUE),
                        profile.medium.getBreaks().stream()
                                .sorted(Comparator.reverseOrder())
                                .mapToDouble(Math::nextDown))
                .map(profile.medium::density)
                .filter(density -> density > lowest / GivenLayer.GREATEST_DENSITY)
                .findFirst()
                .orElse(lowest);
    }

    public Medium build() {
        Medium medium = units.polarisedH() ? water().polarisedH(units.tone()) : water();
        if (!layers.equals(SeaLayers.NONE) && units.kind() != Units.Physics.ACOUSTICS) {
            throw new IllegalArgumentException(
                    (layers.seabed().isPresent() ? "seabed" : layers.ice().isPresent() ? "ice" : "sediment")
                            + " needs a medium given by acoustics");
        }
        for (SeaLayer layer : layers.placed(heights, waterDensity())) {
            medium = layer.addTo(medium, units.tone(), units.metres());
        }
        return medium;
    }

    /** Without its layers. */
    Medium water() {
        if (squared instanceof ByProfile profile) {
            return profile.medium;
        } else if (squared instanceof ByEnergy linear) {
            return Medium.of(linear.energy, gradient);
        }
        throw new IllegalArgumentException("no energy was given: add a line such as 'energy 20'");
    }

    /** For work that needs no energy, such as a search for modes. */
    Medium buildWithAnyEnergy() {
        return (isComplete() ? this : withEnergy(Complex.of(gradient == 0 ? 1 : 0))).build();
    }

    Description describe() {
        return Description.of("MediumDescription")
                .with("energy", squared instanceof ByEnergy linear ? (Object) linear.energy.re() : null)
                .with("gradient", gradient)
                .with("units", units)
                .with("loss", squared instanceof ByEnergy linear ? linear.energy.im() : 0.0)
                .with("profile", squared instanceof ByProfile profile ? profile.medium : null)
                .with("seabed", layers.seabed().orElse(null))
                .with("sediments", layers.sediments())
                .with("ice", layers.ice().orElse(null))
                .with("survey", heights)
                .with("profiles", sound.map(AcousticModel::profiles).orElse(List.of()));
    }
}
