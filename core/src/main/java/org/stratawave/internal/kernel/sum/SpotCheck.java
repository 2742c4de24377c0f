package org.stratawave.internal.kernel.sum;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.Column;

/**
 * Compares what is added to a field with pair sums at a few targets. A sweep's error does not shrink with the field, so it
 * fails this if all the targets are deep in a shadow, or many decay lengths away.
 */
final class SpotCheck {
    static final int SPOTS = 8;

    private final int[] chosen;
    private final FieldValues result;
    private final List<Column> before;

    /** Before anything is added. */
    SpotCheck(int[] chosen, FieldValues result) {
        this.chosen = chosen;
        this.result = result;
        before = parts(result).stream().map(this::pick).toList();
    }

    private static List<double[]> parts(FieldValues field) {
        return field.hasGradient() ? List.of(field.value(), field.dx(), field.dy()) : List.of(field.value());
    }

    private Column pick(double[] part) {
        Column picked = new Column(chosen.length);
        for (int k = 0; k < chosen.length; k++) {
            picked.re()[k] = part[2 * chosen[k]];
            picked.im()[k] = part[2 * chosen[k] + 1];
        }
        return picked;
    }

    /** The tolerance is relative to the largest field, or to that of half the emitters, since the halves may cancel. */
    boolean passes(Green green, Emitter[] emitters, Targets targets, double tolerance) {
        int[] places = IntStream.range(0, SPOTS)
                .map(k -> (int) ((chosen.length - 1L) * k / (SPOTS - 1)))
                .toArray();
        Targets spots = Targets.at(
                IntStream.of(places).mapToObj(k -> targets.point(chosen[k])).toList(), targets.quantity());
        FieldValues plain = FieldValues.forAll(spots);
        PairSum sum = new PairSum(green, emitters, plain);
        sum.addRange(0, emitters.length / 2, spots, spots.all(), 0, SPOTS);
        List<Column> halves = parts(plain).stream().map(Column::of).toList();
        sum.addRange(emitters.length / 2, emitters.length, spots, spots.all(), 0, SPOTS);
        double[] sizes = new double[2], misses = new double[2];
        for (int part = 0; part < before.size(); part++) {
            Column added = pick(parts(result).get(part)),
                    miss = Column.of(parts(plain).get(part));
            added.add(-1, 0, before.get(part), 0, chosen.length);
            miss.add(-1, 0, added.pick(places), 0, SPOTS);
            // The two parts of a gradient share a scale.
            int kind = Math.min(part, 1);
            sizes[kind] = Math.max(sizes[kind], Math.max(largest(added), largest(halves.get(part))));
            misses[kind] = Math.max(misses[kind], miss.norm());
        }
        return misses[0] <= tolerance * sizes[0] && misses[1] <= tolerance * sizes[1];
    }

    private static double largest(Column column) {
        return column.get(column.peak(0)).abs();
    }

    /** Puts back what was there before. */
    void undo() {
        for (int part = 0; part < before.size(); part++) {
            double[] values = parts(result).get(part);
            for (int k = 0; k < chosen.length; k++) {
                values[2 * chosen[k]] = before.get(part).re()[k];
                values[2 * chosen[k] + 1] = before.get(part).im()[k];
            }
        }
    }
}
