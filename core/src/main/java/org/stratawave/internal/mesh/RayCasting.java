package org.stratawave.internal.mesh;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** The fine polygon through a mesh's panels. It finds the first side that a level ray meets, without visiting the rest. */
final class RayCasting {
    /** A side, from its lower end, which it holds, to its upper one, which it does not. */
    record Chord(Point low, Point high, int regionOnLeft) {
        double slope() {
            return (high.x() - low.x()) / (high.y() - low.y());
        }

        double crossing(double y) {
            return low.x() + (y - low.y()) * slope();
        }

        boolean isBefore(Chord other, double y) {
            return crossing(y) < other.crossing(y) || (crossing(y) == other.crossing(y) && slope() < other.slope());
        }
    }

    /** A node of the tree, with its parts from left to right. A leaf has a chord and no parts. */
    private static final class ChordBox {
        private static final ChordBox[] NONE = {};

        final Envelope bounds;
        final ChordBox[] parts;
        final @Nullable Chord chord;

        ChordBox(Chord chord) {
            this.chord = chord;
            parts = NONE;
            bounds = new Envelope(chord.low.x(), chord.high.x(), chord.low.y(), chord.high.y());
            // A crossing may be rounded past an end.
            bounds.expandBy(4 * Math.ulp(Math.abs(chord.low.x()) + Math.abs(chord.high.x())), 0);
        }

        ChordBox(Stream<ChordBox> boxes) {
            chord = null;
            parts = boxes.sorted(Comparator.comparingDouble(box -> box.bounds.getMinX()))
                    .toArray(ChordBox[]::new);
            bounds = new Envelope();
            for (ChordBox part : parts) {
                bounds.expandToInclude(part.bounds);
            }
        }

        /** From the nested lists of a tree's items. */
        static ChordBox of(Object item) {
            return item instanceof List<?> list ? new ChordBox(list.stream().map(ChordBox::of)) : (ChordBox) item;
        }
    }

    private final ChordBox root;

    RayCasting(Mesh mesh) {
        STRtree tree = new STRtree();
        for (Panel panel : mesh.panels) {
            Piece piece = mesh.pieces.get(panel.span.piece());
            Stream.Builder<ChordBox> sides = Stream.builder();
            Point from = panel.position(0).rounded();
            for (int j = 1; j <= mesh.rule.order; j++) {
                Point to = panel.position((double) j / mesh.rule.order).rounded();
                int onLeft = (to.y() - from.y()) * panel.direction() > 0 ? piece.back() : piece.front();
                sides.add(new ChordBox(to.y() > from.y() ? new Chord(from, to, onLeft) : new Chord(to, from, onLeft)));
                from = to;
            }
            ChordBox box = new ChordBox(sides.build());
            tree.insert(box.bounds, box);
        }
        root = ChordBox.of(tree.itemsTree());
    }

    @Nullable
    Chord firstToRight(double x, double y) {
        return first(root, x, y, null);
    }

    private static @Nullable Chord first(ChordBox box, double x, double y, @Nullable Chord known) {
        Chord best = known;
        for (ChordBox part : box.parts) {
            if (y < part.bounds.getMinY() || y >= part.bounds.getMaxY() || x > part.bounds.getMaxX()) {
                continue;
            }
            if (best != null && best.crossing(y) < part.bounds.getMinX()) {
                break;
            } else if (part.chord == null) {
                best = first(part, x, y, best);
            } else if (part.chord.crossing(y) > x && (best == null || part.chord.isBefore(best, y))) {
                best = part.chord;
            }
        }
        return best;
    }
}
