package org.stratawave.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.stratawave.Band;
import org.stratawave.Boundary;
import org.stratawave.Execution;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.value.Point;

/** The insertion loss of a 3 m barrier on grass, in thirds from 100 to 2,500 Hz, at ten receivers out to 50 m, from cold. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class BarrierBenchmark {
    private static final double[][] RECEIVERS = IntStream.rangeClosed(1, 10)
            .mapToObj(k -> new double[] {5 * k, 1.5})
            .toArray(double[][]::new);

    /** Whether the source is over 7 m of hard road. */
    @Param({"false", "true"})
    public boolean road;

    /** As a script does it: a band on each thread, the highest first. */
    @Benchmark
    public List<Band.Losses> spectrum() throws InterruptedException, ExecutionException {
        List<Callable<Band.Losses>> work = new ArrayList<>();
        for (Band band : Band.thirds(100, 2500)) {
            work.add(() -> Execution.threads(1).call(() -> band.insertionLoss(this::problem, 1, RECEIVERS)));
        }
        Collections.reverse(work);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Band.Losses> spectrum = new ArrayList<>();
            for (Future<Band.Losses> band : pool.invokeAll(work)) {
                if (!band.get().warnings().isEmpty()) {
                    throw new IllegalStateException(band.get().warnings().get(0));
                }
                spectrum.add(band.get());
            }
            return spectrum;
        } finally {
            pool.shutdownNow();
        }
    }

    private Problem problem(double frequency) {
        double k = 2 * Math.PI * frequency / 343;
        Boundary grass = Boundary.normalised(Boundary.Porous.MIKI.impedance(frequency, 2e5), k);
        Problem problem = Problem.of(Medium.of(k * k, 0).ground(grass))
                .obstacle(Shape.screen(List.of(new Point(0, 0), new Point(0, 3))), Boundary.hard())
                .source(-5, 0.5);
        return road ? problem.groundStretch(-8.5, -1.5, Boundary.hard()) : problem;
    }
}
