package org.stratawave.internal.ocean;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Profile;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.dispersion.Continuation;
import org.stratawave.internal.run.Require;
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

    /** A table of reflection coefficients, which holds at every frequency unless it names one. */
    record TabulatedReflector(Boundary boundary, boolean oneFrequency) implements SeaEnd {
        Description describe() {
            return Description.of("TabulatedReflector")
                    .with("boundary", boundary)
                    .with("oneFrequency", oneFrequency);
        }
    }

    /** The shear waves of a row: none, if their speed is zero. */
    record ShearRow(double speed, double attenuation) {
        @Nullable
        ShearRow ifAny() {
            return speed == 0 ? null : this;
        }

        Description describe() {
            return Description.of("ShearRow").with("speed", speed).with("attenuation", attenuation);
        }
    }

    record HalfSpace(double speed, double attenuation, double density, ShearRow shear, FileAttenuation.LossLaw law)
            implements SeaEnd {
        Description describe() {
            return Description.of("HalfSpace")
                    .with("speed", speed)
                    .with("attenuation", attenuation)
                    .with("density", density)
                    .with("shear", shear.ifAny())
                    .with("byGrain", law.byGrain());
        }
    }

    record SpeedRow(double depth, double speed, double attenuation, ShearRow shear) {
        Description describe() {
            return Description.of("SpeedRow")
                    .with("depth", depth)
                    .with("speed", speed)
                    .with("attenuation", attenuation)
                    .with("shear", shear.ifAny());
        }
    }

    /** One of the file's media. Its first depth is exactly the last of the layer above, and its first row's nearly. */
    record FileLayer(double firstDepth, List<SpeedRow> rows, double density, FileAttenuation.LossLaw law) {
        boolean isSolid() {
            return rows.get(0).shear.speed > 0;
        }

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
    private final List<FileLayer> layers;

    private final SeaEnd below;

    /** The root mean square of each interface's height, from the top down. */
    private final List<Double> roughness;

    Sea(
            double ownFrequency,
            Interpolation interpolation,
            FileAttenuation attenuation,
            SeaEnd above,
            List<FileLayer> layers,
            SeaEnd below,
            List<Double> roughness) {
        this.roughness = roughness;
        this.ownFrequency = ownFrequency;
        this.interpolation = interpolation;
        this.attenuation = attenuation;
        this.above = above;
        this.layers = layers;
        this.below = below;
    }

    /** With other speeds in the rows of its first layer. */
    Sea withSpeeds(double[] speeds) {
        FileLayer first = layers.get(0);
        List<SpeedRow> rows = IntStream.range(0, speeds.length)
                .mapToObj(k -> new SpeedRow(
                        first.rows.get(k).depth, speeds[k], first.rows.get(k).attenuation, first.rows.get(k).shear))
                .toList();
        return new Sea(
                ownFrequency,
                interpolation,
                attenuation,
                above,
                Stream.concat(
                                Stream.of(new FileLayer(first.firstDepth, rows, first.density, first.law)),
                                layers.stream().skip(1))
                        .toList(),
                below,
                roughness);
    }

    int rowsOfFirstLayer() {
        return layers.get(0).rows.size();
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
        return boundary(above);
    }

    /** Null over a half-space. */
    public @Nullable Boundary ground() {
        return boundary(below);
    }

    /** Whether it starts at the same height as another, and has the same walls. */
    boolean hasEndsOf(Sea other) {
        return top() == other.top()
                && Objects.equals(surface(), other.surface())
                && Objects.equals(ground(), other.ground());
    }

    private static @Nullable Boundary boundary(SeaEnd end) {
        return end instanceof PerfectReflector wall
                ? wall.boundary
                : end instanceof TabulatedReflector table ? table.boundary : null;
    }

    /** Without its plain walls. */
    public Medium at(Complex frequency, Continuation continuation) {
        attenuation.requireKnownAt(frequency);
        for (SeaEnd end : List.of(above, below)) {
            if (end instanceof TabulatedReflector table) {
                Require.that(
                        frequency.im() == 0, "a table of reflection coefficients has no values at a complex frequency");
                Require.that(
                        !table.oneFrequency || frequency.re() == ownFrequency,
                        "an .irc table holds only at its own frequency, " + (float) ownFrequency
                                + " Hz: use the bottom's layers, or a .brc table");
            }
        }
        Complex omega = frequency.times(2 * Math.PI);
        return new SeaAtFrequency(
                        frequency, speed -> continuation.at(frequency, sign -> speed.squaredWavenumber(omega, sign)))
                .medium();
    }

    /** The number of the first layer of the water: the first fluid one, or if there is none, that next to a fluid half-space. */
    int firstOfWater() {
        return IntStream.range(0, layers.size())
                .filter(k -> !layers.get(k).isSolid())
                .findFirst()
                .orElse(isFluid(above) ? 0 : layers.size());
    }

    static boolean isFluid(SeaEnd end) {
        return end instanceof HalfSpace half && half.shear.speed == 0;
    }

    /** Builds the medium, given the k² of each complex speed. */
    private final class SeaAtFrequency {
        private final Complex frequency;
        private final Function<LossySpeed, Complex> squared;

        SeaAtFrequency(Complex frequency, Function<LossySpeed, Complex> squared) {
            this.frequency = frequency;
            this.squared = squared;
        }

        Medium medium() {
            int first = firstOfWater();
            int end = IntStream.range(first, layers.size())
                    .filter(k -> layers.get(k).isSolid())
                    .findFirst()
                    .orElse(layers.size());
            Profile water = first < end
                    ? joined(first, end)
                    : first == 0 ? uniform((HalfSpace) above, top(), 1) : uniform((HalfSpace) below, bottom(), -1);
            Medium medium = Medium.of(first == 0 && first < end ? beneathFluid(water) : water);
            if (first > 0) {
                medium = medium.cover(beneathFluid(joined(0, first)));
            }
            if (above instanceof HalfSpace half && !isFluid(half)) {
                medium = medium.cover(uniform(half, top(), 1));
            }
            if (end < layers.size()) {
                medium = medium.seabed(joined(end, layers.size()));
            }
            if (below instanceof HalfSpace half && first < layers.size()) {
                medium = isFluid(half)
                        ? medium.seabed(bottom(), beyond(half, half.speed, half.attenuation), half.density)
                        : medium.seabed(uniform(half, bottom(), -1));
            }
            return rough(medium, first);
        }

        private Medium rough(Medium smooth, int firstOfWater) {
            Medium medium = smooth;
            for (int k = 0; k < roughness.size(); k++) {
                double y = k < layers.size() ? 0 - layers.get(k).firstDepth : bottom(), own = roughness.get(k);
                medium = own == 0 ? medium : k <= firstOfWater ? medium.roughAbove(y, own) : medium.roughBelow(y, own);
            }
            return medium;
        }

        private Profile beneathFluid(Profile profile) {
            return above instanceof HalfSpace half && isFluid(half)
                    ? profile.above(beyond(half, half.speed, half.attenuation), half.density)
                    : profile;
        }

        private Complex beyond(HalfSpace half, double speed, double loss) {
            return squared.apply(attenuation.inHalfSpace(frequency, speed, loss, half.law));
        }

        /** A half-space above (1) or below (−1) a height, as a layer that goes on. */
        private Profile uniform(HalfSpace half, double y, int side) {
            double[] heights = {y, y + side * (1 + Math.abs(y))}, densities = {half.density, half.density};
            Profile sound = Profile.table(
                    heights, Collections.nCopies(2, beyond(half, half.speed, half.attenuation)), densities);
            return isFluid(half)
                    ? sound
                    : sound.solid(Profile.table(
                            heights, Collections.nCopies(2, beyond(half, half.shear.speed, half.shear.attenuation))));
        }

        private Profile joined(int from, int to) {
            return layers.subList(from, to).stream()
                    .map(this::profile)
                    .reduce((upper, lower) -> lower.then(upper))
                    .orElseThrow();
        }

        private Profile profile(FileLayer layer) {
            Profile sound = profile(
                    layer, row -> attenuation.atDepth(row.depth, frequency, row.speed, row.attenuation, layer.law));
            return !layer.isSolid()
                    ? sound
                    : sound.solid(profile(
                            layer,
                            row -> attenuation.atDepth(
                                    row.depth, frequency, row.shear.speed, row.shear.attenuation, layer.law)));
        }

        private Profile profile(FileLayer layer, Function<SpeedRow, LossySpeed> speed) {
            return interpolation.profile(
                    layer.depths(), layer.rows.stream().map(speed).toList(), squared, layer.density);
        }
    }

    Description describe() {
        return Description.of("Sea")
                .with("frequency", ownFrequency)
                .with("interpolation", interpolation.name())
                .with("attenuation", attenuation)
                .with("above", above)
                .with("layers", layers)
                .with("below", below)
                .with("roughness", roughness.stream().anyMatch(each -> each > 0) ? roughness : List.of());
    }
}
