package org.stratawave.script.internal.words;

import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Damping;
import org.stratawave.script.internal.setup.Lining;
import org.stratawave.script.internal.setup.Seabed;

/** Passes on a value, with a warning if it looks as if it had been given in another usual unit. */
public final class UnitWarnings {
    /** In Pa·s/m². Fresh snow has about twice this, and few porous grounds have so many kPa·s/m². */
    private static final double LEAST_RESISTIVITY = 2500;

    /** Relative to water. No rock comes near it. */
    private static final double GREATEST_DENSITY = 100;

    private UnitWarnings() {}

    public static Lining.PorousLining checked(Session session, Lining.PorousLining ground) {
        if (ground.resistivity() < LEAST_RESISTIVITY) {
            session.warn("the resistivity is less than that of snow: it is in Pa·s/m², so 200 kPa·s/m² is 2e5");
        }
        return ground;
    }

    public static Damping.Air checked(Session session, Damping.Air air) {
        if (air.humidity() > 0 && air.humidity() < 1) {
            session.warn("the humidity is under 1%: it is in per cent, as in humidity: 70");
        }
        return air;
    }

    /** A profile may have its own densities in kg/m³, and then the seabed's is in those too. */
    public static Seabed checked(Session session, Seabed seabed) {
        if (seabed.density() > GREATEST_DENSITY * waterDensity(session)) {
            session.warn("the seabed's density is relative to the water, so 1800 kg/m³ is about 1.8");
        }
        return seabed;
    }

    private static double waterDensity(Session session) {
        var water = session.setup.medium().withSeabed(null);
        return water.isComplete() ? water.build().density(-Double.MAX_VALUE) : 1;
    }
}
