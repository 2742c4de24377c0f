package org.stratawave.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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
import org.stratawave.Execution;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Solution;
import org.stratawave.value.Complex;

/** Whole steps of a user's work. Nothing is reused between calls but the tables of Φ. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 1)
public class SolverBenchmark {
    private static final int TARGETS = 5000;

    @Param({
        "SMALL",
        "LARGE",
        "AUTOMATIC",
        "HARD",
        "PENETRABLE",
        "PENETRABLE_AUTOMATIC",
        "TURNING",
        "NEGATIVE",
        "WEAK",
        "STAR",
        "GROUND",
        "BARRIER",
        "LAYER",
        "CURVED"
    })
    public Case problem = Case.SMALL;

    @Param("2")
    public int threads = 2;

    /** A solved case, and targets strewn over its picture. */
    @State(Scope.Benchmark)
    @SuppressWarnings("NullAway.Init") // JMH calls solve first.
    public static class Solved {
        Field total;
        double[] xs;
        double[] ys;

        @Setup
        public void solve(SolverBenchmark benchmark) {
            Case chosen = benchmark.problem;
            total = chosen.problem.solve().getTotal();
            xs = new Random(1)
                    .doubles(TARGETS, chosen.grid.x(0), chosen.grid.x(chosen.grid.getColumns() - 1))
                    .toArray();
            ys = new Random(2)
                    .doubles(TARGETS, chosen.grid.y(0), chosen.grid.y(chosen.grid.getRows() - 1))
                    .toArray();
        }
    }

    @Benchmark
    public Solution solve() {
        return Execution.threads(threads).call(problem.problem::solve);
    }

    @Benchmark
    public FieldGrid grid(Solved solved) {
        return Execution.threads(threads).call(() -> solved.total.on(problem.grid));
    }

    @Benchmark
    public List<Complex> targets(Solved solved) {
        return Execution.threads(threads).call(() -> solved.total.at(solved.xs, solved.ys));
    }
}
