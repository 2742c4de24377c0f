package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Lines of one kind, halved down to single ones, from which samples are drawn.
 *
 * @param line its only line, if it has no halves
 */
record SamplingCell(Envelope box, double length, int line, List<SamplingCell> halves) {
    /** One for each kind and group, which is empty if there are no such lines. Lines that follow each other should be close. */
    static List<SamplingCell> byKind(LazyMatrix entries, MatrixAxis axis, int[] lines) {
        List<LazyMatrix.Spot> spots = entries.spots(axis);
        List<List<SamplingCell>> singles = Stream.<List<SamplingCell>>generate(ArrayList::new)
                .limit(2L * entries.groups())
                .toList();
        for (int line : lines) {
            LazyMatrix.Spot spot = spots.get(line);
            singles.get(2 * spot.group() + spot.kind()).add(single(spot, line));
        }
        return singles.stream().map(SamplingCell::joined).toList();
    }

    private static SamplingCell single(LazyMatrix.Spot spot, int line) {
        return new SamplingCell(new Envelope(spot.x(), spot.x(), spot.y(), spot.y()), spot.length(), line, List.of());
    }

    static SamplingCell joined(List<SamplingCell> cells) {
        if (cells.size() <= 1) {
            return cells.isEmpty() ? new SamplingCell(new Envelope(), 0, -1, List.of()) : cells.get(0);
        }
        SamplingCell first = joined(cells.subList(0, cells.size() / 2)),
                second = joined(cells.subList(cells.size() / 2, cells.size()));
        Envelope box = first.box.copy();
        box.expandToInclude(second.box);
        return new SamplingCell(box, first.length + second.length, -1, List.of(first, second));
    }

    /** Takes a line that is not yet taken, each as likely as it is long; or gives −1 if there is none. */
    int draw(SplittableRandom random, BitSet taken) {
        if (halves.isEmpty()) {
            if (line < 0 || taken.get(line)) {
                return -1;
            }
            taken.set(line);
            return line;
        }
        int side = random.nextDouble() * length < halves.get(0).length ? 0 : 1,
                found = halves.get(side).draw(random, taken);
        return found >= 0 ? found : halves.get(1 - side).draw(random, taken);
    }

    /** Its largest parts that are within a box. */
    Stream<SamplingCell> within(Envelope other) {
        if (!other.intersects(box)) {
            return Stream.empty();
        }
        return other.contains(box) ? Stream.of(this) : halves.stream().flatMap(half -> half.within(other));
    }

    /** Lists the largest parts of it that fill at most some angle, as seen from a box. */
    void divide(Envelope from, double angle, List<SamplingCell> parts) {
        if (halves.isEmpty() || box.getDiameter() < angle * box.distance(from)) {
            if (!box.isNull()) {
                parts.add(this);
            }
        } else {
            halves.forEach(half -> half.divide(from, angle, parts));
        }
    }
}
