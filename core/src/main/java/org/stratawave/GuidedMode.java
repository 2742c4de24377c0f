package org.stratawave;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.modes.guided.DepthMode;
import org.stratawave.internal.modes.guided.GuidedModeSearch;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A wave f(y)·exp(iξx) that a medium guides. */
public final class GuidedMode {
    private static final double DECIBELS = 20 / Math.log(10);

    /** The share of the frequency by which it is changed each way, for a derivative with nine digits. */
    private static final double STEP = 1e-6;

    private final Medium medium;
    private final DepthMode mode;
    private final transient Optional<Dispersion> dispersion;

    /** The media just below and just above a frequency. They are made when first needed. */
    private record Dispersion(double frequency, IntFunction<Medium> neighbours) {}

    private GuidedMode(Medium medium, DepthMode mode, Optional<Dispersion> dispersion) {
        this.medium = medium;
        this.mode = mode;
        this.dispersion = dispersion;
    }

    static List<GuidedMode> of(Medium medium, double leakyDecay) {
        return of(medium, leakyDecay, Optional.empty());
    }

    /**
     * {@return the modes of {@link Medium#guidedModes(double)} at one frequency, which also know their speeds}
     *
     * @param media the medium at each frequency. Its densities must not depend on that.
     */
    public static List<GuidedMode> of(DoubleFunction<Medium> media, double frequency, double leakyDecay) {
        Require.positive(frequency, "the frequency");
        Map<Integer, Medium> known = new ConcurrentHashMap<>();
        IntFunction<Medium> neighbours =
                side -> known.computeIfAbsent(side, key -> media.apply(frequency * (1 + side * STEP)));
        return of(media.apply(frequency), leakyDecay, Optional.of(new Dispersion(frequency, neighbours)));
    }

    private static List<GuidedMode> of(Medium medium, double leakyDecay, Optional<Dispersion> dispersion) {
        Require.that(
                Require.finite(leakyDecay, "the decay of leaky modes") >= 0,
                "the decay of leaky modes must not be negative");
        return new GuidedModeSearch(medium.background())
                .find(leakyDecay / DECIBELS).stream()
                        .map(mode -> new GuidedMode(medium, mode, dispersion))
                        .toList();
    }

    /** {@return ξ} */
    public Complex getWavenumber() {
        return mode.wavenumber();
    }

    /** {@return how quickly it dies away, in decibels for each unit of length} */
    public double getDecay() {
        return DECIBELS * mode.wavenumber().im();
    }

    /** {@return whether it leaks into a half-space} Its shape then grows there, and is normalised by analytic continuation. */
    public boolean isLeaky() {
        return mode.leaky();
    }

    /** {@return whether it knows its frequency, and so its speeds} */
    public boolean hasSpeeds() {
        return dispersion.isPresent();
    }

    /** {@return ω/Re ξ} The mode must know its frequency. */
    public double getPhaseSpeed() {
        return 2 * Math.PI * dispersion().frequency / mode.wavenumber().re();
    }

    /** {@return the speed of its energy, 1/Re(dξ/dω)} The mode must know its frequency. */
    public double getGroupSpeed() {
        Dispersion own = dispersion();
        return 4
                * Math.PI
                * STEP
                * own.frequency
                / mode.changeBetween(
                                own.neighbours.apply(-1).background(),
                                own.neighbours.apply(1).background())
                        .re();
    }

    private Dispersion dispersion() {
        return dispersion.orElseThrow(
                () -> new IllegalArgumentException(
                        "a mode's speed needs a frequency, as acoustics or optics gives; with a table of n and k it is not known"));
    }

    /**
     * {@return f at some heights, with ∫f²/density dy = 1} It is NaN beyond a wall. The shapes of different modes are orthogonal,
     * also where rounding cannot tell their wavenumbers apart.
     */
    public List<Complex> shape(double[] heights) {
        Arrays.stream(heights).forEach(y -> Require.finite(y, "a height"));
        return mode.shape(heights);
    }

    @Override
    public String toString() {
        return (isLeaky() ? "leaky" : "guided") + " mode with ξ = " + getWavenumber();
    }

    Description describe() {
        return Description.of("GuidedMode")
                .with("medium", medium)
                .with("wavenumber", getWavenumber())
                .with("number", mode.number());
    }
}
