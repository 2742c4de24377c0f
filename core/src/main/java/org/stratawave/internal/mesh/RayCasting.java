package org.stratawave.internal.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/**
 * The fine polygon through a mesh's panels. Across each side the number of the region jumps, and the jumps along a level
 * ray sum to the difference between the regions at its ends. The order of the crossings does not matter, so the sum is right
 * even where two boundaries are so close that their polygons cross.
 */
final class RayCasting {
    private sealed interface ChordTree {
        Envelope bounds();

        /** By height, the changes in the sum over all the sides. Those of a closed curve cancel. */
        Map<Double, Integer> steps();

        /** Over the sides to the right of a point, the region on the left less that on the right. */
        int jumps(double x, double y);
    }

    /** A side holds its lower end, and not its upper one. */
    private record Chord(Point low, Point high, int jump) implements ChordTree {
        @Override
        public Envelope bounds() {
            return new Envelope(low.x(), high.x(), low.y(), high.y());
        }

        @Override
        public Map<Double, Integer> steps() {
            return low.y() == high.y() ? Map.of() : Map.of(low.y() + 0.0, jump, high.y() + 0.0, -jump);
        }

        @Override
        public int jumps(double x, double y) {
            boolean crosses = y >= low.y()
                    && y < high.y()
                    && low.x() + (y - low.y()) * ((high.x() - low.x()) / (high.y() - low.y())) > x;
            return crosses ? jump : 0;
        }
    }

    /** @param sums over all the sides, from each of the ascending heights to the next */
    private record ChordBox(
            Envelope bounds, ChordTree[] parts, Map<Double, Integer> steps, double[] heights, int[] sums)
            implements ChordTree {
        static ChordBox of(Stream<ChordTree> trees) {
            ChordTree[] parts = trees.toArray(ChordTree[]::new);
            Envelope bounds = new Envelope();
            Map<Double, Integer> steps = new TreeMap<>();
            for (ChordTree part : parts) {
                bounds.expandToInclude(part.bounds());
                part.steps().forEach((height, step) -> steps.merge(height, step, Integer::sum));
            }
            steps.values().removeIf(step -> step == 0);
            int[] sums = steps.values().stream().mapToInt(Integer::intValue).toArray();
            Arrays.parallelPrefix(sums, Integer::sum);
            return new ChordBox(
                    bounds,
                    parts,
                    steps,
                    steps.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                    sums);
        }

        @Override
        public int jumps(double x, double y) {
            if (y < bounds.getMinY() || y >= bounds.getMaxY() || x > bounds.getMaxX()) {
                return 0;
            } else if (x < bounds.getMinX()) {
                int found = Arrays.binarySearch(heights, y + 0.0), below = found >= 0 ? found : -found - 2;
                return below < 0 ? 0 : sums[below];
            }
            int sum = 0;
            for (ChordTree part : parts) {
                sum += part.jumps(x, y);
            }
            return sum;
        }
    }

    private final ChordTree root;

    /** The function gives the number that stands for each of the pieces' regions. */
    RayCasting(Mesh mesh, IntUnaryOperator numbers) {
        STRtree tree = new STRtree();
        for (Panel panel : mesh.panels) {
            Piece piece = mesh.pieces.get(panel.span.piece());
            // Seen in the direction of travel, the back is on the left.
            int upwards =
                    (numbers.applyAsInt(piece.back()) - numbers.applyAsInt(piece.front())) * (int) panel.direction();
            Stream.Builder<ChordTree> sides = Stream.builder();
            Point from = panel.position(0).rounded();
            for (int j = 1; j <= mesh.rule.order; j++) {
                Point to = panel.position((double) j / mesh.rule.order).rounded();
                sides.add(to.y() > from.y() ? new Chord(from, to, upwards) : new Chord(to, from, -upwards));
                from = to;
            }
            ChordBox box = ChordBox.of(sides.build());
            tree.insert(box.bounds, box);
        }
        root = nested(tree.itemsTree());
    }

    /** From the nested lists of a tree's items. */
    private static ChordTree nested(Object item) {
        return item instanceof List<?> list ? ChordBox.of(list.stream().map(RayCasting::nested)) : (ChordTree) item;
    }

    /** The number of the region at a point, less that of the region far to its right. */
    int jumpsToRight(double x, double y) {
        return root.jumps(x, y);
    }
}
