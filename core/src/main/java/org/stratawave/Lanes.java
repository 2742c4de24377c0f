package org.stratawave;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.special.Bessel;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The lanes of a problem in one band. Their energies are relative to their whole power a metre. See "Lanes" in docs/reference/bands.md, and "A lane" in docs/method/sums.md.
 *
 * @param shares of that power, by lane
 * @param metres in a unit of length
 */
record Lanes(List<Double> shares, double metres, Places places) {
    /** Beyond this argument, two terms of its asymptotic series give |H₀|² to six digits. */
    private static final double FAR = 25;

    /** The evanescent waves are followed until they have decayed by e to this power. */
    private static final double DECAY = 5;

    /** The evanescent waves may have this share of the error. */
    private static final double FOR_EVANESCENT = 0.2;

    private static Point position(Problem problem, int lane) {
        return Objects.requireNonNull(problem.getWaves().get(lane).getPosition());
    }

    private static double wavenumber(Problem problem, int lane) {
        Point position = position(problem, lane);
        double squared = problem.mediumAt(position.x()).squaredWavenumber(position.y());
        Require.that(
                squared > 0, "the lane at " + Require.place(position.x(), position.y()) + " is where no waves travel");
        return Math.sqrt(squared);
    }

    private static double distance(Point lane, double[] place) {
        double x = place[0] - lane.x(), y = place[1] - lane.y();
        return Math.sqrt(x * x + y * y);
    }

    /** Each spreads as an incoherent line, and has the excess loss of a coherent one. */
    Reception byPlaneProblem(Problem problem, Solver solver) {
        List<Solution> solutions = solver.solveEach(problem, 0);
        List<Reception.Weighted> sources = new ArrayList<>();
        for (int lane = 0; lane < solutions.size(); lane++) {
            Point position = position(problem, lane);
            double k = wavenumber(problem, lane), share = shares.get(lane);
            sources.add(new Reception.Weighted(
                    solutions.get(lane),
                    place -> share * 4 * k / (metres * scaledHankel(k * distance(position, place)))));
        }
        return Reception.of(sources, places);
    }

    /** x·|H₀(x)|² */
    private static double scaledHankel(double x) {
        return x > FAR
                ? 2 / Math.PI * (1 - 1 / (8 * x * x))
                : x * Math.pow(Bessel.hankel(Complex.of(x)).value().abs(), 2);
    }

    /** 4∫|u|²dκ, over κ = k·sin θ for the waves that travel and over κ² = k² + q² for the others. */
    Reception exactly(Problem problem, BandAccuracy accuracy) {
        double k = wavenumber(problem, 0);
        MeanEnergy travelling = integral(
                problem,
                t -> k * Math.sin(Math.PI * t / 2),
                t -> k * Math.PI / 2 * Math.cos(Math.PI * t / 2),
                accuracy.part(1 - FOR_EVANESCENT),
                new double[places.judged().length]);
        List<MeanEnergy.Balance> first = travelling.balances();
        // Guided waves lie below about 2k. The cube draws the samples towards q = 0, where distant places get their
        // energy.
        double reach = Math.max(2 * k, DECAY / nearest(problem));
        DoubleUnaryOperator kappa = t -> Math.hypot(k, reach * t * t * t);
        MeanEnergy evanescent = integral(
                problem,
                kappa,
                t -> 3 * reach * reach * Math.pow(t, 5) / kappa.applyAsDouble(t),
                accuracy.part(FOR_EVANESCENT),
                first.stream().mapToDouble(MeanEnergy.Balance::energy).toArray());
        List<MeanEnergy.Balance> second = evanescent.balances();
        double[] squaredErrors = IntStream.range(0, first.size())
                .mapToDouble(i -> {
                    MeanEnergy.Balance a = first.get(i), b = second.get(i);
                    double error = a.fromSampling() + a.fromSolves() + b.fromSampling() + b.fromSolves();
                    return Math.pow(Math.sqrt(a.energy() + b.energy() + error) - Math.sqrt(a.energy() + b.energy()), 2);
                })
                .toArray();
        double[] map = sum(travelling.map(), evanescent.map());
        float[] rounded = new float[map.length];
        IntStream.range(0, map.length).forEach(i -> rounded[i] = (float) map[i]);
        return new Reception(
                sum(travelling.energies(), evanescent.energies()),
                List.of(),
                squaredErrors,
                () -> squaredErrors,
                rounded,
                0,
                0,
                false,
                List.of((travelling.error() > accuracy.decibels() ? travelling : evanescent)
                        .cause("wavenumbers along the lane")));
    }

    private static double[] sum(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] + b[i]).toArray();
    }

    /** The distance from a lane of the place that decides. */
    private double nearest(Problem problem) {
        IntToDoubleFunction nearest = k -> IntStream.range(0, shares.size())
                .mapToDouble(lane -> distance(position(problem, lane), places.place(places.judged()[k])))
                .min()
                .orElseThrow();
        return nearest.applyAsDouble(places.worst(k -> -nearest.applyAsDouble(k)));
    }

    /** Over a parameter from 0 to 1, given κ and its derivative. */
    private MeanEnergy integral(
            Problem problem,
            DoubleUnaryOperator kappa,
            DoubleUnaryOperator slope,
            BandAccuracy accuracy,
            double[] besides) {
        DoubleFunction<MeanEnergy.Question> questions = t -> new MeanEnergy.Question(problem, (asked, solver) -> {
            List<Solution> solutions = solver.solveEach(asked, kappa.applyAsDouble(t));
            double factor = 4 * slope.applyAsDouble(t) / metres;
            return Reception.of(
                    IntStream.range(0, solutions.size())
                            .mapToObj(lane ->
                                    new Reception.Weighted(solutions.get(lane), place -> shares.get(lane) * factor))
                            .toList(),
                    places);
        });
        return new MeanEnergy(questions, 0, 1, places, accuracy, besides);
    }
}
