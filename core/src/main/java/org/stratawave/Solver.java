package org.stratawave;

import org.stratawave.internal.description.Description;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.synthesis.AxialTransform;

/**
 * Solves problems, and keeps its latest matrices for those that differ only in their waves or boundary data. It holds
 * the last matrix, and earlier ones up to 200 MB in all. It is safe to share between threads.
 */
public final class Solver {
    private final Refinement refinement;

    /** Makes a solver that has no matrices yet. */
    public Solver() {
        this(new Refinement());
    }

    Solver(Refinement refinement) {
        this.refinement = refinement;
    }

    /** {@return the solution} What was solved before can change it only within the tolerance. */
    public Solution solve(Problem problem) {
        long start = System.nanoTime();
        Forcing forcing = problem.forcing();
        if (problem.hasPointSources() && !problem.isEmpty()) {
            AxialTransform integral =
                    new AxialTransform(problem.scene(), Wave.rows(problem.getWaves()), problem.settings);
            return new Solution(problem, new SolvedWaves.OfAxialTransform(integral), start);
        }
        Outcome outcome = refinement.solve(problem.scene(), forcing, problem.settings);
        return new Solution(
                problem,
                problem.hasPointSources()
                        ? new SolvedWaves.OfFreePointSources(
                                outcome,
                                problem.pointIncident(
                                        outcome.fields().incident().accuracy()))
                        : new SolvedWaves.OfPlaneProblem(outcome),
                start);
    }

    Description describe() {
        return Description.of("Solver").with("refinement", refinement);
    }
}
