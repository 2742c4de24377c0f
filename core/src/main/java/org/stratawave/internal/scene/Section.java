package org.stratawave.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.selection.Backgrounds;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The part of the plane between two values of x, which has its own flat medium.
 *
 * @param layers those of graded water and of a sloping seabed, from the top down. The medium is then that of the water alone.
 */
public record Section(double from, double to, Background medium, List<SlopingLayer> layers) {
    /** A layer, and the course of its top. */
    public record SlopingLayer(Relief top, RegionMedium medium) {}

    /** With a constant added to every k². */
    Section shifted(Complex shift) {
        return new Section(
                from,
                to,
                Backgrounds.shifted(medium, shift),
                layers.stream()
                        .map(layer -> new SlopingLayer(layer.top, layer.medium.shifted(shift)))
                        .toList());
    }

    /** How many layers start above a point. */
    public int layersAbove(Point z) {
        return (int)
                layers.stream().filter(layer -> layer.top.height(z.x()) > z.y()).count();
    }

    /** Those of the water and the layers. */
    Stream<Background> backgrounds() {
        return Stream.concat(Stream.of(medium), layers.stream().map(layer -> layer.medium.background()));
    }
}
