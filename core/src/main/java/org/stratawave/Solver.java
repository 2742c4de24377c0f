package org.stratawave;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.incident.Forcing;
import org.stratawave.internal.revolved.RevolvedSolver;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.solve.Refinement;
import org.stratawave.internal.synthesis.AxialTransform;
import org.stratawave.internal.synthesis.SourceRow;
import org.stratawave.value.Complex;

/**
 * Solves problems, and keeps its latest matrices for those that differ only in their waves or boundary data. It holds
 * the last matrix, and earlier ones up to 200 MB in all. It is safe to share between threads.
 */
public final class Solver {
    private final Refinement refinement;
    private final transient RevolvedSolver revolved = new RevolvedSolver();

    /** Makes a solver that has no matrices yet. */
    public Solver() {
        this(new Refinement());
    }

    Solver(Refinement refinement) {
        this.refinement = refinement;
    }

    /** {@return the solution} What was solved before can change it only within the tolerance. */
    public Solution solve(Problem problem) {
        problem.requireOneField();
        problem.requireSomethingToSolve();
        return solveAny(problem);
    }

    /** The same, even if there is nothing but sources in a linear medium. */
    Solution solveAny(Problem problem) {
        long start = System.nanoTime();
        if (problem.hasRevolvedBodies()) {
            return new Solution(
                    problem, new SolvedWaves.OfRevolvedBodies(new RevolvedScene(problem).solveWith(revolved)), start);
        }
        Forcing forcing = problem.forcing();
        if (problem.hasPointSources() && !problem.isEmpty()) {
            List<SourceRow> rows = Wave.rows(problem.getWaves());
            AxialTransform integral = new AxialTransform(problem.scene(), rows, problem.settings);
            return new Solution(
                    problem,
                    new SolvedWaves.OfAxialTransform(
                            integral, IntStream.range(0, rows.size()).boxed().toList()),
                    start);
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

    /** A solution for each wave alone, all from the same matrices. Line sources and lanes go as exp(iκz). */
    List<Solution> solveEach(Problem problem, double kappa) {
        long start = System.nanoTime();
        List<Problem> parts =
                problem.getWaves().stream().map(problem::onlyIncident).toList();
        if (problem.hasRevolvedBodies() || (problem.hasPointSources() && problem.isEmpty())) {
            return parts.stream().map(this::solve).toList();
        }
        Scene scene = problem.scene().alongAxis(Complex.of(kappa));
        scene.requireFit();
        IntFunction<SolvedWaves> solved;
        if (problem.hasPointSources()) {
            AxialTransform integral = new AxialTransform(
                    scene,
                    parts.stream()
                            .flatMap(part -> Wave.rows(part.getWaves()).stream())
                            .toList(),
                    problem.settings);
            solved = k -> new SolvedWaves.OfAxialTransform(integral, List.of(k));
        } else {
            List<Outcome> outcomes = refinement.solveEach(
                    scene,
                    parts.stream()
                            .map(part -> Wave.forcing(scene.medium(), part.getWaves(), Optional.empty()))
                            .toList(),
                    problem.getTolerance(),
                    problem.settings);
            solved = k -> new SolvedWaves.OfPlaneProblem(outcomes.get(k));
        }
        return IntStream.range(0, parts.size())
                .mapToObj(k -> new Solution(parts.get(k), solved.apply(k), start))
                .toList();
    }

    Description describe() {
        return Description.of("Solver").with("refinement", refinement);
    }
}
