package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stratawave.internal.constitutive.AttenuationLaw;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.constitutive.SeaLayer;
import org.stratawave.internal.constitutive.Sediment;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;

/**
 * What a statement says of the seabed, a sediment or ice. Its wavenumbers follow the frequency at the time of solving.
 *
 * @param depth that of the water, if it gives it
 * @param thickness infinite for the seabed
 * @param speeds at its top and at its bottom, as are those of shear waves. The latter are zero in a fluid.
 */
public record GivenLayer(
        Optional<Double> depth,
        double thickness,
        Interval speeds,
        double density,
        AttenuationLaw attenuation,
        Interval shearSpeeds,
        AttenuationLaw shearAttenuation) {
    /** Relative to water. No rock comes near it. */
    static final double GREATEST_DENSITY = 100;

    /** The options replace the values of any sediment that is named. The noun is for messages. */
    public static GivenLayer of(String noun, Options options, Optional<String> name, boolean finite) {
        Optional<Sediment> usual = name.map(Sediment::named);
        double thickness =
                finite ? Values.positive(options.number("thickness"), "the thickness") : Double.POSITIVE_INFINITY;
        Interval speeds = speeds(options, "speed", usual.map(Sediment::speed), thickness);
        if (options.has("gradient")) {
            if (speeds.length() > 0) {
                throw new IllegalArgumentException("give two speeds or a gradient:, not both");
            }
            speeds = new Interval(speeds.first(), speeds.first() + options.number("gradient") * thickness);
        }
        Values.positive(speeds.low(), "the speed in the " + noun);
        Interval shear = speeds(
                options,
                "shearSpeed",
                Optional.of(usual.map(Sediment::shearSpeed).orElse(0.0)),
                thickness);
        boolean ownLoss = Stream.of("dbPerWavelength", "dbPerMetre").anyMatch(options::has);
        GivenLayer layer = new GivenLayer(
                options.has("depth") ? Optional.of(options.number("depth")) : Optional.empty(),
                thickness,
                speeds,
                Values.positive(
                        options.number("density", usual.map(Sediment::density).orElse(1.0)),
                        "the density of the " + noun),
                ownLoss || usual.isEmpty()
                        ? MaterialOptions.attenuation(options)
                        : AttenuationLaw.perWavelength(usual.get().loss()),
                shear,
                shear.high() == 0
                        ? AttenuationLaw.none()
                        : AttenuationLaw.perWavelength(options.number(
                                "shearDbPerWavelength",
                                usual.map(Sediment::shearLoss).orElse(0.0))));
        options.finish("a fluid: give a shearSpeed: too");
        // So that what no material can be is refused at this line.
        layer.from(0, 1, false);
        return layer;
    }

    private static Interval speeds(Options options, String key, Optional<Double> usual, double thickness) {
        if (!options.has(key) && usual.isPresent()) {
            return new Interval(usual.get(), usual.get());
        } else if (!Values.isList(options.get(key)) || Double.isInfinite(thickness)) {
            return new Interval(options.number(key), options.number(key));
        }
        double[] both = Values.numbersOrEnds(options.get(key), key);
        if (both.length != 2) {
            throw Values.mistake(
                    key, "a number, or a list of that at the top and that at the bottom", options.get(key));
        }
        return new Interval(both[0], both[1]);
    }

    GivenLayer at(double height) {
        return new GivenLayer(
                Optional.of(0 - height), thickness, speeds, density, attenuation, shearSpeeds, shearAttenuation);
    }

    public boolean isSolid() {
        return shearSpeeds.high() > 0;
    }

    /**
     * From a height downwards, or upwards as a cover. Its density is relative to the water's, but one that no rock has is taken to be in the
     * water's own unit already.
     */
    SeaLayer from(double face, double water, boolean cover) {
        double own = density > GREATEST_DENSITY && water > GREATEST_DENSITY ? density : density * water;
        MaterialLaw top = material(speeds.first(), shearSpeeds.first(), own),
                bottom = material(speeds.last(), shearSpeeds.last(), own);
        return new SeaLayer(face, thickness, cover ? bottom : top, cover ? top : bottom, cover);
    }

    private MaterialLaw material(double speed, double shear, double own) {
        MaterialLaw fluid = MaterialLaw.fluid(speed, own, attenuation);
        return shear == 0 ? fluid : fluid.withShear(shear, shearAttenuation);
    }

    Description describe() {
        return Description.of("Seabed")
                .with("depth", depth.orElse(null))
                .with("speed", speeds.first())
                .with("density", density)
                .with("damping", attenuation)
                .with("thickness", Double.isFinite(thickness) ? thickness : 0)
                .with("rise", speeds.last() - speeds.first())
                .with("shear", isSolid() ? List.of(shearSpeeds, shearAttenuation) : List.of());
    }
}
