package org.stratawave.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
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
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.Solution;
import org.stratawave.Solver;

/** The paper's flower at 1e-9, so many wavelengths across: its solve, another wave, and a picture of a million points. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
public class ScaleBenchmark {
    private static final double WIDTH = 36;

    @Param({"100", "200", "500", "1000"})
    public int wavelengths = 100;

    @Param("1")
    public double gradient = 1;

    /** What is reported beside the time. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Figures {
        public long nodes;
        public long iterations;

        /** What the solver holds. */
        public long megabytes;
    }

    /** A solver that has its matrix. */
    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init") // JMH calls solve first.
    public static class Solved {
        final Solver solver = new Solver();
        Solution solution;
        long megabytes;

        @Setup
        public void solve(ScaleBenchmark benchmark) {
            solution = solver.solve(benchmark.flower(-10));
            ManagementFactory.getMemoryMXBean().gc();
            megabytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1_000_000;
        }
    }

    private Problem flower(double sourceHeight) {
        return Problem.of(Medium.of(Math.pow(2 * Math.PI * wavelengths / WIDTH, 2), gradient))
                .obstacle(Shape.polar(t -> 15 + 3 * Math.cos(10 * t)))
                .source(-20, sourceHeight)
                .tolerance(1e-9);
    }

    @Benchmark
    public Solution solve() {
        return flower(-10).solve();
    }

    @Benchmark
    public Solution anotherWave(Solved solved, Figures figures) {
        Solution solution = solved.solver.solve(flower(5));
        figures.nodes = solution.getNodes();
        figures.iterations = solution.getIterations();
        figures.megabytes = solved.megabytes;
        return solution;
    }

    @Benchmark
    public FieldGrid picture(Solved solved) {
        return solved.solution.getTotal().on(Grid.of(-25, 25, -25, 25, 0.05));
    }
}
