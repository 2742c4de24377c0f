package org.stratawave.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stratawave.internal.estimate.ReceiverErrors;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.Targets;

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
        ReceiverErrors atReceivers,
        int iterations,
        boolean direct,
        boolean compressed,
        List<String> warnings) {
    /** A sum is checked at only a few points. */
    private static final double SUM_SAFETY = 3;

    /** Those of the solve, and of the sums that have been evaluated so far. They are not relative. */
    public double[] errorsAt(Targets targets) {
        double ofSums = SUM_SAFETY
                * (fields.accuracy().absoluteError()
                        + fields.incident().accuracy().absoluteError());
        return DoubleStream.of(atReceivers.at(targets)).map(own -> own + ofSums).toArray();
    }

    Outcome warning(String warning) {
        List<String> all = new ArrayList<>(warnings);
        all.add(warning);
        return new Outcome(fields, nodes, error, datum, atReceivers, iterations, direct, compressed, List.copyOf(all));
    }
}
