package org.stratawave.script.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.journal.CaseRecord;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.journal.Journal;
import org.stratawave.script.internal.session.Input;

/** What the records of a {@link Journal} come to. Every change is recorded there first. */
public final class JournalState {
    private static final String FORMAT_ONE = "script";
    private static final String FINGERPRINT = "study";
    private static final String RETIRED = "retired";
    private static final String TABLE = "table";

    /** By the keys of their cases. Of those from earlier runs, only the ones that succeeded. */
    public final Map<String, CaseResult> results = new HashMap<>();

    /** Those of format 1 that no case has taken over yet, by that format's keys. */
    public final Map<String, CaseResult> oldResults = new HashMap<>();

    /** Null while the journal is wholly of format 1. */
    @Nullable
    public Map<String, String> fingerprint;

    public Map<String, String> oldFingerprint = Map.of();

    /** The hashes of the CSV files that the study has written. */
    public final Set<String> tables = new HashSet<>();

    private final Journal journal;

    public JournalState(Journal journal) {
        this.journal = journal;
    }

    public void read() {
        journal.read().forEach(this::apply);
        results.values().removeIf(result -> !result.succeeded());
        oldResults.values().removeIf(result -> !result.succeeded());
    }

    private void apply(List<String> record) {
        switch (record.get(0)) {
            case CaseRecord.KIND ->
                (fingerprint == null ? oldResults : results).put(record.get(1), CaseRecord.decode(record));
            case FORMAT_ONE -> oldFingerprint = pairs(record);
            case FINGERPRINT -> fingerprint = pairs(record);
            case RETIRED -> oldResults.remove(record.get(1));
            case TABLE -> tables.add(record.get(1));
            default ->
                throw new IllegalArgumentException(
                        "the study's journal has a record of the unknown kind '" + record.get(0) + "'");
        }
    }

    private static Map<String, String> pairs(List<String> record) {
        Map<String, String> pairs = new HashMap<>();
        for (int k = 1; k < record.size(); k += 2) {
            pairs.put(record.get(k), record.get(k + 1));
        }
        return pairs;
    }

    private void record(List<String> record, boolean urgent) {
        journal.append(record, urgent);
        apply(record);
    }

    public boolean isEmpty() {
        return results.isEmpty() && oldResults.isEmpty();
    }

    /** Forgets everything but that the study wrote the table with this hash, if there is one. */
    public void clear(@Nullable String table) {
        journal.clear();
        results.clear();
        oldResults.clear();
        tables.clear();
        fingerprint = null;
        if (table != null) {
            addTable(table);
        }
    }

    /** The results that follow are of this study, in the present format. */
    public void begin(Study study) {
        List<String> record = new ArrayList<>(List.of(FINGERPRINT));
        study.fingerprint().forEach((name, hash) -> record.addAll(List.of(name, hash)));
        journal.upgrade();
        record(record, true);
    }

    public void add(String key, CaseResult result) {
        record(CaseRecord.encode(key, result), false);
    }

    public void addTable(String hash) {
        if (!tables.contains(hash)) {
            record(List.of(TABLE, hash), true);
        }
    }

    /** Gives results of format 1 to the study's cases. One that different cases shared is right for only one of them. */
    public void takeOver(Study study, Study.FormatOneHashes old) {
        Map<String, Set<String>> claims = new LinkedHashMap<>();
        for (int index = 0; index < study.cases().size(); index++) {
            claims.computeIfAbsent(old.keys().get(index), key -> new HashSet<>())
                    .add(study.cases().get(index).key());
        }
        claims.forEach((oldKey, keys) -> {
            CaseResult result = oldResults.get(oldKey);
            if (result != null) {
                // Retired, so that it cannot go to another case that format 1 would not tell from this one.
                record(List.of(RETIRED, oldKey), false);
                String key = keys.iterator().next();
                if (keys.size() == 1 && !results.containsKey(key)) {
                    add(key, withDoubts(result, old));
                }
            }
        });
    }

    private static CaseResult withDoubts(CaseResult result, Study.FormatOneHashes old) {
        Set<String> unrecorded = new TreeSet<>(old.unrecorded());
        if (old.readsFiles() && result.inputs().isEmpty()) {
            unrecorded.add("any file that they read");
        }
        Map<Input, String> inputs = new LinkedHashMap<>(result.inputs());
        unrecorded.forEach(name -> inputs.put(new Input(Input.InputKind.UNRECORDED, name), Input.MISSING));
        return result.withInputs(inputs);
    }
}
