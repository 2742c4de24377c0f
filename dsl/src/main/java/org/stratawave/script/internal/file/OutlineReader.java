package org.stratawave.script.internal.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.stratawave.value.Point;

/** Reads closed outlines from columns of numbers, Selig and Lednicer airfoils, and WKT polygons. */
public final class OutlineReader {
    public static final int MOST_POINTS = 100_000;
    public static final int MOST_BYTES = 20_000_000;

    private static final Pattern WKT = Pattern.compile("(?i)\\b(?:MULTI)?POLYGON\\s*+(?:ZM?|M)?\\s*+\\(\\s*+\\(");

    private OutlineReader() {}

    /** The points of each outline in the file, as they stand there. */
    public static List<List<Point>> read(byte[] bytes, String name) {
        String text = TextFile.decode(bytes, name);
        List<List<Point>> outlines = WKT.matcher(text).find()
                ? polygons(text, name)
                : List.of(unfolded(new PointColumns(text, name).read(), name));
        if (outlines.stream().mapToInt(List::size).sum() > MOST_POINTS) {
            throw tooMany(name);
        }
        return outlines;
    }

    static IllegalArgumentException tooMany(String name) {
        return new IllegalArgumentException(name + " has more than " + MOST_POINTS + " points: thin it out");
    }

    /** Lednicer's form has the two counts, then each surface from the nose to the tail. */
    private static List<Point> unfolded(PointColumns.Result columns, String name) {
        List<Point> points = columns.points(), rest = points.subList(1, points.size());
        double upper = points.get(0).x(), lower = points.get(0).y();
        if (upper < 3 || lower < 3 || upper != Math.rint(upper) || lower != Math.rint(lower)) {
            return points;
        }
        boolean counted = upper + lower == rest.size();
        if (counted
                && rest.get(0).minus(rest.get((int) upper)).length()
                        < 0.05 * rest.get(0).minus(rest.get((int) upper - 1)).length()) {
            List<Point> outline = new ArrayList<>(rest.subList(0, (int) upper));
            Collections.reverse(outline);
            outline.addAll(rest.subList((int) upper, rest.size()));
            return outline;
        } else if (rest.size() > 8 && rest.stream().allMatch(z -> z.length() < 1.5)) {
            throw new IllegalArgumentException(name + ", line " + columns.firstLine()
                    + ": this reads like a Lednicer airfoil's counts, " + (int) upper + " and " + (int) lower + ", but "
                    + (counted ? "the surfaces do not both start at the nose" : rest.size() + " points follow"));
        }
        return points;
    }

    /** A polygon that is repeated counts once. */
    private static List<List<Point>> polygons(String text, String name) {
        Set<List<Point>> rings = new LinkedHashSet<>();
        if (text.chars().filter(c -> c == ',').count() > 4L * MOST_POINTS) {
            throw tooMany(name);
        }
        Matcher start = WKT.matcher(text);
        for (int end = 0, line = 1, counted = 0; start.find(end); counted = start.start()) {
            line += (int) text.substring(counted, start.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            end = text.indexOf('(', start.start()) + 1;
            for (int depth = 1; depth > 0 && end < text.length(); end++) {
                depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
            }
            Geometry geometry = parse(text.substring(start.start(), end), name + ", line " + line);
            for (int k = 0; k < geometry.getNumGeometries(); k++) {
                Polygon polygon = (Polygon) geometry.getGeometryN(k);
                if (polygon.getNumInteriorRing() > 0) {
                    throw new IllegalArgumentException(
                            name + ", line " + line + ": a polygon with a hole is not supported");
                }
                rings.add(Arrays.stream(polygon.getCoordinates())
                        .map(z -> new Point(z.x, z.y))
                        .toList());
            }
        }
        return List.copyOf(rings);
    }

    private static Geometry parse(String wkt, String place) {
        WKTReader reader = new WKTReader();
        reader.setFixStructure(true);
        try {
            return reader.read(wkt.replace('\u00a0', ' ').replace('−', '-'));
        } catch (ParseException | IllegalArgumentException fault) {
            throw new IllegalArgumentException(
                    place + ": the polygon that starts here is not valid WKT: " + fault.getMessage(), fault);
        }
    }
}
