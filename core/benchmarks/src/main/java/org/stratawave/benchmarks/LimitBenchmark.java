package org.stratawave.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stratawave.Execution;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.Preconditioner;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.Horner;

/** The dense phases of a solve with 2,000 unknowns, beside what the machine can do at best. All on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
public class LimitBenchmark {
    private static final int SIZE = 2000;
    private static final int BAND = 250;

    /** So many doubles stay in the first-level cache. */
    private static final int SHORT = 512;

    private final DenseMatrix matrix = new DenseMatrix(
            IntStream.rangeClosed(0, SIZE / BAND).map(k -> k * BAND).toArray(), SIZE);
    private final double[] vector = Vectors.random(SIZE, 0);
    private final double[] first = new double[SIZE * SIZE], second = new double[SIZE * SIZE];
    private final double[] coefficients = Vectors.random(8, 1),
            x = Vectors.random(SHORT / 2, 2),
            sum = new double[SHORT];

    public LimitBenchmark() {
        for (int column = 0; column < SIZE; column++) {
            for (int row = 0; row < SIZE; row += BAND) {
                matrix.setColumn(row, column, Vectors.times(0.01, Vectors.random(BAND, (long) column * SIZE + row)));
            }
            matrix.add(column, column, 1, 0);
        }
    }

    /** The JDK's own vector loop reads as many bytes as the matrix has. */
    @Benchmark
    public int readMemory() {
        return Arrays.mismatch(first, second);
    }

    @Benchmark
    public double[] product() {
        return Execution.threads(1).call(() -> matrix.apply(vector));
    }

    /** One multiplication and addition in double precision, in a long polynomial at many points. */
    @Benchmark
    @OperationsPerInvocation(17 * SHORT)
    public void multiplyAdd() {
        Horner.step(coefficients, 0, coefficients.length, x, x, sum, SHORT);
    }

    /** It takes 4N³/3 of those, in single precision. */
    @Benchmark
    public Preconditioner factorise() {
        return Execution.threads(1).call(matrix::preconditioner);
    }
}
