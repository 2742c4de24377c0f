package org.stratawave.script.internal.study;

import java.util.List;
import java.util.Map;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.session.Console;

/**
 * A study, ready to run here or on a cluster.
 *
 * @param fingerprint a hash of each thing, other than the parameters, that the results depend on
 * @param waveParameters those that only incident waves use
 */
public record Study(
        String file, List<Case> cases, Map<String, String> fingerprint, List<String> waveParameters, Body body) {
    /** The columns that every study has, after its parameters and results. */
    public static final List<String> OWN_COLUMNS = List.of("estimated_error", "seconds", "status");

    /**
     * One choice of the parameters.
     *
     * @param key the same for equal choices, in any run
     * @param cells the values as a table holds them
     */
    public record Case(String key, Map<String, Object> cells) {
        public String label() {
            return String.join(
                    ", ",
                    cells.entrySet().stream()
                            .map(cell -> cell.getKey() + "=" + cell.getValue())
                            .toList());
        }
    }

    /** Runs the case with a number. Several threads call it at once. A failure is a result; an interrupt is thrown. */
    @FunctionalInterface
    public interface Body {
        CaseResult run(int index, Workspace files, Console console, int threads);
    }
}
