package org.stratawave.internal.constitutive;

import org.stratawave.Medium;
import org.stratawave.internal.dispersion.Continuation;
import org.stratawave.value.Complex;

/** What turns a sound speed into k² at one frequency, in a unit of length of so many metres. */
record DispersionRelation(
        Complex frequency, AttenuationLaw attenuation, double metresPerUnit, Continuation continuation) {
    Complex squaredWavenumber(double speed) {
        return attenuation.squaredWavenumber(frequency, speed, metresPerUnit, continuation);
    }

    DispersionRelation with(AttenuationLaw other) {
        return new DispersionRelation(frequency, other, metresPerUnit, continuation);
    }

    /** Whether k² is real. */
    boolean isLossless() {
        return frequency.im() == 0 && attenuation.equals(AttenuationLaw.none());
    }

    /** The paper's medium through two speeds, if this {@link #isLossless}. */
    Medium linear(double firstHeight, double firstSpeed, double secondHeight, double secondSpeed) {
        return Medium.acoustic(
                frequency.re(), firstHeight, firstSpeed / metresPerUnit, secondHeight, secondSpeed / metresPerUnit);
    }
}
