package org.stratawave.script.internal.pulse;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.stratawave.Execution;
import org.stratawave.internal.access.PulseBatch;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.session.Console;
import org.stratawave.script.internal.study.Study;
import org.stratawave.script.internal.table.Table;

/**
 * Runs a pulse's batches as the cases of studies that share one journal. Each case's one value is its results, as big-endian doubles in Base64.
 *
 * @param studies runs a study
 * @param describe puts a failure into words
 */
record PulseJournal(
        String file,
        Map<String, String> fingerprint,
        Function<Study, Table> studies,
        Function<Throwable, String> describe,
        AtomicReference<List<PulseBatch>> latest) {
    private static final String VALUES = "fields";

    PulseJournal(
            String file,
            Map<String, String> fingerprint,
            Function<Study, Table> studies,
            Function<Throwable, String> describe) {
        this(file, fingerprint, studies, describe, new AtomicReference<>(List.of()));
    }

    List<double[]> solve(List<PulseBatch> batches) {
        latest.set(batches);
        return run(batches, Optional.empty()).stream()
                .map(row -> {
                    if (!CaseResult.OK.equals(row.get("status"))) {
                        throw new IllegalArgumentException(
                                "from " + row.get("frequency") + " Hz: " + row.get("status"));
                    }
                    DoubleBuffer stored = ByteBuffer.wrap(Base64.getDecoder().decode(String.valueOf(row.get(VALUES))))
                            .asDoubleBuffer();
                    double[] values = new double[stored.remaining()];
                    stored.get(values);
                    return values;
                })
                .toList();
    }

    /** As the CSV of a study whose cases have all ended, which keeps it from overwriting anyone else's. */
    void write(Table table) {
        run(Objects.requireNonNull(latest.get()), Optional.of(table));
    }

    private Table run(List<PulseBatch> batches, Optional<Table> whole) {
        List<Study.StudyCase> cases = batches.stream()
                .map(batch -> new Study.StudyCase(
                        Hash.of(batch.getKey()), Map.of("frequency", Values.rounded(batch.getFrequency(), 4))))
                .toList();
        return studies.apply(new Study(file, cases, fingerprint, List.of(), new Study.CaseBody() {
            @Override
            public CaseResult run(int index, Workspace files, Console console, int threads) {
                return CaseResult.of(
                        () -> Map.of(VALUES, encoded(Execution.threads(threads).call(batches.get(index)::solve))),
                        describe);
            }

            @Override
            public Table shown(Table results) {
                return whole.orElseThrow();
            }

            @Override
            public boolean hasTable() {
                return whole.isPresent();
            }

            @Override
            public boolean reportsItself() {
                return true;
            }
        }));
    }

    private static String encoded(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        return Base64.getEncoder().encodeToString(bytes.array());
    }
}
