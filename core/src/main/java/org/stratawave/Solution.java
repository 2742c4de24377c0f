package org.stratawave;

import java.util.List;
import java.util.Locale;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.solve.Outcome;

/** A solved problem. Read {@link #getWarnings} before trusting it. It does not hold the matrix. */
public final class Solution {
    private final Problem problem;
    private final Outcome outcome;
    private final double seconds;

    Solution(Problem problem, Outcome outcome, long startNanos) {
        this.problem = problem;
        this.outcome = outcome;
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

    /** {@return the iterations of GMRES, or of the refinement after LU} */
    public int getIterations() {
        return outcome.iterations();
    }

    /** {@return how long solving took} */
    public double getSeconds() {
        return seconds;
    }

    /** {@return why the answer may fall short: a tolerance not reached, a stalled iteration or a near eigenvalue} */
    public List<String> getWarnings() {
        return outcome.warnings();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d nodes, estimated error %s, %s, %.2f s",
                getNodes(),
                Require.level(getError()),
                outcome.direct() ? "LU" : "GMRES in " + getIterations() + " iterations",
                seconds);
    }
}
