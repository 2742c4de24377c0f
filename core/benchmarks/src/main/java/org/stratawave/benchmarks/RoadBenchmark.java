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
import org.stratawave.Band;
import org.stratawave.BandAnalysis;
import org.stratawave.BandLevels;
import org.stratawave.Boundary;
import org.stratawave.Grid;
import org.stratawave.Problem;
import org.stratawave.Shape;
import org.stratawave.Spectrum;
import org.stratawave.Wave;
import org.stratawave.material.AcousticMedium;
import org.stratawave.material.Material;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Eight frequencies of one band, for a road in a cutting with a barrier and a house: at three receivers, and on a map of 50,000 points. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 5)
@Measurement(iterations = 3, time = 5)
public class RoadBenchmark {
    /** In hertz. */
    @Param("630")
    public double band;

    @Param({"1", "4"})
    public int lanes;

    private static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(k -> new Point(xy[2 * k], xy[2 * k + 1]))
                .toList();
    }

    private Problem road(double frequency) {
        AcousticMedium air = AcousticMedium.uniform(343);
        Complex f = Complex.of(frequency);
        Problem road = Problem.of(air.at(f)
                        .ground(Material.porous(2e5, Boundary.Porous.MIKI).at(f, air, 0)))
                .terrain(Shape.screen(points(-22, 0, -16, -3, -3, -3, 3, 0)))
                .groundStretch(-15, -4, Boundary.hard())
                .obstacle(
                        Shape.screen(points(5, 0, 5, 3)),
                        Material.porous(2e4, Boundary.Porous.MIKI).at(f, air, 0))
                .obstacle(Shape.polygon(points(30, 0, 38, 0, 38, 6, 34, 9, 30, 6)), Boundary.hard());
        for (int k = 0; k < lanes; k++) {
            road = road.incident(Wave.lane(-5.5 - 2.75 * k, -2.95, Spectrum.traffic(80)));
        }
        return road;
    }

    private BandAnalysis analysis() {
        return BandAnalysis.of(Band.thirds(band, band), this::road).frequencies(8);
    }

    @Benchmark
    public List<BandLevels> receivers() {
        return analysis()
                .at(new double[] {29, 1.5}, new double[] {29, 4}, new double[] {100, 4})
                .solve();
    }

    @Benchmark
    public List<BandLevels> map() {
        return analysis().on(Grid.of(-25, 74.8, -4, 15.8, 0.2)).solve();
    }
}
