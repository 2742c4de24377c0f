package org.stratawave.benchmarks;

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
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.GridAxis;
import org.stratawave.Problem;
import org.stratawave.PulseAnalysis;
import org.stratawave.Shape;
import org.stratawave.Signal;
import org.stratawave.Solution;
import org.stratawave.Traces;
import org.stratawave.material.AcousticMedium;
import org.stratawave.material.Attenuation;
import org.stratawave.material.Material;
import org.stratawave.value.Complex;

/** A shelf sea 100 m deep, over a half-space or a layer on one, which are fluids or the same with shear. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class SeabedBenchmark {
    @Param({"false", "true"})
    public boolean layered;

    @Param({"false", "true"})
    public boolean solid;

    private Material material(double speed, double density, double loss, double shearSpeed, double shearLoss) {
        Material fluid = Material.fluid(speed).density(density).attenuation(Attenuation.perWavelength(loss));
        return solid ? fluid.shear(shearSpeed, Attenuation.perWavelength(shearLoss)) : fluid;
    }

    private Problem at(Complex frequency) {
        AcousticMedium water = AcousticMedium.table(new double[] {0, -30, -100}, new double[] {1520, 1500, 1490});
        Material rock = material(3000, 2.4, 0.1, 1700, 0.2);
        AcousticMedium sea = layered
                ? water.seabed(-100, material(1650, 1.9, 0.8, 300, 2.5)).seabed(-115, rock)
                : water.seabed(-100, rock);
        return Problem.of(sea.at(frequency).surface(Boundary.soft())).tolerance(1e-4);
    }

    /** 200,000 points at 200 Hz. */
    @Benchmark
    public FieldGrid map() {
        return at(Complex.of(200))
                .pointSource(0, -30, 0)
                .getIncident()
                .on(Grid.of(
                        GridAxis.between(5, 10_000).step(5),
                        GridAxis.between(-100, 0).step(1)));
    }

    @Benchmark
    public Solution pipe() {
        return at(Complex.of(200))
                .obstacle(Shape.circle(8).translate(100, -85), Boundary.hard())
                .source(0, -30)
                .solve();
    }

    /** About 500 frequencies, at 5 km and 20 depths. */
    @Benchmark
    public Traces pulse() {
        return PulseAnalysis.of(Signal.ricker(21), frequency -> at(frequency).pointSource(0, -30, 0))
                .at(IntStream.rangeClosed(1, 20)
                        .mapToObj(k -> new double[] {5000, -5.0 * k})
                        .toArray(double[][]::new))
                .during(0, 4)
                .solve();
    }
}
