package org.stratawave.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Medium;
import org.stratawave.Problem;
import org.stratawave.Profile;
import org.stratawave.Shape;
import org.stratawave.Wave;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Bodies on glass, in the polarisation H. Lengths are in micrometres. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class LightBenchmark {
    private static final Point FOCUS = new Point(0, 0);

    private static Problem onGlass(double wavelength, double radius, Complex index) {
        double vacuum = 2 * Math.PI / wavelength;
        Profile layers = Profile.table(
                new double[] {0, 0}, List.of(Complex.of(2.25 * vacuum * vacuum), Complex.of(vacuum * vacuum)));
        return Problem.of(Medium.of(layers).polarisedH(wavelength))
                .obstacle(Shape.circle(radius).translate(0, radius + 0.02), Boundary.penetrable(index.times(vacuum)))
                .tolerance(1e-6);
    }

    /** Of a wire, at 200 wavelengths. Its index is about that of gold. */
    @Benchmark
    public double spectrum() {
        return IntStream.range(0, 200)
                .mapToDouble(k -> {
                    double share = k / 199.0;
                    return onGlass(
                                    0.5 + 0.3 * share,
                                    0.05,
                                    new Complex(0.15 + 0.8 * Math.exp(-8 * share), 1.85 + 3.1 * share))
                            .incident(Wave.planeAtAngle(-1))
                            .solve()
                            .crossSections()
                            .extinction();
                })
                .sum();
    }

    private static FieldGrid picture(Wave wave) {
        return onGlass(0.6, 1, Complex.of(1.5))
                .incident(wave)
                .solve()
                .getTotal()
                .on(Grid.of(-6, 6, -4, 6, 0.04));
    }

    /** A rod, solved and drawn at 75,000 points. */
    @Benchmark
    public FieldGrid beam() {
        return picture(Wave.beam(FOCUS, -1, 1.5));
    }

    @Benchmark
    public FieldGrid source() {
        return picture(Wave.source(-2.01, 4.01));
    }
}
