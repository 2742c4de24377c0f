package org.stratawave.internal.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.solve.Settings;
import org.stratawave.value.Complex;

/** The plane problems of a scene, each with every k² lowered by some κ². They are solved when first needed, and kept. */
final class PlaneProblems {
    /** That datum stands for its field at a distance of so many radians. */
    private static final double NEAR_SOURCE = 3;

    /** The tolerance is relative to that datum, so it shrinks as the waves fade, by up to this. Loss then lessens the error by itself. */
    private static final double LEAST_FADING = 0.3;

    private final Scene scene;
    private final List<SourceRow> rows;
    private final Settings settings;
    private final PlaneSolves solves = new PlaneSolves();
    private final Map<Complex, Plane> solved = new ConcurrentHashMap<>();

    /**
     * A solution for each row of sources.
     *
     * @param fading the share of its datum that counts as a wave. A source in a graded region has a datum of its own, which no loss lessens.
     */
    record Plane(List<Outcome> outcomes, double fading) {
        /** The size of the waves on the boundaries. */
        double arriving() {
            return fading * datum();
        }

        double datum() {
            return outcomes.stream().mapToDouble(Outcome::datum).sum();
        }

        /** Not relative. */
        double error() {
            return outcomes.stream()
                    .mapToDouble(outcome -> outcome.error() * outcome.datum())
                    .sum();
        }

        int nodes() {
            return outcomes.get(0).nodes();
        }
    }

    PlaneProblems(Scene scene, List<SourceRow> rows, Settings settings) {
        this.scene = scene;
        this.rows = rows;
        this.settings = settings;
    }

    int count() {
        return solved.size();
    }

    Optional<String> firstWarning() {
        return solved.entrySet().stream()
                .sorted(Comparator.comparingDouble(each -> each.getKey().abs()))
                .flatMap(each -> each.getValue().outcomes.stream())
                .flatMap(outcome -> outcome.warnings().stream())
                .findFirst();
    }

    boolean has(Complex kappa) {
        return solved.containsKey(kappa);
    }

    /** One that has been solved. */
    Plane at(Complex kappa) {
        return Objects.requireNonNull(solved.get(kappa));
    }

    /** What some work makes of each of some planes, on all threads. Those that are new are solved to this tolerance. */
    <T> List<T> map(List<Complex> kappas, double tolerance, Function<Plane, T> work) {
        return solves.run(kappas.size(), (k, refinement) -> {
            Complex kappa = kappas.get(k);
            if (!has(kappa)) {
                solved.put(kappa, solve(kappa, tolerance, refinement));
            }
            return work.apply(at(kappa));
        });
    }

    private Plane solve(Complex kappa, double tolerance, Refinement refinement) {
        Scene lowered = scene.alongAxis(kappa);
        double fading = fading(kappa);
        return new Plane(
                refinement.solveEach(
                        lowered,
                        rows.stream()
                                .map(row -> Forcing.of(row.in(lowered.medium())))
                                .toList(),
                        settings.tolerance(),
                        settings.withTolerance(tolerance * Math.max(fading, LEAST_FADING))),
                fading);
    }

    private double fading(Complex kappa) {
        double y = rows.get(0).sources().get(0).position().y(),
                k = scene.medium().rate(y, y);
        return scene.isGraded()
                ? Math.exp(-NEAR_SOURCE
                        * Math.abs(ComplexMath.sqrt(
                                        Complex.ONE.minus(kappa.times(kappa).div(k * k)))
                                .im()))
                : 1;
    }
}
