package org.stratawave.script.internal.columns;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.script.internal.columns.NumberColumns.Pair;
import org.stratawave.script.internal.file.SourceFile;

/** Tells a first row that counts the points, as in "24 2", from a point with such coordinates. */
public final class CountLine {
    /** A step so many times as long as any other is no part of the run. */
    private static final double LEAP = 2.5;

    private CountLine() {}

    /** The rows without such a line. Whole numbers at either end, far from all else, are an error. */
    public static List<Pair> without(List<Pair> rows, boolean closed, SourceFile source) {
        if (rows.size() < 3) {
            return rows;
        }
        List<Pair> points = isCount(rows, closed, source) ? rows.subList(1, rows.size()) : rows;
        Pair head = points.get(0);
        if (head.whole()
                && head.first() == 0
                && head.second() == 1
                && points.stream().filter(Pair::whole).count() == 1) {
            source.warn(
                    head.line(), "0 and 1 were read as a point: remove them if they number the columns, as in pandas");
        }
        requireNear(points.get(0), points.subList(1, points.size()), source);
        requireNear(points.get(points.size() - 1), points.subList(0, points.size() - 1), source);
        return points;
    }

    static boolean isCount(List<Pair> rows, boolean closed, SourceFile source) {
        Pair head = rows.get(0), next = rows.get(1), last = rows.get(rows.size() - 1);
        List<Pair> rest = rows.subList(1, rows.size());
        boolean closesOnNext = distance(next, last) == 0;
        double count = Math.max(head.first(), head.second()), other = Math.min(head.first(), head.second());
        if (!head.whole()
                || distance(head, last) == 0
                || count < 3
                || !(count == rest.size() || (closesOnNext && count == rest.size() - 1))) {
            return false;
        }
        double longest = IntStream.range(1, rest.size())
                .mapToDouble(k -> distance(rest.get(k - 1), rest.get(k)))
                .max()
                .orElse(0);
        boolean leaps = Math.min(distance(head, next), distance(head, closed ? last : next)) > LEAP * longest;
        long decimals = rest.stream().filter(row -> !row.whole()).count();
        if (closesOnNext || (leaps && 2 * decimals > rest.size()) || (other == 2 && decimals == rest.size())) {
            return true;
        } else if (leaps || (head.first() == count && other == 2)) {
            throw source.error(
                    head.line(),
                    "this could be a point, or the count of the " + rest.size() + " points that follow: start it with #"
                            + " if it is a count, or write it with a decimal point");
        }
        return false;
    }

    private static void requireNear(Pair end, List<Pair> others, SourceFile source) {
        Envelope reach = new Envelope();
        others.forEach(row -> reach.expandToInclude(row.first(), row.second()));
        reach.expandBy(reach.getDiameter());
        boolean decimals = 2 * others.stream().filter(Pair::whole).count() < others.size();
        if (end.whole() && decimals && others.size() >= 8 && !reach.contains(end.first(), end.second())) {
            throw source.error(
                    end.line(),
                    "these whole numbers are far from the other " + others.size() + " points: start the line with # if"
                            + " it is a count or a note, or write it with a decimal point");
        }
    }

    private static double distance(Pair a, Pair b) {
        return a.point().minus(b.point()).length();
    }
}
