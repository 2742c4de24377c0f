package org.stratawave.benchmarks;

import java.util.List;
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
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.free.SaddleRule;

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

    private final Pairs many = new Pairs(Pairs.MOST);
    private final Pairs few = new Pairs(FEW);
    private final GreenValues values = new GreenValues(Pairs.MOST, 0);

    @Setup
    public void placePairs() {
        Random random = new Random(1);
        for (Pairs pairs : List.of(many, few)) {
            while (pairs.size < pairs.dx.length) {
                double r = Math.pow(10, 6 * random.nextDouble() - 4), angle = 2 * Math.PI * random.nextDouble();
                pairs.add(r * Math.cos(angle), r * Math.sin(angle), 0, 0);
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(Pairs.MOST)
    public void tables() {
        new LinearMedium(energy, 1).green().evaluate(many, Derivatives.FIRST, values);
    }

    @Benchmark
    @OperationsPerInvocation(FEW)
    public void paperRule() {
        new LinearMedium(energy, 1).saddleGreen(SaddleRule.STANDARD_SPACING).evaluate(few, Derivatives.FIRST, values);
    }
}
