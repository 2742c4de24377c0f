package org.stratawave.benchmarks;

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
import org.stratawave.Solution;

/** The solve of a {@link Scene}, with nothing kept from the last. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 2)
public class SceneBenchmark {
    /** Its name and its size. */
    @Param({"ROAD:125", "ROAD:2000", "SURVEY:30", "SURVEY:300", "TEETH:20", "BODIES:10", "BODIES:100", "CHANNEL:100"})
    public String scene = "ROAD:125";

    @Benchmark
    public Solution solve() {
        int colon = scene.indexOf(':');
        Solution solution = Scene.valueOf(scene.substring(0, colon))
                .problem(Integer.parseInt(scene.substring(colon + 1)))
                .solve();
        if (!solution.getWarnings().isEmpty()) {
            throw new IllegalStateException(solution.getWarnings().get(0));
        }
        return solution;
    }
}
