package org.stratawave;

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
 * Finds the {@link Resonances} of a scene. The problem's waves are not used. Each method that describes it returns a new analysis, and leaves this one as it
 * was.
 */
public final class ResonanceAnalysis {
    private static final double USUAL_LEAST_Q = 10;

    /** A broader resonance would need samples at a negative frequency. */
    private static final double LOWEST_Q = 3;

    private final Variable variable;
    private final DoubleFunction<Problem> given;

    /** Or zero if none was asked for. */
    private final double wantedQ;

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

    private ResonanceAnalysis(Variable variable, DoubleFunction<Problem> given, double wantedQ) {
        this.variable = variable;
        this.given = given;
        this.wantedQ = wantedQ;
    }

    /** {@return the analysis that varies E} Every k² moves with it, also in a penetrable body, as in a potential well. An impedance keeps its λ. */
    public static ResonanceAnalysis ofEnergy(Problem problem) {
        return new ResonanceAnalysis(
                Variable.ENERGY,
                energy -> problem.shifted(energy - problem.getMedium().getEnergy()),
                0);
    }

    /** {@return the analysis that varies the frequency, given the problem at any real one} It must depend smoothly on that, also somewhat beyond the range. */
    public static ResonanceAnalysis ofFrequency(DoubleFunction<Problem> problems) {
        return new ResonanceAnalysis(Variable.FREQUENCY, problems, 0);
    }

    /** {@return the same for the wavelength} */
    public static ResonanceAnalysis ofWavelength(DoubleFunction<Problem> problems) {
        return new ResonanceAnalysis(Variable.WAVELENGTH, problems, 0);
    }

    /** {@return the analysis that seeks every resonance above some Q} By default it gives those above 10 that are narrower than about a quarter of the range. */
    public ResonanceAnalysis leastQ(double quality) {
        Require.that(
                quality >= LOWEST_Q && Double.isFinite(quality),
                "the least Q must be " + (int) LOWEST_Q + " or more, but is " + quality);
        return new ResonanceAnalysis(variable, given, quality);
    }

    /** {@return the resonances between two values of what is varied} */
    public Resonances between(double from, double to) {
        if (variable != Variable.ENERGY) {
            Require.positive(Math.min(from, to), "the " + variable.name().toLowerCase(Locale.ROOT));
        }
        Require.finite(from + to, "each end of the range");
        Require.that(from != to, "the range of the resonances is empty");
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
        List<String> warnings = new ArrayList<>();
        double leastQ = share > 0.999 ? least : Math.ceil(least / share);
        if (wantedQ > 0 && leastQ > wantedQ) {
            warnings.add("resonances with Q below " + (long) leastQ
                    + " are too broad and too many to be resolved, and are left out");
        }
        warnings.addAll(gaps(windows));
        List<Resonance> found = searches.stream()
                .flatMap(each -> each.poles().stream())
                .filter(pole -> pole.place().re() >= low
                        && pole.place().re() <= high
                        && -pole.place().im()
                                <= depth.applyAsDouble(pole.place().re()) * least / leastQ)
                .map(pole -> resonance(pole, problems))
                .sorted(Comparator.comparingDouble(each -> each.getValue().re()))
                .toList();
        return new Resonances(found, leastQ, warnings);
    }

    private List<String> gaps(List<ResonanceSearch.SearchedWindow> windows) {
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
        List<String> warnings = new ArrayList<>();
        for (int k = 0; k < outer.length; k += 2) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "any resonances from %.6g to %.6g are missing: the response is not smooth there, as at the cut-off of a guided mode, or it has too many",
                    outer[k],
                    outer[k + 1]));
        }
        return warnings;
    }

    private Resonance resonance(ResonanceSearch.ResonancePole pole, DoubleFunction<Problem> problems) {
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
}
