package org.stratawave.internal.kernel.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Turns;
import org.stratawave.value.Complex;

/**
 * The medium between two heights, as waves above the split see it: its layers, which end at interfaces, and the nodes of the
 * integral. Where every layer is thick, the rest of the real axis is one series. Otherwise rays come first, out to
 * where no wave crosses the thinnest layer.
 */
final class LayerWindow {
    /** A cell is at most this many lengths 1/ξ₀ thick. */
    private static final double RADIANS = 4;

    private static final double ANGLE = Math.PI / 6;
    /** A ray's panel ends this many times as far out as it starts, which leaves the rule at rounding level. */
    private static final double GROWTH = 2.6;

    private static final GaussRule RULE = GaussRule.of(20);

    /**
     * The half of the cosine that decays on one ray, the upper (1) or the lower (−1).
     *
     * @param weights those of the nodes on it, with the factor 1/2π
     * @param end where the series takes over
     */
    record Ray(
            int side, @Nullable EvanescentSolutions nodes, Column weights, Complex end, EvanescentSolutions closing) {}

    final SpectralSplit spectralSplit;
    final List<TaylorCell> cells = new ArrayList<>();
    private final List<Integer> layerOfCell = new ArrayList<>();
    private final List<Integer> firstCells = new ArrayList<>();
    private final @Nullable Wall[] walls = new Wall[2];
    /** The least |ξ| at which each wave has met at most one interface or wall. */
    private final double simple;

    private final Map<Double, List<Ray>> rays = new ConcurrentHashMap<>();

    LayerWindow(SpectralSplit spectralSplit, double bottom, double top) {
        this.spectralSplit = spectralSplit;
        for (Stratum part : spectralSplit.medium.strata.between(bottom, top).all()) {
            if (cells.isEmpty() || !part.smooth()) {
                firstCells.add(cells.size());
            }
            for (TaylorCell cell : TaylorCell.of(part, spectralSplit.split, RADIANS)) {
                cells.add(cell);
                layerOfCell.add(firstCells.size() - 1);
            }
        }
        double least = spectralSplit.split;
        for (Wall wall : spectralSplit.medium.slab().walls()) {
            if (wall.height() >= bottom && wall.height() <= top) {
                walls[(1 - wall.up()) / 2] = wall;
                Complex lambda = wall.lambda();
                least = Math.max(
                        least,
                        lambda == null
                                ? 0
                                : SpectralSplit.MARGIN
                                        * Math.sqrt(spectralSplit
                                                .medium
                                                .strata
                                                .at(wall.height())
                                                .minus(lambda.times(lambda))
                                                .abs()));
            }
        }
        for (int layer = 0; layer < layers(); layer++) {
            least = Math.max(least, SpectralSplit.STRIP / (edge(layer, 1) - edge(layer, -1)));
        }
        simple = least;
    }

    int layers() {
        return firstCells.size();
    }

    int layer(int cell) {
        return layerOfCell.get(cell);
    }

    /** A layer's top cell (1) or its bottom one (−1). */
    int endCell(int layer, int side) {
        return side < 0 ? firstCells.get(layer) : (layer + 1 < layers() ? firstCells.get(layer + 1) : cells.size()) - 1;
    }

    /** The wall at the top (1) or the bottom (−1), if that is in the window. */
    @Nullable
    Wall wall(int side) {
        return walls[(1 + side) / 2];
    }

    /** A layer's top (1) or bottom (−1), which is infinitely far if it is not in the window. */
    double edge(int layer, int side) {
        TaylorCell cell = cells.get(endCell(layer, side));
        boolean open = layer == (side < 0 ? 0 : layers() - 1) && wall(side) == null;
        return open ? side * Double.POSITIVE_INFINITY : side < 0 ? cell.bottom() : cell.top();
    }

    /** The upper ray and the lower, for horizontal distances up to a range. */
    List<Ray> rays(double range) {
        // The first panel must resolve the fastest decay.
        double first = simple == spectralSplit.split
                ? 0
                : Math.min(
                        spectralSplit.split / 2,
                        Math.scalb(1.0, Math.getExponent(10 / Math.max(range, spectralSplit.strip()))));
        List<Ray> known = rays.get(first);
        return known != null ? known : rays.computeIfAbsent(first, this::layRays);
    }

    private List<Ray> layRays(double first) {
        if (first == 0) {
            EvanescentSolutions closing = new EvanescentSolutions(this, TailQuadrature.nodes(Complex.of(simple)));
            return IntStream.of(1, -1)
                    .mapToObj(side -> new Ray(side, null, new Column(0), Complex.of(simple), closing))
                    .toList();
        }
        return IntStream.of(1, -1)
                .mapToObj(side -> {
                    Complex direction = Complex.polar(1, side * ANGLE);
                    List<Complex> nodes = new ArrayList<>(), weights = new ArrayList<>();
                    double length = (simple - spectralSplit.split) / direction.re();
                    for (double from = 0, to = Math.min(first, length);
                            from < length;
                            from = to, to = Math.min(length, GROWTH * to + first)) {
                        for (int j = 0; j < RULE.order; j++) {
                            nodes.add(direction
                                    .times(from + (to - from) * RULE.nodes[j])
                                    .plus(spectralSplit.split));
                            weights.add(direction.times((to - from) * RULE.weights[j] * Turns.PER_RADIAN));
                        }
                    }
                    Complex end = direction.times(length).plus(spectralSplit.split);
                    Column all = new Column(nodes.size());
                    IntStream.range(0, nodes.size()).forEach(m -> all.set(m, weights.get(m)));
                    return new Ray(
                            side,
                            new EvanescentSolutions(this, nodes),
                            all,
                            end,
                            new EvanescentSolutions(this, TailQuadrature.nodes(end)));
                })
                .toList();
    }
}
