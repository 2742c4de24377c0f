package org.stratawave.script.internal.words;

import org.stratawave.internal.constitutive.Air;
import org.stratawave.internal.constitutive.MaterialLaw;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.MaterialOptions;
import org.stratawave.script.internal.setup.Seabed;

/** Reads a value, with a warning if it looks as if it had been given in another usual unit. */
public final class UnitWarnings {
    /** In Pa·s/m². Fresh snow has about twice this, and few porous grounds have so many kPa·s/m². */
    private static final double LEAST_RESISTIVITY = 2500;

    /** Relative to water. No rock comes near it. */
    private static final double GREATEST_DENSITY = 100;

    private UnitWarnings() {}

    public static MaterialLaw porous(Session session, Options options) {
        MaterialLaw ground = MaterialOptions.porous(options);
        if (options.number("resistivity") < LEAST_RESISTIVITY) {
            session.warn("the resistivity is less than that of snow: it is in Pa·s/m², so 200 kPa·s/m² is 2e5");
        }
        return ground;
    }

    public static Air air(Session session, Options options) {
        Air air = MaterialOptions.air(options);
        if (air.humidity() > 0 && air.humidity() < 1) {
            session.warn("the humidity is under 1%: it is in per cent, as in humidity: 70");
        }
        return air;
    }

    /** A profile may have its own densities in kg/m³, and then the seabed's is in those too. */
    public static Seabed seabed(Session session, Options options) {
        Seabed seabed = Seabed.of(options);
        if (seabed.density() > GREATEST_DENSITY * session.setup.medium().lowestDensity()) {
            session.warn("the seabed's density is relative to the water, so 1800 kg/m³ is about 1.8");
        }
        return seabed;
    }
}
