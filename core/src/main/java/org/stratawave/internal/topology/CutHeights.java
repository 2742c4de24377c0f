package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.LayerInterface;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.run.Require;

/** The heights at which the curves of one section are cut: its walls, and the interfaces that are sharp enough to matter. */
record CutHeights(Slab slab, List<LayerInterface> interfaces) {
    /** A kink that is not cut leaves about this share of Δg/k³ in the error. Refinement then sees to the rest. */
    private static final double KINK_ERROR = 1e-4;

    /** Those of the interfaces are within a box. */
    static CutHeights of(Background own, boolean withCuttings, Envelope box, double tolerance) {
        Slab slab = own.slab();
        double margin = 1e-9 * box.getDiameter();
        Background medium = withCuttings ? own.unbounded() : own;
        List<LayerInterface> interfaces = new ArrayList<>();
        for (LayerInterface layerInterface : medium.interfaces()) {
            double y = layerInterface.height();
            if (slab.at(y) != null) {
                Require.that(
                        !layerInterface.changesDensity(),
                        "terrain cannot be combined with a jump of density at the level of a wall");
            } else if (y >= box.getMinY() - margin
                    && y <= box.getMaxY() + margin
                    && isSharp(layerInterface, medium.rate(y, y), tolerance)) {
                interfaces.add(layerInterface);
            }
        }
        return new CutHeights(slab, interfaces);
    }

    private static boolean isSharp(LayerInterface between, double rate, double tolerance) {
        return between.changesDensity()
                || between.jump() > 0
                || KINK_ERROR * between.kink() > tolerance * rate * rate * rate;
    }

    /** The level within a distance of a height, or else the height itself. */
    double snapped(double y, double distance) {
        return DoubleStream.concat(
                        slab.walls().stream().mapToDouble(Wall::height),
                        interfaces.stream().mapToDouble(LayerInterface::height))
                .filter(level -> Math.abs(level - y) <= distance)
                .findFirst()
                .orElse(y);
    }

    @Nullable
    LayerInterface interfaceAt(double y) {
        return interfaces.stream()
                .filter(layerInterface -> layerInterface.height() == y)
                .findFirst()
                .orElse(null);
    }
}
