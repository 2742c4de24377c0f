package org.stratawave.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The cost of a wall or a profile against free space. A shared machine's speed drifts by more than these ratios differ,
 * so the four cases are solved in turn, and the drift falls on all alike.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 10, time = 3)
@Measurement(iterations = 5, time = 3)
public class AlternatingBenchmark {
    /** The seconds spent on each case, which JMH adds up over the measured iterations. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Seconds {
        public double star;
        public double ground;
        public double layer;
        public double curved;

        @Setup(Level.Iteration)
        public void reset() {
            star = 0;
            ground = 0;
            layer = 0;
            curved = 0;
        }
    }

    @Benchmark
    public void solve(Seconds seconds, Blackhole results) {
        seconds.star += timeOf(Case.STAR, results);
        seconds.ground += timeOf(Case.GROUND, results);
        seconds.layer += timeOf(Case.LAYER, results);
        seconds.curved += timeOf(Case.CURVED, results);
    }

    private static double timeOf(Case chosen, Blackhole results) {
        long start = System.nanoTime();
        results.consume(chosen.problem.solve());
        return (System.nanoTime() - start) * 1e-9;
    }
}
