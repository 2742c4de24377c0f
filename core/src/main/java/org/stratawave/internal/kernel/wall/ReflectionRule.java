package org.stratawave.internal.kernel.wall;

import java.util.List;
import org.stratawave.internal.kernel.free.VerticalWaves;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/**
 * The rule for the low reflection between some targets and some sources.
 *
 * @param range the greatest horizontal distance
 */
record ReflectionRule(WalledMedium medium, double range, Heights targets, Heights sources)
        implements SpectralPath.Integrand {

    List<Reflector.ReflectorNode> nodes() {
        ReflectionSplit split = medium.split;
        double height = Double.MIN_NORMAL, gradient = Math.abs(medium.linear.gradient());
        for (Wall wall : medium.edges()) {
            height = Math.max(height, farthest(wall, targets) + farthest(wall, sources));
        }
        // The phase of a steep wave changes by ξ² times this height over 2k; or, to the turning line and back, 2k/g.
        double evanescent = gradient == 0
                ? Math.sqrt(2 * split.wavenumber() / height)
                : Math.min(4.5 / height, Math.sqrt(gradient / split.wavenumber()));
        return SpectralPath.of(
                        this,
                        new SpectralPath.Scales(split.at(), split.clear() / 1.3, split.clear(), height, evanescent),
                        range)
                .stream()
                .map(node -> new Reflector.ReflectorNode(medium.reflected(node.xi()), node.weight()))
                .toList();
    }

    private static double farthest(Wall wall, Heights heights) {
        return Math.max(wall.gap(heights.bottom()), wall.gap(heights.top()));
    }

    @Override
    public double[] probe(List<Complex> xi) {
        double[] values = new double[2 * xi.size()];
        for (int j = 0; j < xi.size(); j++) {
            Vectors.set(values, j, medium.reflected(xi.get(j)).atWalls());
        }
        return values;
    }

    @Override
    public boolean isFaint(double xi) {
        VerticalWaves waves = new VerticalWaves(
                medium.linear, Complex.of(xi), medium.edges().get(0).height());
        return medium.edges().stream()
                .allMatch(wall -> decay(waves, wall, targets) + decay(waves, wall, sources) > SpectralPath.FAINT);
    }

    private static double decay(VerticalWaves waves, Wall wall, Heights heights) {
        double nearest = wall.up() > 0 ? heights.bottom() : heights.top();
        return wall.gap(nearest) > 0 ? waves.exponent(wall.height(), nearest).re() : 0;
    }
}
