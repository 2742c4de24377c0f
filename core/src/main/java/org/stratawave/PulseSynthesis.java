package org.stratawave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.access.PulseBatch;
import org.stratawave.internal.pulse.FilteredSignal;
import org.stratawave.internal.pulse.FrequencyPath;
import org.stratawave.internal.pulse.Times;
import org.stratawave.internal.pulse.TraceSum;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Sums a pulse, and refines whatever its error estimate blames: the solves, the lowest frequencies or the period. See docs/method/sums.md. */
final class PulseSynthesis {
    /** A receiver's error is relative to its own peak, or to this share of the greatest if that is more. */
    private static final double FAINT = 1e-3;

    /** Its errors are then found at so few places. */
    private static final int JUDGED_OF_GRID = 40;

    private static final int MOST_DOUBLINGS = 6;
    private static final int MOST_TO_DOUBLE = 50_000;
    private static final double LEAST_TOLERANCE = 1e-12;

    private final Signal signal;
    private final Function<Complex, Problem> problems;
    private final Places places;
    private final Times times;
    private final double tolerance;
    private final Map<Complex, double[]> solved = new HashMap<>();
    private final Problem typical;
    private final FilteredSignal first;
    private List<FrequencyBatch.Wanted> probes = List.of();

    /** The relative errors at the place where their sum is greatest, and whether nothing much has arrived anywhere. */
    private record PulseErrors(
            int place, double ofSolves, double nearZero, double ofBand, double wrapped, boolean early) {
        double sum() {
            return ofSolves + nearZero + ofBand + wrapped;
        }
    }

    PulseSynthesis(Signal signal, Function<Complex, Problem> problems, Places places, Times times) {
        this.signal = signal;
        this.problems = problems;
        this.places = places.judging(JUDGED_OF_GRID);
        this.times = times;
        typical = problems.apply(Complex.of(
                FilteredSignal.of(signal.source, times, 1e-2, signal.limit).bandwidth() * 0.9));
        typical.requireOneField();
        Require.that(
                !typical.usesDefaultSource()
                        && typical.getBoundaryData() == null
                        && typical.getWaves().stream().allMatch(wave -> wave.getPosition() != null),
                "a pulse needs a line or point source, and takes no plane wave or boundary data");
        places.check(typical);
        tolerance = Math.max(LEAST_TOLERANCE, typical.getTolerance());
        first = FilteredSignal.of(signal.source, times, tolerance, signal.limit);
    }

    double bandwidth() {
        return first.bandwidth();
    }

    Traces solve(Function<List<PulseBatch>, List<double[]>> runner) {
        FilteredSignal filtered = first;
        PulseTerms terms = terms(filtered, tolerance);
        probes = terms.probes();
        int doublings = terms.path.angle() > 0 ? MOST_DOUBLINGS - 1 : 0, count = 0;
        for (double own = tolerance; ; ) {
            count += solveMissing(terms, runner);
            PulseErrors errors = errors(terms, filtered, own);
            double fixed = errors.ofSolves + errors.ofBand;
            boolean done = errors.sum() <= tolerance || (errors.early && errors.wrapped <= tolerance);
            if (!done
                    && errors.nearZero > 0.2 * tolerance
                    && terms.descend(2 * Math.cbrt(Math.min(1e4, 5 * errors.nearZero / tolerance)))) {
                continue;
            }
            if (!done
                    && errors.wrapped > 0.4 * tolerance
                    && doublings++ < MOST_DOUBLINGS
                    && terms.count() < MOST_TO_DOUBLE) {
                terms = terms(terms.path.refined(), filtered, own);
            } else if (!done
                    && own == tolerance
                    && own > LEAST_TOLERANCE
                    && fixed > 0.4 * tolerance
                    && errors.wrapped < fixed) {
                own = Math.max(LEAST_TOLERANCE, own * Math.max(1e-4, 0.2 * tolerance / fixed));
                filtered = FilteredSignal.of(signal.source, times, own, Math.min(signal.limit, first.cut()));
                solved.clear();
                terms = terms(terms.path, filtered, own);
            } else {
                return new Traces(
                        terms.sum(solved).times(signal.peak > 0 ? signal.peak / first.peak() : 1),
                        places,
                        times.showing(bandwidth()),
                        count,
                        errors.sum(),
                        warnings(errors, terms));
            }
        }
    }

    private double onset() {
        return first.samples().onset(0.01);
    }

    /** On the damped path, if the scene has complex frequencies. */
    private PulseTerms terms(FilteredSignal filtered, double own) {
        double span = Math.max(
                times.last() - onset(),
                Math.max(
                        2 / bandwidth(),
                        0.7 * (times.last() - filtered.samples().start())));
        PulseTerms damped = terms(FrequencyPath.damped(span, tolerance), filtered, own);
        List<FrequencyBatch.Wanted> wanted = damped.wanted();
        try {
            IntStream.of(0, wanted.size() / 2, wanted.size() - 1)
                    .forEach(k ->
                            Objects.requireNonNull(problems.apply(wanted.get(k).frequency())));
            return damped;
        } catch (IllegalArgumentException onlyReal) {
            return terms(FrequencyPath.undamped(2 * Math.max(span, 2 * travelTime()), tolerance), filtered, own);
        }
    }

    private PulseTerms terms(FrequencyPath path, FilteredSignal filtered, double own) {
        return new PulseTerms(path, filtered, onset(), times.last(), own);
    }

    /** About that from a source to a receiver by way of the farthest body, so that a period starts longer than any silence between echoes. */
    private double travelTime() {
        List<Point> points = Stream.of(
                        typical.getWaves().stream().map(wave -> Objects.requireNonNull(wave.getPosition())),
                        IntStream.of(places.judged())
                                .mapToObj(places::place)
                                .map(place -> new Point(place[0], place[1])),
                        typical.getBodies().stream().flatMap(body -> body.getShape().getPolyline().stream()))
                .flatMap(Function.identity())
                .toList();
        Medium medium = typical.getMedium();
        Point source = points.get(0);
        double farthest = DoubleStream.concat(
                                points.stream()
                                        .mapToDouble(
                                                point -> point.minus(source).length()),
                                DoubleStream.of(medium.getGroundHeight(), medium.getSurfaceHeight())
                                        .filter(Double::isFinite)
                                        .map(y -> Math.abs(y - source.y())))
                        .max()
                        .orElseThrow()
                + IntStream.of(places.judged())
                        .mapToObj(places::place)
                        .mapToDouble(place -> place.length > 2 ? Math.abs(place[2]) : 0)
                        .max()
                        .orElseThrow();
        return 2 * farthest * Math.sqrt(Math.abs(medium.squaredWavenumber(source.y()))) / (2 * Math.PI * bandwidth());
    }

    /** It gives how many there were. */
    private int solveMissing(PulseTerms terms, Function<List<PulseBatch>, List<double[]>> runner) {
        int width = 2 * places.count() + places.judged().length;
        Memory.require(
                2.0 * Double.BYTES * width * terms.count(),
                "a pulse of " + terms.count() + " frequencies at " + places.count() + " points",
                "take fewer points, shorten the time, or loosen the tolerance");
        List<FrequencyBatch.Wanted> missing = Stream.concat(terms.wanted().stream(), probes.stream())
                .filter(each -> !solved.containsKey(each.frequency()))
                .toList();
        List<PulseBatch> batches = new ArrayList<>();
        for (int from = 0; from < missing.size(); from += FrequencyBatch.SIZE) {
            batches.add(new FrequencyBatch(
                    missing.subList(from, Math.min(missing.size(), from + FrequencyBatch.SIZE)), problems, places));
        }
        List<double[]> results = batches.isEmpty() ? List.of() : runner.apply(batches);
        for (int k = 0; k < missing.size(); k++) {
            int start = k % FrequencyBatch.SIZE * width;
            solved.put(
                    missing.get(k).frequency(),
                    Arrays.copyOfRange(results.get(k / FrequencyBatch.SIZE), start, start + width));
        }
        return missing.size();
    }

    private PulseErrors errors(PulseTerms terms, FilteredSignal filtered, double own) {
        int[] judged = places.judged();
        // An arrival before the first time is still what the error is relative to.
        double from = Math.min(times.first(), onset());
        double[] peaks = peaks(terms.sum(solved), from, times.last());
        double greatest = DoubleStream.of(peaks)
                .filter(Double::isFinite)
                .max()
                .orElseThrow(
                        () -> new IllegalArgumentException("the grid has no field: it is in bodies, or beyond a wall"));
        double[] eventual = IntStream.of(judged)
                .mapToDouble(place -> terms.eventualPeak(solved, probes, place))
                .toArray();
        double loudest = DoubleStream.of(eventual).filter(Double::isFinite).reduce(greatest, Math::max);
        double[] late = terms.path.angle() > 0
                ? null
                : peaks(terms.wrapped(solved), onset(), onset() + terms.path.period() / 4);
        double omitted = Double.isFinite(filtered.cut()) ? 0 : filtered.change();
        return IntStream.range(0, judged.length)
                .filter(k -> Double.isFinite(peaks[k]))
                .mapToObj(k -> {
                    double scale = Math.max(
                            Double.MIN_NORMAL,
                            Math.max(peaks[k], Math.max(places.isMap() ? greatest : 0, FAINT * loudest)));
                    return new PulseErrors(
                            judged[k],
                            terms.errorOfSolves(solved, 2 * places.count() + k) / scale,
                            terms.errorNearZero(solved, judged[k]) / scale,
                            (omitted + 0.05 * own) * terms.edgeGain(solved, judged[k]) * peaks[k] / scale,
                            (late == null ? terms.path.wrapping() * Math.max(peaks[k], eventual[k]) : late[k]) / scale,
                            greatest < FAINT * loudest);
                })
                .max(Comparator.comparingDouble(PulseErrors::sum))
                .orElseThrow();
    }

    private double[] peaks(TraceSum sum, double from, double to) {
        return sum.loudness(places.judged(), from, to, false).stream()
                .mapToDouble(TraceSum.Loudness::peak)
                .toArray();
    }

    private List<String> warnings(PulseErrors errors, PulseTerms terms) {
        List<String> warnings = new ArrayList<>();
        if (first.cutAtZero()) {
            warnings.add(
                    "the signal's formula does not die out towards earlier times, so it was taken as zero before t = 0");
        }
        if (Double.isFinite(first.cut()) && !Double.isFinite(signal.limit)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the signal is not smooth, so what it has above %.4g Hz was left out, which changed it by %.2g of its peak. To choose that frequency, give upTo",
                    first.cut(),
                    first.change()));
        }
        if (errors.early) {
            warnings.add("hardly anything has arrived by the last time, so the traces may be noise: listen for longer");
        } else if (!(errors.sum() <= tolerance)) {
            warnings.add(String.format(
                            Locale.ROOT,
                            "the tolerance %.1e was not reached at %s, only %.1e: ",
                            tolerance,
                            Places.name(places.place(errors.place)),
                            errors.sum())
                    + cause(errors, terms));
        }
        return warnings;
    }

    private static String cause(PulseErrors errors, PulseTerms terms) {
        double greatest = DoubleStream.of(errors.ofSolves, errors.nearZero, errors.ofBand, errors.wrapped)
                .max()
                .orElseThrow();
        if (errors.wrapped == greatest) {
            return "waves still arrive after " + (float) (terms.path.period() / 2) + " s"
                    + (terms.path.angle() > 0
                            ? ""
                            : ", and they cannot be damped, since a table, a formula of the frequency or an endless gradient has no complex frequencies");
        }
        return errors.nearZero == greatest
                ? "the field is not smooth at zero frequency, so use a signal whose mean is zero"
                : errors.ofBand == greatest
                        ? "the scene passes what the signal hardly has, far better than the rest"
                        : "the field there is too weak for the error of the solves, or has not arrived by the last time";
    }
}
