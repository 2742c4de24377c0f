package org.stratawave.internal.ocean;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.dispersion.Continuation;
import org.stratawave.value.Complex;

/** What an environment file says, with y = −depth in metres. It gives the medium at any frequency. */
public final class Sea {
    /** What is above the first layer, or below the last. */
    sealed interface SeaEnd {}

    record PerfectReflector(Boundary boundary) implements SeaEnd {
        Description describe() {
            return Description.of("PerfectReflector").with("boundary", boundary);
        }
    }

    record HalfSpace(double speed, double attenuation, double density) implements SeaEnd {
        Description describe() {
            return Description.of("HalfSpace")
                    .with("speed", speed)
                    .with("attenuation", attenuation)
                    .with("density", density);
        }
    }

    record SpeedRow(double depth, double speed, double attenuation) {
        Description describe() {
            return Description.of("SpeedRow")
                    .with("depth", depth)
                    .with("speed", speed)
                    .with("attenuation", attenuation);
        }
    }

    /** One of the file's media. Its first depth is exactly the last of the layer above, and its first row's nearly. */
    record FluidLayer(double firstDepth, List<SpeedRow> rows, double density) {
        double lastDepth() {
            return rows.get(rows.size() - 1).depth;
        }

        double[] depths() {
            double[] depths = rows.stream().mapToDouble(SpeedRow::depth).toArray();
            depths[0] = firstDepth;
            return depths;
        }

        Description describe() {
            return Description.of("FluidLayer")
                    .with("firstDepth", firstDepth)
                    .with("rows", rows)
                    .with("density", density);
        }
    }

    private final double ownFrequency;
    private final Interpolation interpolation;
    private final FileAttenuation attenuation;
    private final SeaEnd above;
    /** From the top down. */
    private final List<FluidLayer> layers;

    private final SeaEnd below;

    Sea(
            double ownFrequency,
            Interpolation interpolation,
            FileAttenuation attenuation,
            SeaEnd above,
            List<FluidLayer> layers,
            SeaEnd below) {
        this.ownFrequency = ownFrequency;
        this.interpolation = interpolation;
        this.attenuation = attenuation;
        this.above = above;
        this.layers = layers;
        this.below = below;
    }

    public double ownFrequency() {
        return ownFrequency;
    }

    public double top() {
        return 0 - layers.get(0).firstDepth;
    }

    public double bottom() {
        return 0 - layers.get(layers.size() - 1).lastDepth();
    }

    /** Null under a half-space. */
    public @Nullable Boundary surface() {
        return above instanceof PerfectReflector wall ? wall.boundary : null;
    }

    /** Null over a half-space. */
    public @Nullable Boundary ground() {
        return below instanceof PerfectReflector wall ? wall.boundary : null;
    }

    /** Without its walls. */
    public Medium at(Complex frequency, Continuation continuation) {
        attenuation.requireKnownAt(frequency, ownFrequency);
        Complex omega = frequency.times(2 * Math.PI);
        Function<LossySpeed, Complex> squared =
                speed -> continuation.at(frequency, sign -> speed.squaredWavenumber(omega, sign));
        Function<HalfSpace, Complex> beyond =
                half -> squared.apply(attenuation.inHalfSpace(frequency, half.speed, half.attenuation));
        Profile profile = layers.stream()
                .map(layer -> interpolation.profile(layer.depths(), speeds(layer, frequency), squared, layer.density))
                .reduce((upper, lower) -> lower.then(upper))
                .orElseThrow();
        Medium medium =
                Medium.of(above instanceof HalfSpace half ? profile.above(beyond.apply(half), half.density) : profile);
        return below instanceof HalfSpace half ? medium.seabed(bottom(), beyond.apply(half), half.density) : medium;
    }

    private List<LossySpeed> speeds(FluidLayer layer, Complex frequency) {
        return layer.rows.stream()
                .map(row -> attenuation.atDepth(row.depth, frequency, row.speed, row.attenuation))
                .toList();
    }

    Description describe() {
        return Description.of("Sea")
                .with("frequency", ownFrequency)
                .with("interpolation", interpolation.name())
                .with("attenuation", attenuation)
                .with("above", above)
                .with("layers", layers)
                .with("below", below);
    }
}
