package org.stratawave.script.internal.study;

import java.io.Serializable;
import java.util.Map;

/**
 * What one case of a study came to.
 *
 * @param status "ok", or the error
 * @param error the largest estimate of its solves, or NaN if it solved nothing
 * @param values what it recorded, in order: numbers, complex numbers, truth values and text
 * @param inputs the hash of each file that it read, by path
 */
public record CaseResult(
        String status, double error, double seconds, Map<String, Object> values, Map<String, String> inputs)
        implements Serializable {
    public static final String OK = "ok";

    boolean succeeded() {
        return status.equals(OK);
    }
}
