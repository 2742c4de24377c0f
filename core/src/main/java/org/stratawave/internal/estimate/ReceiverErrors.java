package org.stratawave.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Targets;

/**
 * The error of a solution at single points. An adjoint solve would give it as the sum of the residual times the adjoint's
 * density. The field of a random residual of the same size is a sample of that sum, for every point at once. See "A receiver" in docs/method/errors.md.
 *
 * @param probes it makes the fields of such residuals, of which there may be none
 * @param largest the error anywhere, which bounds the others
 */
public record ReceiverErrors(Supplier<List<Fields>> probes, double largest) {
    /** A sample may by chance be small: one, or the larger of two. A true residual oscillates, and radiates less than either. */
    private static final double FOR_ONE = 5;

    private static final double FOR_TWO = 3;

    /** With nothing known but the largest. */
    public static ReceiverErrors even(double largest) {
        return new ReceiverErrors(List::of, largest);
    }

    public double[] at(Targets targets) {
        List<FieldValues> samples =
                probes.get().stream().map(probe -> probe.potentials(targets)).toList();
        double[] errors = new double[targets.size()];
        Arrays.setAll(
                errors,
                i -> Math.min(
                        largest,
                        (samples.size() > 1 ? FOR_TWO : FOR_ONE)
                                * samples.stream()
                                        .mapToDouble(sample -> sample.at(i).abs())
                                        .max()
                                        .orElse(Double.POSITIVE_INFINITY)));
        return errors;
    }
}
