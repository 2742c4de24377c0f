package org.stratawave.script.internal.journal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stratawave.script.internal.session.Input;

/**
 * What one case of a study came to.
 *
 * @param status "ok", or the error
 * @param error the largest estimate of its solves, or NaN if it solved nothing
 * @param values what it recorded, in order: numbers, complex numbers, truth values and text
 * @param inputs the state of each thing that it read
 */
public record CaseResult(
        String status, double error, double seconds, Map<String, Object> values, Map<Input, String> inputs)
        implements Serializable {
    public static final String OK = "ok";

    public boolean succeeded() {
        return status.equals(OK);
    }

    /** That of some work which reads nothing and records what it gives. The function puts a failure into words; an interrupt is thrown. */
    public static CaseResult of(Supplier<Map<String, Object>> work, Function<Throwable, String> describe) {
        Map<String, Object> values = Map.of();
        long start = System.nanoTime();
        String status = OK;
        try {
            values = work.get();
        } catch (CancellationException interrupt) {
            throw interrupt;
        } catch (RuntimeException | OutOfMemoryError failure) {
            status = describe.apply(failure);
        }
        return new CaseResult(status, Double.NaN, (System.nanoTime() - start) * 1e-9, values, Map.of());
    }

    public CaseResult withStatus(String other) {
        return new CaseResult(other, error, seconds, values, inputs);
    }

    public CaseResult withInputs(Map<Input, String> others) {
        return new CaseResult(status, error, seconds, values, others);
    }

    public List<String> namesOf(Input.InputKind kind) {
        return inputs.keySet().stream()
                .filter(input -> input.kind() == kind)
                .map(Input::name)
                .toList();
    }
}
