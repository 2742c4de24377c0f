package org.stratawave.material;

import org.stratawave.internal.constitutive.AttenuationLaw;
import org.stratawave.internal.constitutive.SeaAbsorption;
import org.stratawave.internal.description.Description;

/** The loss of sound in a fluid: α(f) nepers a metre, in k = 2πf/c + iα(f). */
public final class Attenuation {
    final AttenuationLaw law;

    private Attenuation(AttenuationLaw law) {
        this.law = law;
    }

    /** {@return no loss} */
    public static Attenuation none() {
        return new Attenuation(AttenuationLaw.none());
    }

    /** {@return a loss of so many decibels in each wavelength} */
    public static Attenuation perWavelength(double decibels) {
        return new Attenuation(AttenuationLaw.perWavelength(decibels));
    }

    /** {@return a loss of so many decibels in each metre, at every frequency} */
    public static Attenuation perMetre(double decibels) {
        return new Attenuation(AttenuationLaw.perMetre(decibels));
    }

    /** {@return the absorption of air, by ISO 9613-1} */
    public static Attenuation air(Atmosphere state) {
        return new Attenuation(AttenuationLaw.of(state.air));
    }

    /** {@return the absorption of sea water, by Thorp's formula} */
    public static Attenuation thorp() {
        return new Attenuation(AttenuationLaw.thorp());
    }

    /** {@return the absorption of sea water at a depth in metres, by the formula of Francois and Garrison} */
    public static Attenuation seawater(Seawater water, double depth) {
        return new Attenuation(AttenuationLaw.of(
                new SeaAbsorption(water.getTemperature(), water.getSalinity(), water.getAcidity(), depth)));
    }

    /** {@return the sum of this and another} Only one of them may have the absorption of air or of sea water. */
    public Attenuation plus(Attenuation other) {
        return new Attenuation(law.plus(other.law));
    }

    Description describe() {
        return Description.of("Attenuation").with("law", law);
    }
}
