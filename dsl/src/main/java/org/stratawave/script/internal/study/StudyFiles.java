package org.stratawave.script.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.DistinctWarnings;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.file.WholeFile;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.journal.Journal;
import org.stratawave.script.internal.session.Input;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.Table;
import org.stratawave.script.internal.table.TableCsv;

/** A study's results on disk. The journal is the record; the CSV is remade from it, and only if it is the study's own. */
final class StudyFiles implements AutoCloseable {
    /** As many causes as still make one readable sentence. */
    private static final int CAUSES_SHOWN = 4;

    private final Study study;
    private final Session session;
    private final Path csv;
    private final Journal journal;
    private final JournalState journalState;
    private final DistinctWarnings warnings = new DistinctWarnings();

    /** Why the CSV was left as it was at the last attempt, or null if it was written. */
    private @Nullable String refusal;

    StudyFiles(Study study, Session session) {
        this.study = study;
        this.session = session;
        csv = session.files.output(Path.of(study.file()));
        if (Files.exists(csv) && !Files.exists(journalOf(csv))) {
            throw new IllegalArgumentException(
                    study.file() + " exists, and no journal shows that a study wrote it: move it, or use another name");
        }
        journal = Journal.open(journalOf(csv), study.file(), session::warn);
        journalState = new JournalState(journal);
    }

    static Path journalOf(Path csv) {
        return csv.resolveSibling(csv.getFileName() + ".journal");
    }

    /** Takes up the finished cases, if they are known to hold. Others are set aside, or else the study stops. */
    synchronized void resume(boolean restart) {
        journalState.read();
        Study.FormatOneHashes old = restart || journalState.oldResults.isEmpty()
                ? null
                : study.body().inFormatOne(journalState.oldFingerprint);
        if (restart
                ? Files.exists(csv) || !journalState.isEmpty()
                : !named(Input.InputKind.UNSEEN).isEmpty()) {
            setAside();
        }
        Set<String> changes = changes(old);
        if (!changes.isEmpty() && !Files.exists(csv) && !journalState.tables.isEmpty()) {
            setAside();
        } else if (!changes.isEmpty()) {
            throw new IllegalArgumentException("the results in " + study.file() + " are out of date, because "
                    + listed(changes) + " changed. Use another name, or run with --restart to set them aside");
        }
        if (Files.isReadable(csv) && !isOwn() && !Hash.of(csv).equals(Input.MISSING)) {
            throw new IllegalArgumentException(edited());
        }
        if (journalState.isEmpty()) {
            journalState.clear(Files.exists(csv) && isOwn() ? Hash.of(csv) : null);
        }
        if (journalState.fingerprint == null) {
            journalState.begin(study);
        }
        if (old != null && old.fingerprint().equals(journalState.oldFingerprint)) {
            journalState.takeOver(study, old);
        }
        if (!named(Input.InputKind.UNRECORDED).isEmpty()) {
            session.warn(
                    "results in " + study.file() + " come from a journal of format 1, which cannot show a change in "
                            + listed(named(Input.InputKind.UNRECORDED)) + ". If there was one, run with --restart");
        }
    }

    private Set<String> named(Input.InputKind kind) {
        Set<String> names = new TreeSet<>();
        journalState.results.values().forEach(result -> names.addAll(result.namesOf(kind)));
        return names;
    }

    private static String listed(Collection<String> causes) {
        return String.join(" and ", causes.stream().limit(CAUSES_SHOWN).toList());
    }

    private Set<String> changes(Study.@Nullable FormatOneHashes old) {
        Set<String> changed = new TreeSet<>();
        if (journalState.isEmpty()) {
            return changed;
        }
        Map<String, String> before =
                journalState.fingerprint == null ? journalState.oldFingerprint : journalState.fingerprint;
        Map<String, String> now =
                journalState.fingerprint == null && old != null ? old.fingerprint() : study.fingerprint();
        changed.addAll(before.keySet());
        changed.addAll(now.keySet());
        changed.removeIf(name -> Objects.equals(before.get(name), now.get(name)));
        // Any other change to the bodies changes that part too.
        if (!before.containsKey(Study.DENSITIES) || changed.size() > 1) {
            changed.remove(Study.DENSITIES);
        }
        Map<Input, String> states = new HashMap<>();
        Stream.concat(journalState.results.values().stream(), journalState.oldResults.values().stream())
                .forEach(result -> result.inputs().forEach((input, state) -> {
                    if (!state.equals(states.computeIfAbsent(input, this::state))) {
                        changed.add(input.description());
                    }
                }));
        return changed;
    }

    private String state(Input input) {
        if (input.kind() != Input.InputKind.BESIDE_TABLE) {
            return study.body().state(input);
        }
        // Format 1 worked its ".." out from the folder's name, which may be a link.
        Path given = csv.toAbsolutePath().resolveSibling(input.name());
        return Hash.of(Files.exists(given.normalize()) ? given.normalize() : given);
    }

    private void setAside() {
        Path old;
        int number = 1;
        do {
            old = csv.resolveSibling(
                    csv.getFileName().toString().replaceFirst("(?i)(\\.csv)$", ".old" + number++ + "$1"));
        } while (Files.exists(old) || Files.exists(journalOf(old)));
        WholeFile.write(journalOf(old), stream -> stream.write(journal.bytes()));
        if (Files.exists(csv)) {
            moveOrCopy(old);
        }
        session.warn("the earlier results of " + study.file() + " are set aside as "
                + (Files.exists(old) ? old : journalOf(old)));
        journalState.clear(Files.exists(csv) ? Hash.of(csv) : null);
    }

    /** A spreadsheet that has the file open lets it be read, but not moved. */
    private void moveOrCopy(Path old) {
        try {
            Files.move(csv, old);
        } catch (IOException held) {
            WholeFile.write(old, stream -> Files.copy(csv, stream));
        }
    }

    private boolean isOwn() {
        return journalState.tables.contains(Hash.of(csv));
    }

    private String edited() {
        return study.file() + " is not as this study left it, so it is not overwritten. Move it away,"
                + " and the study will write it again from its journal";
    }

    synchronized boolean has(Study.StudyCase each) {
        return journalState.results.containsKey(each.key());
    }

    synchronized void add(Study.StudyCase each, CaseResult result) {
        journalState.add(each.key(), result);
        List<String> unseen = result.namesOf(Input.InputKind.UNSEEN);
        if (!unseen.isEmpty()) {
            warnings.give(
                    "the study of " + study.file() + " cannot be resumed, since a change in " + listed(unseen)
                            + " could not be seen: every run does all its cases",
                    session::warn);
        }
    }

    /** Gives the cases that have ended, in their order, and writes them if the CSV can be replaced just now. */
    synchronized Table save() {
        Table table = table();
        if (!study.body().hasTable()) {
            return table;
        }
        byte[] bytes = TableCsv.write(study.body().shown(table).written());
        String present = Files.exists(csv) ? Hash.of(csv) : null;
        refusal = null;
        if (present != null && !journalState.tables.contains(present)) {
            refusal = present.equals(Input.MISSING) ? held("cannot read " + csv) : edited();
        } else if (!Hash.of(bytes).equals(present)) {
            // The journal learns of the file first, so that a crash in between cannot make it look foreign.
            journalState.addTable(Hash.of(bytes));
            try {
                WholeFile.write(csv, stream -> stream.write(bytes));
            } catch (IllegalArgumentException unwritable) {
                refusal = held(String.valueOf(unwritable.getMessage()));
            }
        }
        if (refusal != null) {
            warnings.give(refusal, session::warn);
        }
        return table;
    }

    private static String held(String cause) {
        boolean full = cause.matches("(?is).*(no space|not enough space|quota|too large).*");
        return cause + (full ? "." : ". Is it open in a spreadsheet?") + " The results are safe in its journal,"
                + " and the study writes it when it next can, in this run or another";
    }

    /** Whether the CSV holds what was last saved. */
    synchronized boolean isWritten() {
        return refusal == null;
    }

    private Table table() {
        List<String> parameters = List.copyOf(study.cases().get(0).cells().keySet());
        Set<String> columns = new LinkedHashSet<>(parameters);
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Study.StudyCase each : study.cases()) {
            CaseResult result = journalState.results.get(each.key());
            if (result != null) {
                Map<String, @Nullable Object> row = new HashMap<>(result.values());
                row.putAll(each.cells());
                row.put("estimated_error", Double.isNaN(result.error()) ? null : result.error());
                row.put("seconds", result.seconds());
                row.put("status", result.status());
                columns.addAll(result.values().keySet());
                rows.add(row);
            }
        }
        columns.addAll(Study.OWN_COLUMNS);
        return new Table(List.copyOf(columns), parameters, rows);
    }

    @Override
    public void close() {
        journal.close();
    }
}
