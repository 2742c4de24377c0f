package org.stratawave.internal.pulse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The time series Re Σ c·u·exp(−iω(t − origin)) at some places, summed directly, which costs far less than the values u did.
 *
 * @param fields for each ω, the real and imaginary parts of u at each place in turn
 */
public record TraceSum(double origin, List<Complex> omegas, List<Complex> factors, List<double[]> fields) {
    /** A phase is found afresh after so many steps, so that rounding does not build up. */
    static final int RECURRENCE = 256;

    /** Samples to a period of the highest frequency. A peak is then at most 30% above its best sample. */
    private static final int SAMPLES = 4;

    private static final int MOST_CANDIDATES = 12;
    private static final int NEWTON_STEPS = 4;

    /** The greatest modulus of a time series, and the integral of its square. */
    public record Loudness(double peak, double exposure) {}

    public TraceSum times(double scale) {
        return new TraceSum(
                origin,
                omegas,
                factors.stream().map(factor -> factor.times(scale)).toList(),
                fields);
    }

    /** At one place. */
    public double[] trace(int place, double first, double step, int count) {
        return traces(new int[] {place}, first, step, count)[0];
    }

    public double[][] traces(int[] places, double first, double step, int count) {
        double[][] traces = new double[places.length][count];
        Parallel.forRanges("", count, RECURRENCE, (from, to) -> {
            double[] re = new double[to - from], im = new double[to - from];
            double[][] sums = new double[places.length][to - from];
            for (int j = 0; j < omegas.size(); j++) {
                fillPhases(j, first + from * step, step, re, im);
                for (int k = 0; k < places.length; k++) {
                    double a = fields.get(j)[2 * places[k]], b = fields.get(j)[2 * places[k] + 1];
                    double[] sum = sums[k];
                    for (int n = 0; n < sum.length; n++) {
                        sum[n] += a * re[n] - b * im[n];
                    }
                }
            }
            IntStream.range(0, places.length).forEach(k -> System.arraycopy(sums[k], 0, traces[k], from, to - from));
        });
        return traces;
    }

    private Complex phase(int term, double time) {
        return omegas.get(term).times(new Complex(0, origin - time)).exp().times(factors.get(term));
    }

    private void fillPhases(int term, double first, double step, double[] re, double[] im) {
        Complex phase = phase(term, first),
                turn = omegas.get(term).times(new Complex(0, -step)).exp();
        re[0] = phase.re();
        im[0] = phase.im();
        for (int n = 1; n < re.length; n++) {
            re[n] = re[n - 1] * turn.re() - im[n - 1] * turn.im();
            im[n] = re[n - 1] * turn.im() + im[n - 1] * turn.re();
        }
    }

    /** At every place. */
    public double[] snapshot(double time) {
        double[] values = new double[fields.get(0).length / 2];
        for (int j = 0; j < omegas.size(); j++) {
            Complex phase = phase(j, time);
            double[] u = fields.get(j);
            for (int i = 0; i < values.length; i++) {
                values[i] += phase.re() * u[2 * i] - phase.im() * u[2 * i + 1];
            }
        }
        return values;
    }

    /** Between two times, whatever the step at which the series is shown. Peaks are followed up between samples if that is asked. */
    public List<Loudness> loudness(int[] places, double first, double last, boolean exactPeaks) {
        double top = omegas.stream().mapToDouble(Complex::re).max().orElseThrow() / (2 * Math.PI);
        int steps = (int) Math.ceil(SAMPLES * top * (last - first)) + RECURRENCE;
        double step = (last - first) / steps;
        List<Loudness> found = new ArrayList<>();
        for (int from = 0; from < places.length; from += RECURRENCE) {
            int[] some = Arrays.copyOfRange(places, from, Math.min(places.length, from + RECURRENCE));
            double[][] traces = traces(some, first, step, steps + 1);
            for (int k = 0; k < some.length; k++) {
                SignalSamples trace = new SignalSamples(first, step, traces[k]);
                double[] p = trace.values();
                double squares = -(p[0] * p[0] + p[steps] * p[steps]) / 2;
                for (double value : p) {
                    squares += value * value;
                }
                found.add(new Loudness(exactPeaks ? peak(some[k], trace) : trace.peak(), squares * step));
            }
        }
        return found;
    }

    private double peak(int place, SignalSamples trace) {
        double[] p = DoubleStream.of(trace.values()).map(Math::abs).toArray();
        double sampled = trace.peak();
        return IntStream.range(1, p.length - 1)
                .filter(n -> p[n] > 0.7 * sampled && p[n] >= p[n - 1] && p[n] >= p[n + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -p[n]))
                .limit(MOST_CANDIDATES)
                .mapToDouble(n -> extreme(place, trace.time(n), trace.step()))
                .reduce(sampled, Math::max);
    }

    /** By Newton's method on the slope, within some reach of a time. */
    private double extreme(int place, double near, double reach) {
        double time = near, greatest = 0;
        for (int pass = 0; pass < NEWTON_STEPS; pass++) {
            double value = 0, slope = 0, curvature = 0;
            for (int j = 0; j < omegas.size(); j++) {
                Complex rate = omegas.get(j).times(new Complex(0, -1));
                Complex term =
                        phase(j, time).times(new Complex(fields.get(j)[2 * place], fields.get(j)[2 * place + 1]));
                value += term.re();
                slope += term.times(rate).re();
                curvature += term.times(rate).times(rate).re();
            }
            greatest = Math.max(greatest, Math.abs(value));
            time = curvature == 0 ? time : Math.max(near - reach, Math.min(near + reach, time - slope / curvature));
        }
        return greatest;
    }
}
