package org.stratawave.material;

import org.stratawave.internal.constitutive.Air;
import org.stratawave.internal.description.Description;

/** The state of air, which sets its {@linkplain Attenuation#air absorption}. */
public final class Atmosphere {
    /** At 20 °C, 70% and 101.325 kPa. */
    public static final Atmosphere USUAL = new Atmosphere(new Air(20, 70, 101.325));

    final Air air;

    private Atmosphere(Air air) {
        this.air = air;
    }

    /** {@return this air at another temperature} */
    public Atmosphere temperature(double celsius) {
        return new Atmosphere(new Air(celsius, air.humidity(), air.pressure()));
    }

    /** {@return this air at another relative humidity} */
    public Atmosphere humidity(double percent) {
        return new Atmosphere(new Air(air.temperature(), percent, air.pressure()));
    }

    /** {@return this air at another pressure} */
    public Atmosphere pressure(double kilopascals) {
        return new Atmosphere(new Air(air.temperature(), air.humidity(), kilopascals));
    }

    Description describe() {
        return Description.of("Atmosphere").with("air", air);
    }
}
