package org.stratawave.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stratawave.internal.medium.Kernel;
import org.stratawave.internal.medium.KernelBatch;
import org.stratawave.internal.medium.Profile;
import org.stratawave.internal.medium.SaddleKernel;
import org.stratawave.internal.medium.SaddleRule;

/** One value of Φ and its gradient on one thread, for r from 1e-4 to 100: the tables against the paper's rule. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
public class PhiBenchmark {
    private static final int FEW = 1000;

    @Param({"-10", "65", "1e6"})
    public double energy;

    @Setup
    public void placePairs() {
        Random random = new Random(1);
        KernelBatch batch = KernelBatch.own();
        for (int i = 0; i < KernelBatch.CAPACITY; i++) {
            batch.distance[i] = Math.pow(10, 6 * random.nextDouble() - 4);
            batch.meanHeight[i] = batch.distance[i] * Math.sin(2 * Math.PI * random.nextDouble()) / 2;
        }
    }

    @Benchmark
    @OperationsPerInvocation(KernelBatch.CAPACITY)
    public void tables() {
        new Profile(energy, 1).kernel().evaluate(KernelBatch.own(), KernelBatch.CAPACITY, Kernel.SLOPE);
    }

    @Benchmark
    @OperationsPerInvocation(FEW)
    public void paperRule() {
        new SaddleKernel(new Profile(energy, 1), SaddleRule.STANDARD_SPACING)
                .evaluate(KernelBatch.own(), FEW, Kernel.SLOPE);
    }
}
