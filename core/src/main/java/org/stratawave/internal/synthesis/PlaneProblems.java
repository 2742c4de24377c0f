package org.stratawave.internal.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.incident.SourcePlacement;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.solve.Settings;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.value.Complex;

/** The plane problems of a scene, each with every k² lowered by some κ². They are solved when first needed, and kept. */
final class PlaneProblems {
    private final Scene scene;
    private final List<SourceRow> rows;
    private final Settings settings;
    private final Map<Complex, Plane> solved = new ConcurrentHashMap<>();

    /** A solution for each row of sources. */
    record Plane(List<Outcome> outcomes) {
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

    /** If it is new, it is solved to this tolerance. */
    Plane at(Complex kappa, double tolerance) {
        Plane known = solved.get(kappa);
        if (known == null) {
            Scene lowered =
                    kappa.abs() == 0 ? scene : scene.shifted(kappa.times(kappa).unaryMinus());
            // The rows share its matrix, which is then let go.
            Refinement refinement = new Refinement();
            Arrangement arrangement = new Arrangement(lowered, tolerance);
            known = new Plane(rows.stream()
                    .map(row -> refinement.solve(
                            arrangement,
                            SourcePlacement.excitation(
                                    arrangement, Forcing.of(row.in(lowered.medium())), settings.tolerance()),
                            settings.withTolerance(tolerance)))
                    .toList());
            solved.put(kappa, known);
        }
        return known;
    }
}
