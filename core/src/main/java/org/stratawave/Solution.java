package org.stratawave;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.value.Complex;

/** A solved problem. Read {@link #getWarnings} before trusting it. It does not hold the matrix. */
public final class Solution {
    private final Problem problem;
    private final Outcome outcome;
    private final List<String> warnings;
    private final double seconds;
    private @Nullable Field unobstructed;

    Solution(Problem problem, Outcome outcome, long startNanos) {
        this.problem = problem;
        this.outcome = outcome;
        warnings = new ArrayList<>(outcome.warnings());
        seconds = (System.nanoTime() - startNanos) * 1e-9;
    }

    /** {@return what was solved} */
    public Problem getProblem() {
        return problem;
    }

    /** {@return the total field less the incident one} */
    public Field getScattered() {
        return new Field(Field.Kind.SCATTERED, problem, outcome.fields());
    }

    /** {@return the sum of the incident waves, also inside the bodies} */
    public Field getIncident() {
        return new Field(problem, outcome.fields().incident());
    }

    /** {@return the whole field, also inside penetrable bodies} */
    public Field getTotal() {
        return new Field(Field.Kind.TOTAL, problem, outcome.fields());
    }

    /**
     * {@return the total field of the {@linkplain Problem#unobstructed unobstructed problem}} It is solved once, when it
     * is first needed, and its warnings then join {@link #getWarnings}.
     */
    public synchronized Field getUnobstructed() {
        if (unobstructed == null) {
            Problem open = problem.unobstructed();
            if (open.isEmpty()) {
                unobstructed = open.getIncident();
            } else {
                Solution solved = open.solve();
                solved.getWarnings().forEach(warning -> warnings.add("without the obstacles, " + warning));
                unobstructed = solved.getTotal();
            }
        }
        return unobstructed;
    }

    /** {@return the insertion loss at a point: by how many decibels the field is below the unobstructed one} */
    public double insertionLoss(double x, double y) {
        return insertionLoss(new double[] {x}, new double[] {y}).get(0);
    }

    /** {@return the insertion losses at many points} They are NaN where either field is. */
    public List<Double> insertionLoss(double[] xs, double[] ys) {
        List<Complex> open = getUnobstructed().at(xs, ys), behind = getTotal().at(xs, ys);
        return new IndexedList<>(
                xs.length,
                i -> 20 * Math.log10(open.get(i).abs() / behind.get(i).abs()));
    }

    /** {@return the number of nodes on all the boundaries} */
    public int getNodes() {
        return outcome.nodes();
    }

    /** {@return an estimate of the field's largest error, relative to the largest boundary datum} */
    public double getError() {
        return outcome.error();
    }

    /** {@return the method that was used: LU or GMRES} */
    public Method getMethod() {
        return outcome.direct() ? Method.LU : Method.GMRES;
    }

    /** {@return how the matrix was held: dense or compressed} */
    public MatrixKind getMatrix() {
        return outcome.compressed() ? MatrixKind.COMPRESSED : MatrixKind.DENSE;
    }

    /** {@return the iterations of GMRES, or of the refinement after LU} */
    public int getIterations() {
        return outcome.iterations();
    }

    /** {@return how long solving took} */
    public double getSeconds() {
        return seconds;
    }

    /** {@return why the answer may fall short: a tolerance not reached, a stalled iteration or a near eigenvalue} */
    public synchronized List<String> getWarnings() {
        return List.copyOf(warnings);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d nodes, estimated error %s, %s%s, %.2f s",
                getNodes(),
                Require.level(getError()),
                outcome.compressed() ? "compressed, " : "",
                outcome.direct() ? "LU" : "GMRES in " + getIterations() + " iterations",
                seconds);
    }
}
