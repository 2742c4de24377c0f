package org.stratawave.script.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.script.internal.columns.MeasuredRows.Measured;
import org.stratawave.script.internal.file.SourceFile;

/**
 * Puts the rows of a profile in order. Those of a table are in order already, and two at one level are a jump. Those of an
 * instrument's cast are not: see "Casts" in docs/reference/files.md.
 */
final class Cast {
    /** A swell moves an instrument back by at most so many metres. It may soak this far down before the cast starts. */
    private static final double HEAVE = 3;

    private static final double SOAK = 30;

    private Cast() {}

    /** The first column is in units of so many metres. */
    static List<Measured> ordered(List<Measured> rows, double metres, SourceFile source) {
        double origin = rows.get(0).get(0);
        int farthest = argMax(rows.size(), k -> Math.abs(rows.get(k).get(0) - origin));
        double sign = rows.get(farthest).get(0) < origin ? -1 : 1;
        // The level, with the sign that makes it grow on the way out.
        double[] travel = rows.stream().mapToDouble(row -> sign * row.get(0)).toArray();
        if (IntStream.range(1, travel.length)
                .allMatch(k -> travel[k] >= travel[k - 1] && (k < 2 || travel[k] > travel[k - 2]))) {
            return rows;
        }
        double span = travel[farthest] - travel[0], heave = Math.min(HEAVE / metres, span / 10);
        int nearest = argMax(farthest + 1, k -> -travel[k]);
        int start = soakEnd(travel, nearest, farthest, heave, Math.min(SOAK / metres, span / 2));
        requireOneWay(rows, travel, start, farthest + 1, 1, heave, source);
        requireOneWay(rows, travel, farthest, travel.length, -1, heave, source);
        List<Measured> kept = new ArrayList<>();
        int back = 0, end = farthest;
        while (end + 1 < travel.length && travel[end + 1] == travel[farthest]) {
            end++;
        }
        List<Measured> level = new ArrayList<>();
        for (int k = start; k <= end; k++) {
            double reached = level.isEmpty() ? travel[k] : sign * level.get(0).get(0);
            if (travel[k] > reached) {
                kept.add(mean(level));
                level.clear();
            }
            if (travel[k] >= reached) {
                level.add(rows.get(k));
            } else {
                back++;
            }
        }
        kept.add(mean(level));
        List<String> done = new ArrayList<>();
        note(done, start, "before line " + rows.get(start).line() + ", where it starts down, left out");
        note(done, back, "that heave took back left out");
        note(done, end + 1 - start - back - kept.size(), "at a repeated depth averaged");
        note(
                done,
                travel.length - 1 - end,
                "after line " + rows.get(end).line() + ", where it comes back up, left out");
        source.warn(0, "the rows were taken for a cast, with " + String.join("; ", done));
        if (kept.size() < 2) {
            throw source.error(rows.get(0).line(), "all the rows are at one level");
        }
        return kept;
    }

    private static int argMax(int count, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .reduce((one, other) -> size.applyAsDouble(other) > size.applyAsDouble(one) ? other : one)
                .orElseThrow();
    }

    /** The row from which it goes on out: after the last return to near the start, if it had not gone far by then. */
    private static int soakEnd(double[] travel, int nearest, int farthest, double heave, double soak) {
        int start = nearest;
        double reached = travel[nearest];
        for (int k = 0; k < farthest && reached - travel[nearest] <= soak; k++) {
            reached = Math.max(reached, travel[k]);
            boolean turns =
                    travel[k] < reached - heave && travel[k] <= travel[nearest] + heave && travel[k + 1] > travel[k];
            start = turns && k > start ? k : start;
            reached = turns ? travel[k] : reached;
        }
        return start > 0 && DoubleStream.of(travel).limit(start).max().orElseThrow() - travel[nearest] > soak
                ? 0
                : start;
    }

    private static void requireOneWay(
            List<Measured> rows, double[] travel, int from, int to, int direction, double heave, SourceFile source) {
        double reached = direction * travel[from];
        for (int k = from; k < to; k++) {
            if (direction * travel[k] < reached - heave) {
                throw source.error(
                        rows.get(k).line(),
                        "the rows are out of order here, by more than the heave of a cast: sort them, or keep one run");
            }
            reached = Math.max(reached, direction * travel[k]);
        }
    }

    private static Measured mean(List<Measured> level) {
        Measured first = level.get(0);
        return new Measured(
                first.line(),
                new double[] {
                    first.get(0),
                    level.stream().mapToDouble(row -> row.get(1)).average().orElseThrow()
                },
                false);
    }

    private static void note(List<String> done, int count, String what) {
        if (count > 0) {
            done.add(count + (count == 1 ? " row " : " rows ") + what);
        }
    }
}
