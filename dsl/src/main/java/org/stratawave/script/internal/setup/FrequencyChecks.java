package org.stratawave.script.internal.setup;

import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.internal.constitutive.TabulatedDielectric;

/** Refuses a setup that is needed at other frequencies than its own, and has a part that holds at only that one. */
public final class FrequencyChecks {
    private FrequencyChecks() {}

    /** For bands and pulses, which use the script's own sources. */
    public static void requireBroadband(Setup setup) {
        setup.medium().requireSound();
        if (setup.waves().isEmpty()
                || setup.data() != null
                || setup.waves().stream().anyMatch(wave -> wave.getPosition() == null)) {
            throw new IllegalArgumentException(
                    "bands and pulses need a source, a pointSource or a lane, and take no planeWave or boundaryData");
        } else if (setup.settings().getNodes() > 0) {
            throw new IllegalArgumentException("no fixed number of nodes suits every frequency: say nodes auto");
        }
        requireBroadbandMaterials(setup);
    }

    /** For what sends its own waves. The medium counts as a material. */
    public static void requireBroadbandMaterials(Setup setup) {
        setup.medium().requireSound();
        for (MaterialLaw material : materials(setup)) {
            if (!material.isBroadband()) {
                throw new IllegalArgumentException(material + " holds at only one frequency: for bands and pulses give "
                        + (material.placeholder().isPenetrable()
                                ? "penetrable(speed: …)"
                                : "impedance(Z: …) or porous(…)"));
            }
        }
    }

    /** For resonances, which continue the problem to complex frequencies. */
    public static void requireAnalytic(Setup setup) {
        List<MaterialLaw> materials = materials(setup);
        if (setup.medium().units().tabulated() || materials.stream().anyMatch(TabulatedDielectric.class::isInstance)) {
            throw new IllegalArgumentException(
                    "resonances cannot be combined with a table of n and k, which has no values at a complex wavelength: give a fixed index, or study the spectrum");
        }
        for (MaterialLaw material : materials) {
            if (!material.isBroadband() && material.placeholder().isPenetrable()) {
                throw new IllegalArgumentException(
                        material
                                + " holds at only one frequency: for resonances give penetrable(index: …) or penetrable(speed: …)");
            }
        }
    }

    private static List<MaterialLaw> materials(Setup setup) {
        return Stream.concat(
                        setup.bodies().stream().flatMap(body -> body.materials().all().stream()),
                        setup.walls().materials())
                .toList();
    }
}
