package org.stratawave.internal.material;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * A medium as water over uniform fluid layers, which can be moved up or down together.
 *
 * @param water it goes on below the level
 * @param beds from the top down. The last has no bottom.
 */
public record SeaFloor(Strata water, double level, List<Bed> beds) {
    /** Any sediment is denser than water by this factor, and no water is. */
    private static final double DENSER = 1.1;

    /** What is this many times lighter than the bottom is air. */
    private static final double AIR = 100;

    /** A layer, with the depth of its top beneath the water. */
    public record Bed(double depth, Complex squared, double density) {}

    /**
     * The height at which the water ends: that of a seabed that was given, or of a sediment among the strata above that. It is −∞ if there is neither.
     *
     * @param given the height of the seabed, or −∞
     */
    public static double levelOf(Strata strata, double given, Slab slab) {
        double lowest = strata.all().get(0).density().re();
        double level = strata.interfaces().stream()
                .filter(each -> each.height() < slab.heights().top()
                        && each.densityBelow().re()
                                > DENSER * each.densityAbove().re()
                        && each.densityAbove().re() > lowest / AIR)
                .mapToDouble(LayerInterface::height)
                .reduce(given, Math::max);
        return level > slab.heights().bottom() ? level : Double.NEGATIVE_INFINITY;
    }

    /**
     * Empty if the water reaches the ground, or has no bottom. It throws if a layer is not uniform.
     *
     * @param uncut the strata before a seabed was put under them, at the given height
     */
    public static Optional<SeaFloor> of(Strata strata, Strata uncut, double given, Slab slab) {
        double level = levelOf(strata, given, slab);
        if (Double.isInfinite(level)) {
            return Optional.empty();
        }
        Stratum lowest = strata.stratum(level);
        Strata water = level == given
                ? uncut
                : strata.over(List.of(Stratum.beyond(
                        level, -1, lowest.at(level), 0, lowest.density().re())));
        return Optional.of(new SeaFloor(
                water,
                level,
                beds(strata.between(slab.heights().bottom(), level).all(), level)));
    }

    private static List<Bed> beds(List<Stratum> upwards, double level) {
        List<Bed> beds = new ArrayList<>();
        for (int k = upwards.size() - 1; k >= 0; k--) {
            Stratum layer = upwards.get(k);
            Require.that(
                    layer.series().size() == 1,
                    "bathymetry cannot be combined with a sediment whose speed or loss varies with depth, as it does below y = "
                            + (float) layer.top()
                            + ": give it as uniform layers. Profiles at several ranges need those too");
            if (beds.isEmpty() || !upwards.get(k + 1).smooth()) {
                beds.add(new Bed(
                        level - layer.top(),
                        layer.series().get(0),
                        layer.density().re()));
            }
        }
        return List.copyOf(beds);
    }

    /** Whether some layers are its own, but for the rounding of their depths. */
    public boolean hasBeds(List<Bed> others) {
        return others.size() == beds.size()
                && IntStream.range(0, beds.size())
                        .allMatch(k -> Math.abs(beds.get(k).depth - others.get(k).depth)
                                        <= 1e-6 * (Math.abs(level) + beds.get(k).depth)
                                && beds.get(k).squared.equals(others.get(k).squared)
                                && beds.get(k).density == others.get(k).density);
    }

    /** The strata in which the water ends at some height. */
    public Strata at(double height) {
        List<Stratum> below = new ArrayList<>();
        for (int k = beds.size() - 1; k >= 0; k--) {
            Bed bed = beds.get(k);
            below.add(
                    below.isEmpty()
                            ? Stratum.beyond(height - bed.depth, -1, bed.squared, 0, bed.density)
                            : Stratum.linear(
                                    height - beds.get(k + 1).depth,
                                    height - bed.depth,
                                    bed.squared,
                                    bed.squared,
                                    bed.density));
        }
        return water.over(below);
    }
}
