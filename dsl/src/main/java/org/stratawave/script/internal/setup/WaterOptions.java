package org.stratawave.script.internal.setup;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.constitutive.SeaAbsorption;
import org.stratawave.material.Seawater;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;

/** Reads water that is given by its temperature, its salinity, and its depth or pressure. */
public final class WaterOptions {
    private WaterOptions() {}

    /** The word soundSpeed: a number, or a list if any option is one. */
    public static Object soundSpeed(Options options) {
        double[] speeds = speeds(
                options, depths(options, 1, Stream.of("depth", "pressure").noneMatch(options::has)));
        return Stream.of("temperature", "salinity", "depth", "pressure")
                        .anyMatch(key -> options.has(key) && Values.isList(options.get(key)))
                ? DoubleStream.of(speeds).boxed().toList()
                : (Object) speeds[0];
    }

    /** The word seawater. */
    public static SeaAbsorption absorption(Options options) {
        Seawater water = Seawater.of(options.number("temperature", 10), options.number("salinity", 35))
                .acidity(options.number("pH", 8));
        return new SeaAbsorption(
                water.getTemperature(), water.getSalinity(), water.getAcidity(), options.number("depth", 0));
    }

    /** The rows of a profile whose lengths are in a unit of so many metres. */
    static ProfileOptions.GivenRows<Double> rows(Options options, double metres) {
        double[] depths = depths(options, metres, false), speeds = speeds(options, depths);
        if (depths.length < 2) {
            throw new IllegalArgumentException(
                    "a profile needs two or more depths: for uniform water write speed: soundSpeed(temperature: …, salinity: …)");
        }
        return new ProfileOptions.GivenRows<>(
                options.has("depth")
                        ? DoubleStream.of(listed(options, "depth"))
                                .map(depth -> 0 - depth)
                                .toArray()
                        : DoubleStream.of(depths)
                                .map(depth -> 0 - depth / metres)
                                .toArray(),
                DoubleStream.of(speeds).boxed().toList(),
                Optional.empty(),
                true);
    }

    /** In metres. */
    private static double[] depths(Options options, double metres, boolean atSurface) {
        if (options.has("depth") && options.has("pressure")) {
            throw new IllegalArgumentException("give depth or pressure, not both");
        }
        return atSurface
                ? new double[1]
                : options.has("pressure")
                        ? DoubleStream.of(listed(options, "pressure"))
                                .map(Seawater::depthAt)
                                .toArray()
                        : DoubleStream.of(listed(options, "depth"))
                                .map(depth -> depth * metres)
                                .toArray();
    }

    private static double[] listed(Options options, String key) {
        return Values.oneOrMore(options.get(key), key, key);
    }

    /** A single number holds for every row. */
    private static double[] speeds(Options options, double[] depths) {
        double[] temperatures = listed(options, "temperature"), salinities = listed(options, "salinity");
        int count = Math.max(depths.length, Math.max(temperatures.length, salinities.length));
        if (IntStream.of(depths.length, temperatures.length, salinities.length)
                .anyMatch(size -> size != 1 && size != count)) {
            throw new IllegalArgumentException("the lists must be equally long, but there are " + temperatures.length
                    + " temperatures, " + salinities.length + " salinities and " + depths.length + " depths");
        }
        return IntStream.range(0, count)
                .mapToDouble(k -> Seawater.of(temperatures[k % temperatures.length], salinities[k % salinities.length])
                        .soundSpeed(depths[k % depths.length]))
                .toArray();
    }
}
