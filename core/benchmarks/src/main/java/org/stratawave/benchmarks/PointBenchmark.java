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
import org.stratawave.Boundary;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A point source beside a barrier on grass at 500 Hz and 1e-4, and the plane solves that it is measured in. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 3)
@Measurement(iterations = 2, time = 2)
public class PointBenchmark {
    private static final double WAVENUMBER = 2 * Math.PI * 500 / 343;

    /** Downwind. An absorption of 0.006 is that of air, 3 dB a kilometre. */
    private static Problem barrier(double absorption) {
        return Problem.of(Medium.of(new Complex(WAVENUMBER * WAVENUMBER, absorption), -0.05)
                        .ground(Boundary.normalised(Boundary.Porous.MIKI.impedance(500, 2e5), WAVENUMBER)))
                .obstacle(Shape.screen(new Point(0, 0), new Point(0, 3)), Boundary.hard())
                .tolerance(1e-4);
    }

    private static List<Complex> heard(Problem problem) {
        return problem.solve().getTotal().at(new double[] {5, 10, 20, 50}, new double[] {1.5, 1.5, 1.5, 1.5});
    }

    @Benchmark
    public List<Complex> point() {
        return heard(barrier(0).pointSource(-5, 0.5, 0));
    }

    @Benchmark
    public List<Complex> line() {
        return heard(barrier(0).source(-5, 0.5));
    }

    @Benchmark
    public List<Complex> lineWithAbsorption() {
        return heard(barrier(0.006).source(-5, 0.5));
    }
}
