package org.stratawave;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stratawave.internal.access.PulseBatch;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.synthesis.PlaneSolves;
import org.stratawave.value.Complex;

/** The fields at a few neighbouring frequencies of a pulse, which share their panels. The highest comes first. */
record FrequencyBatch(List<FrequencyBatch.Wanted> wanted, Function<Complex, Problem> problems, Places places)
        implements PulseBatch {
    /** Few enough to lose little when a run is cut off. */
    static final int SIZE = 8;

    /** A frequency in hertz, and the tolerance of its solve. */
    record Wanted(Complex frequency, double tolerance) {}

    @Override
    public String getKey() {
        return wanted.toString();
    }

    @Override
    public double getFrequency() {
        return wanted.get(wanted.size() - 1).frequency.re();
    }

    /** For each frequency: the two parts of u at each place, and then its error at each that is judged. */
    @Override
    public double[] solve() {
        double[] shares = new double[places.judged().length];
        return new PlaneSolves()
                        .run(wanted.size(), (k, refinement) -> {
                            Problem problem =
                                    problems.apply(wanted.get(k).frequency).tolerance(wanted.get(k).tolerance);
                            Field field = problem.isEmpty()
                                    ? problem.getIncident()
                                    : new Solver(refinement).solve(problem).getTotal();
                            IntFunction<Complex> values = places.values(field);
                            double[] row = new double[2 * places.count() + shares.length];
                            for (int i = 0; i < places.count(); i++) {
                                Complex u = values.apply(i);
                                Require.that(
                                        places.isMap() || u.isFinite(),
                                        "there is no field at the receiver "
                                                + (u.isFinite() ? "" : Places.name(places.place(i)))
                                                + ": it is in a body, beyond a wall or on a source");
                                row[2 * i] = u.re();
                                row[2 * i + 1] = u.im();
                            }
                            if (k == 0) {
                                // The errors at the places cost twice the values, so the first frequency's stand for
                                // the others.
                                double[] errors = places.errors(field);
                                Arrays.setAll(
                                        shares,
                                        i -> errors[i] < field.getAbsoluteError()
                                                ? errors[i] / field.getAbsoluteError()
                                                : 1);
                            }
                            IntStream.range(0, shares.length)
                                    .forEach(i -> row[2 * places.count() + i] = shares[i] * field.getAbsoluteError());
                            return row;
                        })
                        .stream()
                        .flatMapToDouble(DoubleStream::of)
                        .toArray();
    }
}
