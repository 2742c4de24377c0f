package org.stratawave.internal.pulse;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stratawave.internal.run.Memory;

/** The discrete Fourier transform of some samples, with silence before and after them. Frequencies are in hertz. */
final class SignalSpectrum {
    private final double start;
    private final double step;
    private final double[][] parts;

    /** Between neighbouring bins. */
    private final double spacing;

    SignalSpectrum(SignalSamples samples, double silence) {
        step = samples.step();
        double pad = Math.ceil(silence / step), length = samples.values().length + 2 * pad;
        Memory.require(
                length > 1 << 29 ? Double.POSITIVE_INFINITY : 100 * length,
                "so long a signal at its sampling rate",
                "shorten the time");
        int size = Integer.highestOneBit(2 * (int) length - 1);
        start = samples.start() - pad * step;
        spacing = 1 / (size * step);
        parts = new double[2][size];
        System.arraycopy(samples.values(), 0, parts[0], (int) pad, samples.values().length);
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
    }

    private double size(int bin) {
        return Math.hypot(parts[0][bin], parts[1][bin]);
    }

    private int lastBin(double ceiling) {
        return (int) Math.min(parts[0].length / 2.0, ceiling / spacing);
    }

    /** Leaving out all from this frequency up to a ceiling changes no sample by more than some amount. */
    double highest(double change, double ceiling) {
        int bin = lastBin(ceiling);
        for (double left = change * parts[0].length / 2; bin > 1 && size(bin) <= left; bin--) {
            left -= size(bin);
        }
        return (bin + 1) * spacing;
    }

    /** Likewise all below this one. */
    double lowest(double change) {
        int bin = 0;
        for (double left = change * parts[0].length / 2; bin < parts[0].length / 2 && size(bin) <= left; bin++) {
            left -= size(bin);
        }
        return (bin - 1) * spacing;
    }

    /** The frequency below which is 99% of the energy up to a ceiling. */
    double bandwidth(double ceiling) {
        double[] energies = IntStream.rangeClosed(0, lastBin(ceiling))
                .mapToDouble(bin -> size(bin) * size(bin))
                .toArray();
        Arrays.parallelPrefix(energies, Double::sum);
        int found = Arrays.binarySearch(energies, 0.99 * energies[energies.length - 1]);
        return Math.max(1, Math.abs(found)) * spacing;
    }

    /** The signal after a filter with no phase, whose response must be no longer than the silence. */
    SignalSamples filtered(DoubleUnaryOperator gain) {
        int size = parts[0].length;
        double[][] result = new double[2][size];
        for (int bin = 0; bin <= size / 2; bin++) {
            double own = gain.applyAsDouble(bin * spacing);
            for (int part = 0; part < 2; part++) {
                result[part][bin] = own * parts[part][bin];
                result[part][(size - bin) % size] = own * parts[part][(size - bin) % size];
            }
        }
        FastFourierTransformer.transformInPlace(result, DftNormalization.STANDARD, TransformType.INVERSE);
        return new SignalSamples(start, step, result[0]);
    }
}
