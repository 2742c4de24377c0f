package org.stratawave.internal.ocean;

import java.util.Map;
import java.util.TreeMap;

/** The toolbox's .sbp file: a count, and then rows of an angle in degrees below the level and a level in decibels. */
public final class BeamPatternFile {
    private BeamPatternFile() {}

    /** By degrees above the level, ascending. */
    public static Map<Double, Double> levels(String text, String name) {
        ListDirectedInput records = new ListDirectedInput(text, name);
        Map<Double, Double> levels = new TreeMap<>();
        for (int left = (int) records.numbers("the number of rows", 0)[0]; left > 0; left--) {
            double[] row = records.numbers("a row's angle and level", Double.NaN, Double.NaN);
            if (!Double.isFinite(row[0] + row[1])) {
                throw records.error("a row needs an angle in degrees and a level in decibels");
            }
            levels.put(0 - row[0], row[1]);
        }
        return levels;
    }
}
