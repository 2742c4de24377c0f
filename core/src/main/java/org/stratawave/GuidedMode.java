package org.stratawave;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.modes.guided.GuidedModeSearch;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A wave f(y)·exp(iξx) that a medium guides. */
public final class GuidedMode {
    private final GuidedModeSearch guides;
    private final Complex wavenumber;

    GuidedMode(GuidedModeSearch guides, Complex wavenumber) {
        this.guides = guides;
        this.wavenumber = wavenumber;
    }

    /** {@return ξ} */
    public Complex getWavenumber() {
        return wavenumber;
    }

    /** {@return how quickly it dies away, in decibels for each unit of length} */
    public double getDecay() {
        return 20 / Math.log(10) * wavenumber.im();
    }

    /** {@return f at some heights, with ∫f²/density dy = 1} It has about seven digits, and is NaN beyond a wall. */
    public List<Complex> shape(double[] heights) {
        Arrays.stream(heights).forEach(y -> Require.finite(y, "a height"));
        return guides.shape(wavenumber, heights);
    }

    @Override
    public String toString() {
        return "guided mode with ξ = " + wavenumber;
    }

    Description describe() {
        return Description.of("GuidedMode").with("guides", guides).with("wavenumber", wavenumber);
    }
}
