package org.stratawave.script.internal.journal;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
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
