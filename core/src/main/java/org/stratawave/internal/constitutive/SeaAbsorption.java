package org.stratawave.internal.constitutive;

import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Require;

/** Sea water, for its absorption: in degrees Celsius, parts per thousand, pH and metres. */
public record SeaAbsorption(double temperature, double salinity, double acidity, double depth) {
    public SeaAbsorption {
        Require.that(depth >= 0 && depth <= 12_000, "the depth must be in metres, from 0 to 12,000, but is " + depth);
    }

    Description describe() {
        return Description.of("SeaAbsorption")
                .with("temperature", temperature)
                .with("salinity", salinity)
                .with("acidity", acidity)
                .with("depth", depth);
    }
}
