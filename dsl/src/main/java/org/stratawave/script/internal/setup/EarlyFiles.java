package org.stratawave.script.internal.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.stratawave.value.Point;

/** Files with units of their own that were read before the script gave one, and so may not be in it. */
public final class EarlyFiles {
    /** By name: a file's points, given the metres in a unit of length or else zero. */
    private final Map<String, DoubleFunction<List<Point>>> read = new LinkedHashMap<>();

    /** Gives a file's points in the present unit. */
    public List<Point> points(Setup setup, String name, DoubleFunction<List<Point>> inUnit) {
        double metres = setup.medium().units().metres();
        if (metres == 0) {
            read.put(name, inUnit);
        }
        return inUnit.apply(metres);
    }

    /** Once there is a unit, one for each file that it would have changed. */
    public List<String> warnings(Setup setup) {
        double metres = setup.medium().units().metres();
        if (metres == 0) {
            return List.of();
        }
        List<String> warnings = read.entrySet().stream()
                .filter(file ->
                        !file.getValue().apply(metres).equals(file.getValue().apply(0)))
                .map(file -> file.getKey() + " was read before the unit of length was given, so it is not in "
                        + setup.medium().units().length() + ": describe the medium first")
                .toList();
        read.clear();
        return warnings;
    }
}
