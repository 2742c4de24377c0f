package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.internal.constitutive.Air;
import org.stratawave.internal.constitutive.AttenuationLaw;
import org.stratawave.internal.constitutive.IndexTable;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.constitutive.SeaAbsorption;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.value.Complex;

/** Reads materials and attenuations from what a script passes to a word. */
public final class MaterialOptions {
    private MaterialOptions() {}

    /** What a script gave as a condition. */
    static MaterialLaw material(@Nullable Object given, String name) {
        if (given instanceof MaterialLaw material) {
            return material;
        } else if (given instanceof Boundary boundary) {
            return MaterialLaw.of(boundary);
        }
        throw Values.mistake(name, "soft, hard, impedance(…), porous(…) or penetrable(…)", given);
    }

    public static MaterialLaw porous(Options options) {
        boolean miki = options.choice("model", "miki", List.of("miki", "delany-bazley"))
                .equals("miki");
        Boundary.Porous model = miki ? Boundary.Porous.MIKI : Boundary.Porous.DELANY_BAZLEY;
        return options.has("thickness")
                ? MaterialLaw.porousLayer(options.number("resistivity"), model, options.number("thickness"))
                : MaterialLaw.porous(options.number("resistivity"), model);
    }

    /** A {@link Boundary}, which scripts may pass to the core, or a {@link MaterialLaw} if it follows the frequency. */
    public static Object penetrable(Options options) {
        List<String> keys = Stream.of("wavenumber", "energy", "k2", "speed", "index")
                .filter(options::has)
                .toList();
        if (keys.size() != 1) {
            throw new IllegalArgumentException(
                    "penetrable needs exactly one of wavenumber:, energy:, k2:, speed: and index:");
        } else if (GradedOptions.isGraded(options, keys.get(0))) {
            return GradedOptions.material(options, keys.get(0));
        }
        if (options.has("speed")) {
            double speed = options.number("speed"), density = options.number("density", 1);
            AttenuationLaw attenuation = attenuation(options);
            options.finish("a body with one speed");
            return MaterialLaw.fluid(Values.positive(speed, "speed"), density, attenuation);
        }
        double density = options.number("density", 1);
        if (options.has("index") && options.get("index") instanceof IndexTable table) {
            options.finish("a body that is given by a table of n and k");
            return table.body(density);
        } else if (options.has("index")) {
            return MaterialLaw.dielectric(notNegative(options, "index"), density);
        }
        Boundary boundary = options.has("energy")
                ? Boundary.graded(inside(options, "energy"))
                : Boundary.penetrable(notNegative(options, "wavenumber"));
        return density == 1 ? boundary : boundary.density(density);
    }

    private static Complex inside(Options options, String key) {
        Complex value = Values.complex(options.get(key), key);
        options.finish("a body that is not given by speed:. Its loss is an imaginary part");
        return value;
    }

    private static Complex notNegative(Options options, String key) {
        Complex value = inside(options, key);
        if (value.im() == 0 && !(value.re() > 0)) {
            throw Values.mistake(key, "positive", value.re());
        }
        return value;
    }

    public static Air air(Options options) {
        return new Air(
                options.number("temperature", 20), options.number("humidity", 70), options.number("pressure", 101.325));
    }

    /** The sum of the three options for loss. */
    static AttenuationLaw attenuation(Options options) {
        AttenuationLaw volume =
                options.has("absorption") ? absorption(options.get("absorption")) : AttenuationLaw.none();
        return AttenuationLaw.perWavelength(options.number("dbPerWavelength", 0))
                .plus(AttenuationLaw.perMetre(options.number("dbPerMetre", 0)))
                .plus(volume);
    }

    private static AttenuationLaw absorption(@Nullable Object fluid) {
        if (fluid instanceof Air air) {
            return AttenuationLaw.of(air);
        } else if (fluid instanceof SeaAbsorption water) {
            return AttenuationLaw.of(water);
        } else if ("thorp".equals(String.valueOf(fluid))) {
            return AttenuationLaw.thorp();
        }
        throw Values.mistake(
                "absorption",
                "air(…), seawater(…) or 'thorp'; for a number use dbPerMetre: or dbPerWavelength:",
                fluid);
    }
}
