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
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stratawave.Boundary;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.material.AcousticMedium;
import org.stratawave.material.Attenuation;
import org.stratawave.material.Material;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The wedge of Jensen and Ferla at 25 Hz and 1e-3: a solve, and the field at 100 ranges and a depth of 30 m. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 2, time = 3)
public class SlopeBenchmark {
    /** The metres in which the seabed shoals from 200 m to the surface. */
    @Param("4000")
    public double range;

    private Problem wedge() {
        AcousticMedium sea = AcousticMedium.uniform(1500)
                .seabed(-200, Material.fluid(1700).density(1.5).attenuation(Attenuation.perWavelength(0.5)));
        return Problem.of(sea.at(Complex.of(25)).surface(Boundary.soft()))
                .bathymetry(Shape.screen(new Point(0, -200), new Point(range, 0)))
                .tolerance(1e-3);
    }

    private List<Complex> heard(Problem problem) {
        return problem.solve()
                .getTotal()
                .at(
                        IntStream.rangeClosed(1, 100)
                                .mapToDouble(k -> range * k / 100)
                                .toArray(),
                        IntStream.rangeClosed(1, 100).mapToDouble(k -> -30).toArray());
    }

    @Benchmark
    public List<Complex> line() {
        return heard(wedge().source(0, -100));
    }

    @Benchmark
    public List<Complex> point() {
        return heard(wedge().pointSource(0, -100, 0));
    }
}
