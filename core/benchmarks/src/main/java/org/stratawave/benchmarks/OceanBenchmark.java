package org.stratawave.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stratawave.Absorption;
import org.stratawave.Boundary;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Profile;
import org.stratawave.value.Complex;

/** A picture of 804,000 points in Munk's profile at 50 Hz, and the same with ten times the range, depth or rows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class OceanBenchmark {
    @Param({"USUAL", "RANGE", "DEPTH", "ROWS"})
    public String tenfold = "USUAL";

    @Param({"1e-4", "1e-10"})
    public double tolerance = 1e-4;

    private int factor(String name) {
        return tenfold.equals(name) ? 10 : 1;
    }

    @Benchmark
    public FieldGrid picture() {
        double depth = 5000 * factor("DEPTH"), range = 100_000 * factor("RANGE");
        double[] heights = new double[100 * factor("ROWS") + 1];
        Arrays.setAll(heights, k -> -depth * k / (heights.length - 1));
        Profile water = Profile.table(
                heights,
                Arrays.stream(heights)
                        .mapToObj(y -> Complex.of(squared(-y / factor("DEPTH"))))
                        .toList());
        Complex sand = Absorption.wavenumber(100 * Math.PI / 1600, 0.8 * 50 / 1600);
        Field field = Problem.of(Medium.of(water).surface(Boundary.soft()).seabed(-depth, sand.times(sand), 1.8))
                .source(0, -depth / 5)
                .tolerance(tolerance)
                .getIncident();
        return field.on(Grid.of(0, range, -depth, 0, 25 * Math.sqrt(factor("RANGE") * factor("DEPTH"))));
    }

    private static double squared(double depth) {
        double scaled = 2 * (depth - 1300) / 1300;
        return Math.pow(100 * Math.PI / (1500 * (1 + 0.00737 * (scaled - 1 + Math.exp(-scaled)))), 2);
    }
}
