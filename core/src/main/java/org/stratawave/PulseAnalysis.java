package org.stratawave;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stratawave.internal.pulse.Times;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * Finds the time series that a {@link Signal} gives at some places, by a sum over frequencies that it chooses. Its error is the problem's tolerance, relative to the
 * peak. Each method that describes it returns a new analysis, and leaves this one as it was.
 */
public final class PulseAnalysis {
    private static final int MOST_TIMES = 10_000_000;

    private final Signal signal;
    private final Function<Complex, Problem> problems;
    private final Places places;
    private final Optional<Times> times;

    private PulseAnalysis(Signal signal, Function<Complex, Problem> problems, Places places, Optional<Times> times) {
        this.signal = signal;
        this.problems = problems;
        this.places = places;
        this.times = times;
    }

    /**
     * {@return the analysis of a signal, which has no receiver and no times yet}
     *
     * @param problems gives the problem at a frequency in hertz, with line or point sources. Any thread may call it. The frequency is complex, unless it refuses that
     *     with an {@link IllegalArgumentException}, as a table of impedances does. The sum is then slower, and needs loss.
     */
    public static PulseAnalysis of(Signal signal, Function<Complex, Problem> problems) {
        return new PulseAnalysis(signal, problems, Places.NONE, Optional.empty());
    }

    /** {@return the analysis at some receivers} Each has an x and a y, and with point sources perhaps a z, which is otherwise 0. */
    public PulseAnalysis at(double[]... receivers) {
        return new PulseAnalysis(signal, problems, Places.at(receivers), times);
    }

    /** {@return the analysis at some receivers in the plane z = 0} */
    public PulseAnalysis at(List<Point> receivers) {
        return at(Places.coordinates(receivers));
    }

    /** {@return the analysis on a grid, row by row} It is NaN where there is no field. */
    public PulseAnalysis on(Grid grid) {
        return new PulseAnalysis(signal, problems, Places.on(grid), times);
    }

    /** {@return the analysis from one time to another, in seconds} Its step is a round one that shows the signal smoothly. */
    public PulseAnalysis during(double first, double last) {
        Require.that(Require.finite(last - first, "each end of the time") > 0, "the last time must be after the first");
        return new PulseAnalysis(signal, problems, places, Optional.of(new Times(first, last, 0)));
    }

    /** {@return the analysis with a step between its times, which must have been given} The last time is included if a step lands on it. */
    public PulseAnalysis step(double seconds) {
        Times own = new Times(times().first(), times().last(), Require.positive(seconds, "the step"));
        Require.that(
                own.count() > 1 && own.count() <= MOST_TIMES,
                "there must be from 2 to ten million times, but the step gives " + own.count());
        return new PulseAnalysis(signal, problems, places, Optional.of(own));
    }

    private Times times() {
        return times.orElseThrow(() -> new IllegalArgumentException("a pulse needs its times: give them with during"));
    }

    /** Throws for the mistakes that can be found without solving. */
    public void check() {
        Require.positive(synthesis().bandwidth(), "the bandwidth of the signal");
    }

    PulseSynthesis synthesis() {
        return new PulseSynthesis(signal, problems, places, times());
    }

    /** {@return the time series} The frequencies are solved side by side. */
    public Traces solve() {
        return synthesis().solve(batches -> {
            double[][] results = new double[batches.size()][];
            Parallel.forEach(
                    "frequencies",
                    results.length,
                    k -> results[k] = batches.get(k).solve());
            return List.of(results);
        });
    }
}
