package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.stratawave.internal.field.Fields;

/**
 * A solved problem.
 *
 * @param error an estimate, relative to the largest boundary datum
 * @param datum that datum
 * @param direct whether the matrix was factorised
 */
public record Outcome(
        Fields fields,
        int nodes,
        double error,
        double datum,
        int iterations,
        boolean direct,
        boolean compressed,
        List<String> warnings) {
    Outcome warning(String warning) {
        List<String> all = new ArrayList<>(warnings);
        all.add(warning);
        return new Outcome(fields, nodes, error, datum, iterations, direct, compressed, List.copyOf(all));
    }
}
