package org.stratawave.internal.field;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.WaveField;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * The root mean square of a field along x, with the weight cos² out to some length on each side. That is as long as a plain mean over the length, and leaves
 * less ripple. The window narrows so as not to pass a source, and leaves out places that have no field.
 *
 * @param wavenumber the greatest that the field has
 */
public record RangeMean(WaveField field, double length, double wavenumber, List<Double> sources) implements WaveField {
    /** |u|² has waves of half the wavelength, and the trapezoidal rule needs one sample for each and a margin. */
    private static final double SAMPLES_IN_WAVELENGTH = 3;

    /** On each side. A window that has fewer is taken as its middle. */
    private static final int LEAST_SAMPLES = 8;

    private double step() {
        return Math.min(2 * Math.PI / (SAMPLES_IN_WAVELENGTH * wavenumber), length / (2 * LEAST_SAMPLES));
    }

    @Override
    public FieldValues at(Targets targets) {
        Require.that(targets.quantity() == Targets.Quantity.VALUE, "a mean over range has no gradient");
        double[] values = field.at(targets).value();
        Collection<List<Integer>> rows = IntStream.range(0, targets.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> targets.point(i).y(), LinkedHashMap::new, Collectors.toList()))
                .values();
        Lattice grid = targets.lattice();
        List<long[]> samples =
                rows.stream().map(row -> samples(targets, row, grid != null)).toList();
        double count = samples.stream().mapToDouble(row -> row.length).sum();
        Memory.require(200 * count, "a mean over so many wavelengths of range", "take fewer depths");
        double[] around = field.at(
                        grid != null
                                ? Targets.on(new Lattice(
                                        samples.get(0)[0] * step(),
                                        step(),
                                        samples.get(0).length,
                                        grid.firstY(),
                                        grid.stepY(),
                                        grid.rows()))
                                : listed(targets, List.copyOf(rows), samples))
                .value();
        int start = 0, number = 0;
        for (List<Integer> row : rows) {
            long[] own = samples.get(number++);
            double[] energies = IntStream.range(start, start + own.length)
                    .mapToDouble(j -> around[2 * j] * around[2 * j] + around[2 * j + 1] * around[2 * j + 1])
                    .toArray();
            Parallel.forEach("", row.size(), k -> {
                int i = row.get(k);
                Vectors.set(
                        values,
                        i,
                        Complex.of(mean(
                                targets.point(i).x(), Vectors.get(values, i).abs(), own, energies)));
            });
            start += own.length;
        }
        return new FieldValues(values, new double[0], new double[0]);
    }

    /** The multiples of the step that some targets of one row need, in order, and with no gaps if that is asked. */
    private long[] samples(Targets targets, List<Integer> row, boolean whole) {
        LongStream.Builder all = LongStream.builder();
        long next = Long.MIN_VALUE;
        for (double x :
                row.stream().mapToDouble(i -> targets.point(i).x()).sorted().toArray()) {
            long first =
                    whole && next > Long.MIN_VALUE ? next : Math.max(next, (long) Math.floor((x - length) / step()));
            next = Math.max(first, (long) Math.ceil((x + length) / step()) + 1);
            Memory.require(200.0 * (next - first), "a mean over so many wavelengths of range", "take a shorter one");
            LongStream.range(first, next).forEach(all);
        }
        return all.build().toArray();
    }

    private Targets listed(Targets targets, List<List<Integer>> rows, List<long[]> samples) {
        return Targets.at(
                samples.stream()
                        .flatMapToLong(LongStream::of)
                        .mapToDouble(n -> n * step())
                        .toArray(),
                IntStream.range(0, rows.size())
                        .boxed()
                        .flatMapToDouble(k -> LongStream.of(samples.get(k))
                                .mapToDouble(
                                        n -> targets.point(rows.get(k).get(0)).y()))
                        .toArray(),
                Targets.Quantity.VALUE);
    }

    private double mean(double x, double own, long[] samples, double[] energies) {
        double step = step();
        double reach =
                sources.stream().mapToDouble(source -> Math.abs(x - source)).reduce(length, Math::min);
        double sum = 0, weights = 0;
        if (Double.isNaN(own) || reach < LEAST_SAMPLES * step) {
            return own;
        }
        for (int j = Arrays.binarySearch(samples, (long) Math.ceil((x - reach) / step));
                samples[j] * step < x + reach - 1e-9 * step;
                j++) {
            double weight = Double.isNaN(energies[j]) ? 0 : 1 + Math.cos(Math.PI * (samples[j] * step - x) / reach);
            sum += weight > 0 ? weight * energies[j] : 0;
            weights += weight;
        }
        return weights > 0 ? Math.sqrt(sum / weights) : own;
    }
}
