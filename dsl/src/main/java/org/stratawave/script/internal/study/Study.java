package org.stratawave.script.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.session.Console;
import org.stratawave.script.internal.session.Input;
import org.stratawave.script.internal.table.Table;

/**
 * A study, ready to run here or on a cluster.
 *
 * @param fingerprint a hash of each thing, other than the parameters, that the code is known to depend on
 * @param waveParameters those that only incident waves use
 */
public record Study(
        String file,
        List<StudyCase> cases,
        Map<String, String> fingerprint,
        List<String> waveParameters,
        CaseBody body) {
    /** The part of a fingerprint for which bodies were given a density. A journal of release 0.2 has none, and is taken to agree. */
    public static final String DENSITIES = "the density of a body";

    /** The columns that every study has, after its parameters and results. */
    public static final List<String> OWN_COLUMNS = List.of("estimated_error", "seconds", "status");

    /**
     * One choice of the parameters.
     *
     * @param key the same for equal choices, in any run, and for no others
     * @param cells the values as a table holds them
     */
    public record StudyCase(String key, Map<String, Object> cells) {
        public String label() {
            return String.join(
                    ", ",
                    cells.entrySet().stream()
                            .map(cell -> cell.getKey() + "=" + cell.getValue())
                            .toList());
        }
    }

    /**
     * The study as a journal of format 1 knows it.
     *
     * @param keys of the cases, in order. Different cases may share one.
     * @param unrecorded what the results depend on, and that format does not show
     * @param readsFiles whether the code can read one, which that format followed only in some ways
     */
    public record FormatOneHashes(
            Map<String, String> fingerprint, List<String> keys, Set<String> unrecorded, boolean readsFiles) {}

    /** What only the language knows of a study. */
    public interface CaseBody {
        /** Runs the case with a number. Several threads call it at once. A failure is a result; an interrupt is thrown. */
        CaseResult run(int index, Workspace files, Console console, int threads);

        /** What a case would note if it read this now. Only those of the statement study read anything. */
        default String state(Input input) {
            return "";
        }

        /** What the CSV holds, given a row for each case that has ended. */
        default Table shown(Table results) {
            return results;
        }

        /** Whether the CSV can be made yet. A study that is one of several with the same journal may leave it to the last. */
        default boolean hasTable() {
            return true;
        }

        /** Whether it says itself how it went, failures too. */
        default boolean reportsItself() {
            return false;
        }

        /** Given the fingerprint in such a journal. Only the statement study wrote those. */
        default FormatOneHashes inFormatOne(Map<String, String> stored) {
            return new FormatOneHashes(Map.of("the kind of study", ""), List.of(), Set.of(), false);
        }
    }
}
