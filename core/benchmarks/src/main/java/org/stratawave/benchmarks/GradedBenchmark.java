package org.stratawave.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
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

/** Luneburg's lens to 1e-6, and a front in a shelf sea to 1e-3. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 1, time = 2)
public class GradedBenchmark {
    private static final double FREQUENCY = 150;

    /** The lens's diameter, in wavelengths. The front is ten times as long. */
    @Param({"20"})
    public double across;

    private final Solver kept = new Solver();
    private Boundary luneburg = Boundary.soft();
    private double angle;

    /** A formula is sampled when it is given, so it must wait for the parameter. */
    @Setup
    public void grade() {
        double squared = Math.pow(Math.PI * across, 2);
        luneburg = Boundary.varying((x, y) -> Complex.of(squared * (2 - x * x - y * y)));
    }

    private Problem lensAlone() {
        return Problem.of(Medium.of(Math.pow(Math.PI * across, 2), 0))
                .obstacle(Shape.circle(1), luneburg)
                .tolerance(1e-6);
    }

    @Benchmark
    public Solution lens() {
        return lensAlone().source(-3, 0.3).solve();
    }

    @Benchmark
    public Solution furtherSource() {
        angle += 0.1;
        return kept.solve(lensAlone().source(3 * Math.cos(angle), 3 * Math.sin(angle)));
    }

    /** 100 m of it, which is ten wavelengths. */
    private static Medium water(double top, double bottom) {
        List<Complex> squares = DoubleStream.of(bottom, top)
                .mapToObj(speed -> Complex.of(Math.pow(2 * Math.PI * FREQUENCY / speed, 2)))
                .toList();
        return Medium.of(Profile.table(new double[] {-100, 0}, squares));
    }

    @Benchmark
    public Solution front() {
        Complex sand = new Complex(1, 0.00916).times(2 * Math.PI * FREQUENCY / 1700);
        return Problem.of(water(1500, 1490).seabed(-100, sand.times(sand), 1.8).surface(Boundary.soft(), 0))
                .profileAt(200, water(1500, 1490))
                .profileAt(200 + 100 * across, water(1540, 1500))
                .source(0, -40)
                .tolerance(1e-3)
                .solve();
    }
}
