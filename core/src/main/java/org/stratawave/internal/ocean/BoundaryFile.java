package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stratawave.value.Point;

/** The toolbox's .bty and .ati files: a type, a count, and so many rows of a range in kilometres and a depth in metres. */
public final class BoundaryFile {
    private static final Pattern TYPE = Pattern.compile("\\s*['\"][LCR][LS]?\\s*['\"].*", Pattern.DOTALL);

    /** A row of the long format has a material too. One with more numbers is a row of a grid. */
    private static final int LONGEST_ROW = 7;

    private final ListDirectedInput records;
    private final String name;
    private final List<Point> corners = new ArrayList<>();
    private final boolean curvilinear;

    /** It throws at the line that is wrong. */
    public BoundaryFile(String text, String name) {
        this.name = name;
        records = new ListDirectedInput(text, name);
        String type = ListDirectedInput.unquoted(records.items(1, "the type").get(0)) + "  ";
        String inSpace = "this is a grid for a three-dimensional run, which is not supported: give one section";
        records.require(type.charAt(0) != 'R', inSpace);
        records.require("LC".indexOf(type.charAt(0)) >= 0, "the file must start with its type, 'L' or 'C'");
        records.require(
                type.charAt(1) != 'L',
                "the long format gives a material that changes with range, which is not supported");
        curvilinear = type.charAt(0) == 'C';
        int count = records.count("points", Integer.MAX_VALUE);
        records.require(records.rest().stream().limit(1).allMatch(line -> numbersIn(line) <= LONGEST_ROW), inSpace);
        while (corners.size() < count) {
            add(records.numbers("point " + (corners.size() + 1) + " of " + count, Double.NaN, Double.NaN));
        }
    }

    /** By its name, or by how it starts. */
    public static boolean isOne(String text, String name) {
        return name.matches("(?i).*\\.(bty|ati)") || TYPE.matcher(text).matches();
    }

    private static long numbersIn(String line) {
        return Stream.of(line.strip().split("[\\s,]+", -1))
                .takeWhile(item -> item.matches("[-+.\\d].*"))
                .count();
    }

    private void add(double[] row) {
        records.require(Double.isFinite(row[0] + row[1]), "a point needs a range and a depth");
        Point corner = new Point(ListDirectedInput.scaled(row[0], 3), 0 - row[1]);
        records.require(
                corners.isEmpty()
                        || corner.x() >= corners.get(corners.size() - 1).x(),
                "the ranges are out of order: " + (float) row[0] + " km follows a greater one");
        corners.add(corner);
    }

    /** In metres, with y = −depth. */
    public List<Point> corners() {
        return List.copyOf(corners);
    }

    /** What was taken, in one line. */
    public String report() {
        DoubleSummaryStatistics depths =
                corners.stream().mapToDouble(z -> 0 - z.y()).summaryStatistics();
        return name + ": " + corners.size() + " points, range from "
                + (float) (corners.get(0).x() / 1000) + " to "
                + (float) (corners.get(corners.size() - 1).x() / 1000) + " km, depth from " + (float) depths.getMin()
                + " to "
                + (float) depths.getMax() + " m"
                + (curvilinear ? "; straight between them, though the type is 'C'" : "");
    }
}
