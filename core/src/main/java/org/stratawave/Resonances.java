package org.stratawave;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.stratawave.internal.modes.open.ResonanceSearch;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/**
 * The resonances of a scene in a range, ascending. A multiple one is listed as often as it has fields. The problem's waves are not used. Read {@link #getWarnings}
 * before trusting it.
 *
 * <p>Each search takes the least Q that is wanted. With zero it gives those that the range resolves, which are narrower than about a quarter of it, and have a
 * Q above 10.
 */
public final class Resonances extends AbstractList<Resonance> {
    private static final double USUAL_LEAST_Q = 10;

    /** A broader resonance would need samples at a negative frequency. */
    private static final double LOWEST_Q = 3;

    private final List<Resonance> found;
    private final double leastQ;
    private final List<String> warnings = new ArrayList<>();

    /** What is varied. */
    private enum Variable {
        ENERGY,
        FREQUENCY,
        WAVELENGTH;

        /** To and from what the search uses, which for a wavelength is its inverse. */
        Complex mapped(Complex value) {
            return this == WAVELENGTH ? Complex.ONE.div(value) : value;
        }

        double mapped(double value) {
            return mapped(Complex.of(value)).re();
        }

        double quality(Complex pole) {
            Complex frequency = this == ENERGY ? ComplexMath.sqrt(pole) : pole;
            return Math.abs(frequency.re() / (2 * frequency.im()));
        }
    }

    /** {@return those with E between two bounds} Every k² moves with E, also in a penetrable body, as in a potential well. An impedance keeps its λ. */
    public static Resonances ofEnergy(Problem problem, double from, double to, double leastQ) {
        return new Resonances(
                Variable.ENERGY,
                energy -> problem.shifted(energy - problem.getMedium().getEnergy()),
                from,
                to,
                leastQ);
    }

    /** {@return those between two frequencies, given the problem at any real one} It must depend smoothly on that, also somewhat beyond the range. */
    public static Resonances ofFrequency(DoubleFunction<Problem> problems, double from, double to, double leastQ) {
        return new Resonances(
                Variable.FREQUENCY,
                problems,
                Require.positive(from, "the frequency"),
                Require.positive(to, "the frequency"),
                leastQ);
    }

    /** {@return the same between two wavelengths} */
    public static Resonances ofWavelength(DoubleFunction<Problem> problems, double from, double to, double leastQ) {
        return new Resonances(
                Variable.WAVELENGTH,
                problems,
                Require.positive(from, "the wavelength"),
                Require.positive(to, "the wavelength"),
                leastQ);
    }

    private Resonances(Variable variable, DoubleFunction<Problem> given, double from, double to, double wantedQ) {
        Require.finite(from + to, "each end of the range");
        Require.that(from != to, "the range of the resonances is empty");
        Require.that(
                wantedQ == 0 || (wantedQ >= LOWEST_Q && Double.isFinite(wantedQ)),
                "the least Q must be " + (int) LOWEST_Q + " or more, but is " + wantedQ);
        DoubleFunction<Problem> problems =
                place -> given.apply(variable.mapped(place)).withoutWaves();
        double low = Math.min(variable.mapped(from), variable.mapped(to)),
                high = Math.max(variable.mapped(from), variable.mapped(to)),
                middle = (low + high) / 2;
        Problem problem = problems.apply(middle);
        Require.that(!problem.isEmpty(), "resonances need a body: the waves of flat layers are their guided modes");
        Require.that(
                problem.scene().sections().isWhole(),
                "resonances cannot be combined with bathymetry, with profiles at several ranges, or with walls whose ends differ");
        problem.scene().requireFit();
        double least = wantedQ > 0 ? wantedQ : USUAL_LEAST_Q;
        // With a gradient the zero of the energy means nothing, so the whole range sets the scale.
        boolean relative = variable != Variable.ENERGY || (problem.getMedium().getGradient() == 0 && low > 0);
        DoubleUnaryOperator depth = place -> (relative ? place : Math.max(high - low, Math.abs(place)))
                / (variable == Variable.ENERGY ? least : 2 * least);
        double reach = wantedQ > 0
                ? Math.max((high - low) / 2, ResonanceSearch.halfWidthFor(depth.applyAsDouble(high)))
                : (high - low) / 2;
        List<ResonanceSearch> searches = new ArrayList<>();
        double start = relative ? Math.max(middle - reach, low / 2) : middle - reach;
        while (start < middle + reach) {
            // A window must keep well clear of a zero frequency.
            double end = relative && middle + reach > 3 * start ? 2 * start : middle + reach;
            searches.add(
                    new ResonanceSearch(place -> problems.apply(place).scene(), problem.settings, start, end, depth));
            start = end;
        }
        List<ResonanceSearch.SearchedWindow> windows = searches.stream()
                .flatMap(each -> each.windows().stream())
                .filter(each -> each.to() > low && each.from() < high)
                .toList();
        double share = windows.stream()
                .filter(each -> each.depth() > 0)
                .mapToDouble(each -> each.depth() / depth.applyAsDouble(each.to()))
                .reduce(1, Math::min);
        leastQ = share > 0.999 ? least : Math.ceil(least / share);
        if (wantedQ > 0 && leastQ > wantedQ) {
            warnings.add("resonances with Q below " + (long) leastQ
                    + " are too broad and too many to be resolved, and are left out");
        }
        warnOfGaps(variable, windows);
        found = searches.stream()
                .flatMap(each -> each.poles().stream())
                .filter(pole -> pole.place().re() >= low
                        && pole.place().re() <= high
                        && -pole.place().im()
                                <= depth.applyAsDouble(pole.place().re()) * least / leastQ)
                .map(pole -> resonance(variable, pole, problems))
                .sorted(Comparator.comparingDouble(each -> each.getValue().re()))
                .toList();
    }

    private void warnOfGaps(Variable variable, List<ResonanceSearch.SearchedWindow> windows) {
        double[] ends = windows.stream()
                .filter(each -> each.depth() == 0)
                .flatMapToDouble(each -> DoubleStream.of(each.from(), each.to()))
                .toArray();
        // An end that two windows share is within a gap.
        double[] outer = DoubleStream.of(ends)
                .filter(end ->
                        DoubleStream.of(ends).filter(other -> other == end).count() == 1)
                .map(variable::mapped)
                .sorted()
                .toArray();
        for (int k = 0; k < outer.length; k += 2) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "any resonances from %.6g to %.6g are missing: the response is not smooth there, as at the cut-off of a guided mode, or it has too many",
                    outer[k],
                    outer[k + 1]));
        }
    }

    private static Resonance resonance(
            Variable variable, ResonanceSearch.ResonancePole pole, DoubleFunction<Problem> problems) {
        Complex value = variable.mapped(pole.place());
        double error = variable == Variable.WAVELENGTH ? pole.error() * value.abs() * value.abs() : pole.error();
        return new Resonance(
                variable.name().toLowerCase(Locale.ROOT),
                value,
                error,
                variable.quality(pole.place()),
                () -> new Field(
                        Field.Kind.MODE,
                        problems.apply(pole.place().re()),
                        new FieldView.InPlane(pole.field().get(), curve -> {
                            throw new IllegalArgumentException(
                                    "a resonance's field is known to too few digits for its flux: its Q gives the loss");
                        }),
                        FieldError.even(() -> Double.NaN)));
    }

    /** {@return the Q above which it holds every resonance} */
    public double getLeastQ() {
        return leastQ;
    }

    /** {@return why some may be missing} */
    public List<String> getWarnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Resonance get(int index) {
        return found.get(index);
    }

    @Override
    public int size() {
        return found.size();
    }
}
