package org.stratawave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.ProfileFit;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * How k² and the density vary with height, in ρ·div(∇u/ρ) + k²u = 0. It is built from the bottom up, and is constant
 * beyond its ends. Loss is a positive imaginary part of k². Where two layers meet there may be any jump.
 */
public final class Profile {
    /** Empty if it is only a jump. */
    private final List<Stratum> layers;

    private final @Nullable Outside below;
    private final @Nullable Outside above;
    private final boolean linearBeyond;
    private final Heights extent;

    /** The k² of shear waves, wherever it is solid. */
    private final List<Stratum> shear;

    record Outside(Complex squared, double density) {

        Description describe() {
            return Description.of("Outside").with("squared", squared).with("density", density);
        }
    }

    private Profile(
            List<Stratum> layers,
            Heights extent,
            @Nullable Outside below,
            @Nullable Outside above,
            boolean linearBeyond,
            List<Stratum> shear) {
        this.shear = shear;
        this.layers = List.copyOf(layers);
        this.extent = extent;
        this.below = below;
        this.above = above;
        this.linearBeyond = linearBeyond;
    }

    /** {@return the profile whose k² is linear between some heights} A repeated height is a jump. */
    public static Profile table(double[] heights, List<Complex> squares) {
        double[] densities = new double[heights.length];
        Arrays.fill(densities, 1);
        return table(heights, squares, densities);
    }

    /** {@return the same with a density in each row, which may change only at a jump} The heights may descend. If both of two are equal, the lower side comes first. */
    public static Profile table(double[] given, List<Complex> squares, double[] densities) {
        double[] heights = withoutSlivers(given);
        int count = heights.length;
        Require.that(
                squares.size() == count && densities.length == count,
                "a profile's lists must be equally long, but there are " + count + " heights and "
                        + (squares.size() != count ? squares.size() + " values" : densities.length + " densities"));
        Require.that(count >= 2, "a profile needs at least two rows");
        for (int k = 0; k < count; k++) {
            Require.finite(given[k], "the height in row " + (k + 1));
            Require.finite(squares.get(k).abs(), "k² in row " + (k + 1));
            Require.density(densities[k], "the density in row " + (k + 1));
        }
        int step = heights[0] > heights[count - 1] ? -1 : 1, first = step > 0 ? 0 : count - 1, last = count - 1 - first;
        List<Stratum> layers = new ArrayList<>();
        for (int k = 1; k < count; k++) {
            int low = step > 0 ? k - 1 : k, high = low + step;
            Require.that(
                    heights[high] >= heights[low],
                    "the heights are out of order at row " + (k + 1) + ": " + heights[k] + " follows "
                            + heights[k - 1]);
            Require.that(
                    k < 2 || given[k] != given[k - 2] || given[k] != given[k - 1],
                    "the height " + heights[k] + " is given three times, at row " + (k + 1) + ": twice makes a jump");
            if (heights[high] > heights[low]) {
                Require.that(
                        densities[high] == densities[low],
                        "the density changes at row " + (k + 1) + ", and may do so only at a jump: repeat the height");
                layers.add(Stratum.linear(
                        heights[low] + 0.0, heights[high] + 0.0, squares.get(low), squares.get(high), densities[low]));
            }
        }
        Collections.sort(layers, Comparator.comparingDouble(Stratum::bottom));
        return new Profile(
                layers,
                new Heights(heights[first] + 0.0, heights[last] + 0.0),
                new Outside(squares.get(first), densities[first]),
                new Outside(squares.get(last), densities[last]),
                false,
                List.of());
    }

    /** Rows that are a rounding error apart get one height, and so make a jump. The table's ends stay where they are. */
    private static double[] withoutSlivers(double[] given) {
        double size = DoubleStream.of(given)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double[] heights = given.clone();
        for (int k = 1; k < heights.length; k++) {
            double last = given[given.length - 1];
            heights[k] = Stratum.isSameHeight(given[k], heights[k - 1], size)
                    ? heights[k - 1]
                    : Stratum.isSameHeight(given[k], last, size) ? last : given[k];
        }
        return heights;
    }

    /** {@return the profile with k² from a formula between two heights} The formula is sampled once, now. */
    public static Profile formula(double from, double to, DoubleFunction<Complex> squared) {
        return formula(from, to, squared, 1);
    }

    /** {@return the same with a density} */
    public static Profile formula(double from, double to, DoubleFunction<Complex> squared, double density) {
        Require.that(
                Require.finite(to - from, "each end of a profile") != 0, "the range of a profile's formula is empty");
        DoubleFunction<Complex> checked = y -> {
            Complex value = squared.apply(y);
            if (!value.isFinite()) {
                throw new IllegalArgumentException("the profile is NaN or infinite at y = " + (float) y);
            }
            return value;
        };
        Heights extent = new Heights(Math.min(from, to), Math.max(from, to));
        return new Profile(
                ProfileFit.of(checked, extent.bottom(), extent.top(), Require.density(density, "the density")),
                extent,
                null,
                null,
                false,
                List.of());
    }

    /** {@return this profile with another on top, which must start where this one ends} It is {@link #linearBeyond} if either is. */
    public Profile then(Profile upper) {
        Require.that(
                upper.getBottom() == getTop(),
                "the upper profile starts at y = " + upper.getBottom() + ", but the lower one ends at " + getTop());
        return new Profile(
                Stream.concat(layers.stream(), upper.layers.stream()).toList(),
                new Heights(getBottom(), upper.getTop()),
                below,
                upper.above,
                linearBeyond || upper.linearBeyond,
                Stream.concat(shear.stream(), upper.shear.stream()).toList());
    }

    /** {@return this profile under a uniform half-space} For one beneath it, see {@link Medium#seabed}. */
    public Profile above(Complex squared, double density) {
        return new Profile(layers, extent, below, outside(squared, density), linearBeyond, shear);
    }

    /**
     * {@return this profile as a solid} It can only be a {@link Medium#seabed(Profile)} or a {@link Medium#cover}.
     *
     * @param shearWaves their k², between the same heights. Its densities are not used.
     */
    public Profile solid(Profile shearWaves) {
        Require.that(
                shearWaves.extent.equals(extent) && !layers.isEmpty(),
                "the shear waves of a solid must be given between its own two heights");
        shearWaves.strata().requirePassive();
        return new Profile(layers, extent, below, above, linearBeyond, shearWaves.layers);
    }

    /** That of its solids. One at its bottom (−1) or its top (1) goes on for ever, unless there is a jump there. */
    List<Stratum> shear(int side) {
        if (shear.isEmpty()) {
            return shear;
        }
        double y = side < 0 ? getBottom() : getTop();
        Stratum last = shear.get(side < 0 ? 0 : shear.size() - 1), sound = layers.get(side < 0 ? 0 : layers.size() - 1);
        boolean goesOn = (side < 0 ? last.bottom() : last.top()) == y
                && isContinuous(sound, y, outside(sound, y, side < 0 ? below : above));
        return goesOn
                ? Stream.concat(shear.stream(), Stream.of(Stratum.beyond(y, side, last.at(y), 0, 1)))
                        .toList()
                : shear;
    }

    boolean isSolid() {
        return !shear.isEmpty();
    }

    private static Outside outside(Complex squared, double density) {
        Require.finite(squared.abs(), "k² in a half-space");
        return new Outside(squared, Require.density(density, "the density"));
    }

    /** {@return this profile with the real part of k² going on linearly beyond each end at which it has no jump} */
    public Profile linearBeyond() {
        return new Profile(layers, extent, below, above, true, shear);
    }

    /** {@return the lowest height that was given} */
    public double getBottom() {
        return extent.bottom();
    }

    /** {@return the highest} */
    public double getTop() {
        return extent.top();
    }

    Strata strata() {
        List<Stratum> all = new ArrayList<>(layers.isEmpty() ? List.of(padding()) : layers);
        Stratum lowest = all.get(0), highest = all.get(all.size() - 1);
        all.add(0, beyond(lowest, lowest.bottom(), -1, below));
        all.add(beyond(highest, highest.top(), 1, above));
        return Strata.of(all);
    }

    /** Strata need one layer between their half-spaces, so a bare jump gets a radian of the upper one. */
    private Stratum padding() {
        Outside upper = Objects.requireNonNull(above);
        return Stratum.linear(
                getTop(),
                getTop() + 1 / Math.sqrt(upper.squared.abs() + 1e-300),
                upper.squared,
                upper.squared,
                upper.density);
    }

    private Stratum beyond(Stratum last, double y, int side, @Nullable Outside given) {
        Outside outside = outside(last, y, given);
        return Stratum.beyond(
                y,
                side,
                outside.squared,
                linearBeyond && isContinuous(last, y, outside) ? last.gradient(y) : 0,
                outside.density);
    }

    private static Outside outside(Stratum last, double y, @Nullable Outside given) {
        Complex own = last.at(y);
        return given != null
                ? given
                : new Outside(
                        new Complex(own.re(), Math.max(0, own.im())),
                        last.density().re());
    }

    private static boolean isContinuous(Stratum last, double y, Outside outside) {
        return outside.squared.minus(last.at(y)).abs() <= 1e-14 * last.at(y).abs()
                && outside.density == last.density().re();
    }

    @Override
    public String toString() {
        return "profile from y = " + getBottom() + " to " + getTop();
    }

    Description describe() {
        return Description.of("Profile")
                .with("layers", layers)
                .with("below", below)
                .with("above", above)
                .with("linearBeyond", linearBeyond)
                .with("extent", extent)
                .with("shear", shear);
    }
}
