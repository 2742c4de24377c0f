package org.stratawave.script.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stratawave.internal.constitutive.SeaLayer;
import org.stratawave.script.internal.argument.Interval;

/**
 * What a script has put beneath the water and on it.
 *
 * @param sediments from the top down
 */
public record SeaLayers(List<GivenLayer> sediments, Optional<GivenLayer> seabed, Optional<GivenLayer> ice) {
    static final SeaLayers NONE = new SeaLayers(List.of(), Optional.empty(), Optional.empty());

    public SeaLayers withSediment(GivenLayer added) {
        if (!sediments.isEmpty() && added.depth().isPresent()) {
            throw new IllegalArgumentException(
                    "this sediment lies beneath the one before it, so it takes no depth:, which is that of the water");
        }
        return new SeaLayers(Stream.concat(sediments.stream(), Stream.of(added)).toList(), seabed, ice);
    }

    public SeaLayers withSeabed(GivenLayer bed) {
        return new SeaLayers(sediments, Optional.of(bed), ice);
    }

    public SeaLayers withIce(GivenLayer cover) {
        return new SeaLayers(sediments, seabed, Optional.of(cover));
    }

    /** From the top down. */
    List<GivenLayer> beneath() {
        return Stream.concat(sediments.stream(), seabed.stream()).toList();
    }

    boolean hasDepth() {
        return beneath().stream().anyMatch(layer -> layer.depth().isPresent());
    }

    boolean needsDepth() {
        return !beneath().isEmpty() && !hasDepth();
    }

    /** With the water ending at a height. */
    SeaLayers at(double height) {
        return sediments.isEmpty()
                ? withSeabed(seabed.orElseThrow().at(height))
                : new SeaLayers(
                        Stream.concat(
                                        Stream.of(sediments.get(0).at(height)),
                                        sediments.stream().skip(1))
                                .toList(),
                        seabed,
                        ice);
    }

    double thickness() {
        return sediments.stream().mapToDouble(GivenLayer::thickness).sum();
    }

    /**
     * The height at which the water ends, or −∞. The seabed's depth is that too, unless it is just where the sediments end, beneath water whose own
     * depth is known.
     */
    double floor(GivenHeights heights) {
        if (beneath().isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        Optional<Double> first =
                sediments.stream().findFirst().flatMap(GivenLayer::depth).map(depth -> -depth);
        Optional<Double> known = first.or(() -> heights.range().map(Interval::low)),
                bed = seabed.flatMap(GivenLayer::depth).map(depth -> -depth);
        if (bed.isEmpty()
                || (!sediments.isEmpty()
                        && known.isPresent()
                        && Math.abs(known.get() - thickness() - bed.get()) < 1e-9 * thickness())) {
            return known.orElseThrow(
                    () -> new IllegalArgumentException((sediments.isEmpty() ? "seabed" : "the first sediment")
                            + " needs the option depth:, since the water has no profile that ends"));
        } else if (first.isPresent() && !first.equals(bed)) {
            throw new IllegalArgumentException("the sediments end at a depth of " + (float) (thickness() - first.get())
                    + ", but the seabed was given " + (float) -bed.get() + ": leave its depth: out");
        }
        return bed.get();
    }

    /** In the order in which they are to be added to water of some density. */
    List<SeaLayer> placed(GivenHeights heights, double water) {
        List<SeaLayer> all = new ArrayList<>();
        double y = floor(heights);
        for (GivenLayer layer : beneath()) {
            all.add(layer.from(y, water, false));
            y -= layer.thickness();
        }
        ice.ifPresent(cover -> all.add(cover.from(0, water, true)));
        return all;
    }
}
