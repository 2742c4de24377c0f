package org.stratawave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.Settings;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * What some places get in one solve, from each of some independent sources. Its energies are already weighted, so they only need adding.
 *
 * @param energies by source, and then by the places that are judged
 * @param waves likewise, less the phase of a wave that came straight from the source; or none
 * @param squaredErrors of the fields themselves, summed over the sources
 * @param atPlaces finds smaller ones, where those are bounds for the whole field. That costs as much as the fields did.
 * @param map the whole energy at every point of a map
 * @param nodes those of the largest solve
 * @param estimate the solver's own, relative to the wave on the boundaries
 * @param canImprove whether a smaller tolerance would lessen it
 */
record Reception(
        double[] energies,
        List<Complex> waves,
        double[] squaredErrors,
        Supplier<double[]> atPlaces,
        float[] map,
        int nodes,
        double estimate,
        boolean canImprove,
        List<String> warnings) {

    /** A solution for one source, and the factor that its squared field has at a place. */
    record Weighted(Solution solution, ToDoubleFunction<double[]> factor) {}

    static Reception of(List<Weighted> sources, Places places) {
        int[] judged = places.judged();
        double[] energies = new double[sources.size() * judged.length], factors = new double[energies.length];
        List<Complex> waves = new ArrayList<>();
        float[] map = new float[places.size()];
        for (int s = 0; s < sources.size(); s++) {
            Weighted source = sources.get(s);
            IntFunction<Complex> values = places.values(source.solution.getTotal());
            for (int i = 0; i < map.length; i++) {
                map[i] += (float) (squared(values.apply(i)) * source.factor.applyAsDouble(places.place(i)));
            }
            for (int k = 0, n = s * judged.length; k < judged.length; k++, n++) {
                double[] place = places.place(judged[k]);
                factors[n] = source.factor.applyAsDouble(place);
                energies[n] = squared(values.apply(judged[k])) * factors[n];
                if (!places.isMap()) {
                    Require.that(
                            Double.isFinite(energies[n]),
                            "there is no field at the receiver " + Places.name(place)
                                    + ": it is in a body, beyond a wall or on a source");
                    waves.add(values.apply(judged[k])
                            .times(Complex.polar(
                                    Math.sqrt(factors[n]), -straightPhase(source.solution.getProblem(), place))));
                }
            }
        }
        Require.that(
                DoubleStream.of(energies).anyMatch(Double::isFinite),
                "the map has no field: it is in bodies, or beyond a wall");

        List<Solution> solved = sources.stream()
                .map(Weighted::solution)
                .filter(each -> each.getNodes() > 0)
                .toList();
        double estimate = solved.stream().mapToDouble(Solution::getError).max().orElse(0);
        Settings settings = sources.get(0).solution.getProblem().settings;
        return new Reception(
                energies,
                waves,
                squaredErrors(sources, factors, field -> even(field.getAbsoluteError(), judged.length)),
                () -> squaredErrors(sources, factors, sharper(sources, places)),
                map,
                solved.stream().mapToInt(Solution::getNodes).max().orElse(0),
                estimate,
                !solved.isEmpty() && estimate <= Math.max(10 * settings.tolerance(), settings.accepted()),
                solved.stream().flatMap(each -> each.getWarnings().stream()).toList());
    }

    /** With these errors, and no hold on the solutions. */
    Reception withErrors(double[] squared) {
        return new Reception(energies, waves, squared, () -> squared, map, nodes, estimate, canImprove, warnings);
    }

    private static double squared(Complex u) {
        return u.re() * u.re() + u.im() * u.im();
    }

    private static double[] even(double error, int count) {
        double[] errors = new double[count];
        Arrays.fill(errors, error);
        return errors;
    }

    /** Line sources that share a matrix have errors that reach the places alike, so those of the worst are found, and scaled for the others. */
    private static Function<Field, double[]> sharper(List<Weighted> sources, Places places) {
        Field worst = sources.stream()
                .map(source -> source.solution.getTotal())
                .max(Comparator.comparingDouble(Field::getAbsoluteError))
                .orElseThrow();
        if (worst.getProblem().hasPointSources() || worst.getAbsoluteError() == 0) {
            return places::errors;
        }
        double[] errors = places.errors(worst);
        return field -> Vectors.times(field.getAbsoluteError() / worst.getAbsoluteError(), errors);
    }

    private static double[] squaredErrors(List<Weighted> sources, double[] factors, Function<Field, double[]> errors) {
        double[] all = sources.stream()
                .flatMapToDouble(source -> DoubleStream.of(errors.apply(source.solution.getTotal())))
                .toArray();
        Arrays.setAll(all, n -> all[n] * all[n] * factors[n]);
        return summed(all, all.length / sources.size());
    }

    /** Over the sources, at each of so many places. */
    static double[] summed(double[] bySource, int places) {
        double[] sums = new double[places];
        for (int n = 0; n < bySource.length; n++) {
            sums[n % places] += bySource[n];
        }
        return sums;
    }

    double[] whole() {
        return summed(energies, squaredErrors.length);
    }

    private static double straightPhase(Problem problem, double[] receiver) {
        Wave first = problem.getWaves().get(0);
        Point source = Objects.requireNonNull(first.getPosition());
        double along = (receiver.length > 2 ? receiver[2] : 0) - Objects.requireNonNullElse(first.getZ(), 0.0);
        return Math.sqrt(Math.abs(problem.getMedium().squaredWavenumber(source.y())))
                * Math.hypot(source.minus(new Point(receiver[0], receiver[1])).length(), along);
    }
}
