package org.stratawave.script.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.file.WholeFile;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.Table;
import org.stratawave.script.internal.table.TableCsv;

/** A study's results on disk. The journal is the record; the CSV is remade from it, and only if it is the study's own. */
final class Store implements AutoCloseable {
    private final Study study;
    private final Session session;
    private final Path csv;
    private final Path folder;
    private final Journal journal;
    private final Map<String, String> fingerprint = new HashMap<>();
    private final Map<String, CaseResult> results = new HashMap<>();

    /** The hashes of the CSV files that this study has written. */
    private final Set<String> written = new HashSet<>();

    Store(Study study, Session session) {
        this.study = study;
        this.session = session;
        csv = session.files.output(Path.of(study.file()));
        folder = Objects.requireNonNull(csv.toAbsolutePath().normalize().getParent());
        if (Files.exists(csv) && !Files.exists(journalOf(csv))) {
            throw new IllegalArgumentException(
                    study.file() + " exists, and no journal shows that a study wrote it: move it, or use another name");
        }
        journal = Journal.open(journalOf(csv), study.file());
    }

    private static Path journalOf(Path csv) {
        return csv.resolveSibling(csv.getFileName() + ".journal");
    }

    /** Takes up the finished cases, if they still hold. On a restart, or if the CSV was deleted, others are set aside. */
    synchronized void resume(boolean restart) {
        for (List<String> record : journal.read()) {
            switch (record.get(0)) {
                case CaseRecord.KIND -> results.put(record.get(1), CaseRecord.decode(record));
                case "table" -> written.add(record.get(1));
                default -> {
                    for (int k = 1; k < record.size(); k += 2) {
                        fingerprint.put(record.get(k), record.get(k + 1));
                    }
                }
            }
        }
        results.values().removeIf(result -> !result.succeeded());
        String change = results.isEmpty() ? null : change();
        if (restart
                ? Files.exists(csv) || !results.isEmpty()
                : change != null && !Files.exists(csv) && !written.isEmpty()) {
            setAside();
        } else if (change != null) {
            throw new IllegalArgumentException("the results in " + study.file() + " are out of date, because " + change
                    + " changed. Use another name, or run with --restart to set them aside");
        }
        requireOwn();
        if (results.isEmpty()) {
            String own = Files.exists(csv) ? Hash.of(csv) : null;
            List<String> record = new ArrayList<>(List.of("script"));
            study.fingerprint().forEach((name, hash) -> record.addAll(List.of(name, hash)));
            journal.clear();
            if (own != null) {
                journal.append(List.of("table", own), false);
            }
            journal.append(record, true);
        }
    }

    private @Nullable String change() {
        Set<String> changed = new TreeSet<>(fingerprint.keySet());
        changed.addAll(study.fingerprint().keySet());
        changed.removeIf(name ->
                Objects.equals(fingerprint.get(name), study.fingerprint().get(name)));
        Map<String, String> hashes = new HashMap<>();
        results.values()
                .forEach(result -> result.inputs().forEach((path, hash) -> {
                    if (!hash.equals(hashes.computeIfAbsent(path, key -> Hash.of(folder.resolve(key))))) {
                        changed.add("the file " + path);
                    }
                }));
        return changed.isEmpty()
                ? null
                : String.join(" and ", changed.stream().limit(4).toList());
    }

    private void setAside() {
        Path old;
        int number = 1;
        do {
            old = csv.resolveSibling(
                    csv.getFileName().toString().replaceFirst("(?i)(\\.csv)$", ".old" + number++ + "$1"));
        } while (Files.exists(old) || Files.exists(journalOf(old)));
        WholeFile.write(journalOf(old), stream -> stream.write(journal.bytes()));
        try {
            if (Files.exists(csv)) {
                Files.move(csv, old);
            }
        } catch (IOException failure) {
            throw WholeFile.failure("write", old, failure);
        }
        session.warn("the earlier results of " + study.file() + " are set aside as "
                + (Files.exists(old) ? old : journalOf(old)));
        results.clear();
    }

    private void requireOwn() {
        if (Files.exists(csv) && !written.contains(Hash.of(csv))) {
            throw new IllegalArgumentException(
                    study.file() + " is not as this study left it, so it is not overwritten. Move it away,"
                            + " and the study will write it again from its journal");
        }
    }

    synchronized boolean has(Study.Case each) {
        return results.containsKey(each.key());
    }

    /** Input files are named from the CSV's folder, so that the study can be resumed from any other. */
    synchronized void add(Study.Case each, CaseResult result) {
        Map<String, String> inputs = new LinkedHashMap<>();
        result.inputs().forEach((path, hash) -> {
            Path real = session.files.input(Path.of(path)).toAbsolutePath().normalize();
            inputs.put(
                    (Objects.equals(real.getRoot(), folder.getRoot()) ? folder.relativize(real) : real).toString(),
                    hash);
        });
        List<String> record = CaseRecord.encode(
                each.key(), new CaseResult(result.status(), result.error(), result.seconds(), result.values(), inputs));
        journal.append(record, false);
        results.put(each.key(), CaseRecord.decode(record));
    }

    /** Writes the cases that have ended, in their order. */
    synchronized Table save() {
        List<String> parameters = List.copyOf(study.cases().get(0).cells().keySet());
        Set<String> columns = new LinkedHashSet<>(parameters);
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Study.Case each : study.cases()) {
            CaseResult result = results.get(each.key());
            if (result != null) {
                Map<String, @Nullable Object> row = new HashMap<>(each.cells());
                row.putAll(result.values());
                row.put("estimated_error", Double.isNaN(result.error()) ? null : result.error());
                row.put("seconds", result.seconds());
                row.put("status", result.status());
                columns.addAll(result.values().keySet());
                rows.add(row);
            }
        }
        columns.addAll(Study.OWN_COLUMNS);
        Table table = new Table(List.copyOf(columns), parameters, rows);
        byte[] bytes = TableCsv.write(table);
        requireOwn();
        // The journal learns of the file first, so that a crash in between cannot make it look foreign.
        if (written.add(Hash.of(bytes))) {
            journal.append(List.of("table", Hash.of(bytes)), true);
        }
        WholeFile.write(csv, stream -> stream.write(bytes));
        return table;
    }

    @Override
    public void close() {
        journal.close();
    }
}
