package org.stratawave.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.value.Point;

/** The first seven modes of a rectangle, 4 by 3. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class ModeBenchmark {

    @Benchmark
    public List<org.stratawave.Mode> rectangle() {
        Shape room = Shape.polygon(List.of(new Point(0, 0), new Point(4, 0), new Point(4, 3), new Point(0, 3)));
        return Problem.of(Medium.of(1)).cavity(room).modes(0, 9.2);
    }
}
