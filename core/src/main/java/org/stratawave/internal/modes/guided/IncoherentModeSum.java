package org.stratawave.internal.modes.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.Bessel;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The root of the sum of the energies of the guided modes that some sources excite, and of the rest of their field. See "Incoherent loss" in docs/reference/media.md. */
public final class IncoherentModeSum {
    private final List<DepthMode> modes;
    private final List<ModeSource> sources;
    private final boolean points;

    /** By mode, and then by source: its amplitude, times the mode's shape there over the density. */
    private final List<List<Complex>> excitations = new ArrayList<>();

    /** A line source's z is not used. */
    public record ModeSource(Point position, double z, Complex amplitude) {}

    /** The sources are points, or else lines. */
    public IncoherentModeSum(Background medium, List<ModeSource> sources, boolean points) {
        this.sources = sources;
        this.points = points;
        modes = new GuidedModeSearch(medium).find(0);
        Require.that(
                !modes.isEmpty(), "the medium guides no mode at this frequency, so take a mean over range instead");
        double[] heights =
                sources.stream().mapToDouble(source -> source.position.y()).toArray();
        for (DepthMode mode : modes) {
            List<Complex> shape = mode.shape(heights);
            excitations.add(IntStream.range(0, heights.length)
                    .mapToObj(k -> shape.get(k)
                            .times(sources.get(k).amplitude)
                            .div(medium.strata().densityAt(heights[k])))
                    .toList());
        }
    }

    /** At so many places, given the whole field there. Both are interleaved complex numbers. */
    public double[] at(double[] whole, IntToDoubleFunction x, IntToDoubleFunction y, IntToDoubleFunction z) {
        int count = whole.length / 2;
        double[] heights =
                IntStream.range(0, count).mapToDouble(y).distinct().sorted().toArray();
        Column[] shapes = Column.zeros(heights.length, modes.size());
        Parallel.forEach("", modes.size(), m -> {
            List<Complex> shape = modes.get(m).shape(heights);
            IntStream.range(0, heights.length).forEach(j -> shapes[j].set(m, shape.get(j)));
        });
        List<Map.Entry<Point, List<Integer>>> columns = List.copyOf(IntStream.range(0, count)
                .boxed()
                .collect(Collectors.groupingBy(i -> new Point(x.applyAsDouble(i), z.applyAsDouble(i))))
                .entrySet());
        double[] values = new double[2 * count];
        Parallel.forEach("", columns.size(), c -> {
            Column amplitudes = new Column(modes.size());
            IntStream.range(0, modes.size())
                    .forEach(m -> amplitudes.set(
                            m, amplitude(m, columns.get(c).getKey()).times(Complex.I)));
            for (int i : columns.get(c).getValue()) {
                Column shape = shapes[Arrays.binarySearch(heights, y.applyAsDouble(i))];
                double sum = Math.pow(
                        Vectors.get(whole, i)
                                .minus(shape.dot(amplitudes, modes.size()))
                                .abs(),
                        2);
                for (int m = 0; m < modes.size(); m++) {
                    sum += shape.square(m) * amplitudes.square(m);
                }
                values[2 * i] = Math.sqrt(sum);
            }
        });
        return values;
    }

    /** At some x and z, but for a factor i. Within one mode the sources interfere, which is what gives an array its pattern. */
    private Complex amplitude(int mode, Point place) {
        Complex xi = modes.get(mode).wavenumber(), sum = Complex.ZERO, wave = Complex.ZERO;
        double last = Double.NaN;
        for (int k = 0; k < sources.size(); k++) {
            double range =
                    Math.hypot(place.x() - sources.get(k).position.x(), points ? place.y() - sources.get(k).z : 0);
            if (range != last) {
                wave = points
                        ? Bessel.hankel(xi.times(range)).value().div(4)
                        : xi.times(new Complex(0, range)).exp().div(xi.times(2));
            }
            last = range;
            sum = sum.plus(wave.times(excitations.get(mode).get(k)));
        }
        return sum;
    }
}
