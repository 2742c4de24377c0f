package org.stratawave.benchmarks;

import java.util.List;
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
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Profile;
import org.stratawave.Shape;
import org.stratawave.Solution;
import org.stratawave.Solver;
import org.stratawave.value.Complex;

/** Spheres that are some wavelengths across, to 1e-6. The wavelength is 1. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 2, time = 2)
public class SpaceBenchmark {
    private static final double ENERGY = 4 * Math.PI * Math.PI;

    @Param({"10"})
    public double across;

    @Param({"false", "true"})
    public boolean hard;

    private final Solver kept = new Solver();
    private double angle;

    private Problem sphere(Medium medium, double height) {
        return Problem.of(medium)
                .obstacle(Shape.sphere(across / 2).translate(0, height), hard ? Boundary.hard() : Boundary.soft())
                .tolerance(1e-6);
    }

    /** Three diameters of water, with a kink in its profile, between a surface and sand. */
    private Medium sea() {
        double depth = 3 * across;
        Complex sand = new Complex(0.78 * ENERGY, 0.014 * ENERGY);
        return Medium.of(Profile.table(
                        new double[] {-depth, -depth, -depth / 2, 0},
                        List.of(sand, Complex.of(0.987 * ENERGY), Complex.of(1.013 * ENERGY), Complex.of(ENERGY)),
                        new double[] {1.8, 1, 1, 1}))
                .surface(Boundary.soft(), 0);
    }

    private Solution lit(Problem problem) {
        return problem.pointSource(-2 * across, -across, 1).solve();
    }

    @Benchmark
    public Solution uniform() {
        return lit(sphere(Medium.of(ENERGY, 0), 0));
    }

    @Benchmark
    public Solution linear() {
        return lit(sphere(Medium.of(ENERGY, 1), 0));
    }

    @Benchmark
    public Solution inWater() {
        return lit(sphere(sea(), -2.1 * across));
    }

    @Benchmark
    public Solution partlyBuried() {
        return lit(sphere(sea(), -2.8 * across));
    }

    /** In the linear medium, with the matrices in hand. */
    @Benchmark
    public Solution furtherSource() {
        angle += 0.1;
        return kept.solve(sphere(Medium.of(ENERGY, 1), 0)
                .pointSource(2 * across * Math.cos(angle), across * Math.sin(3 * angle), 2 * across * Math.sin(angle)));
    }
}
