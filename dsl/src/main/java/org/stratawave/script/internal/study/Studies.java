package org.stratawave.script.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.WholeFile;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.session.EarlyStop;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.syntax.ScriptText;
import org.stratawave.script.internal.table.Table;

/** Runs a script's studies: on this machine, or on a cluster if there is one. */
public final class Studies implements Function<Study, Table>, AutoCloseable {
    /** Enough to show a pattern. The table has them all. */
    private static final int FAILURES_SHOWN = 5;

    private final Session session;
    private final ScriptText script;
    private final boolean restart;
    private final @Nullable ComputeCluster cluster;
    private final List<Table> finished = new ArrayList<>();

    /** With a restart, earlier results are set aside and not resumed. */
    public Studies(Session session, ScriptText script, boolean restart, @Nullable ComputeCluster cluster) {
        this.session = session;
        this.script = script;
        this.restart = restart;
        this.cluster = cluster;
    }

    @Override
    public Table apply(Study study) {
        if (!study.file().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new IllegalArgumentException("a study's file must end in .csv, but is '" + study.file() + "'");
        }
        Path csv = session.files.output(Path.of(study.file()));
        // A table that is there may be held by a spreadsheet for now, and the journal is enough to go on with.
        WholeFile.requireWritable(Files.isRegularFile(csv) ? StudyFiles.journalOf(csv) : csv);
        if (session.purpose == RunContext.Purpose.CHECK) {
            study.body().run(0, session.files, session.console, 1);
            throw new EarlyStop("it needs a study's results");
        }
        try (StudyFiles store = new StudyFiles(study, session)) {
            store.resume(restart);
            Scheduler scheduler = new Scheduler(study, store, session);
            List<Integer> missing = scheduler.missing();
            long start = System.nanoTime();
            if (!missing.isEmpty()) {
                run(study, scheduler, missing);
            }
            Table table = store.save();
            if (!study.body().reportsItself()) {
                report(study, table, store.isWritten(), missing.size(), (System.nanoTime() - start) * 1e-9);
            } else if (study.body().hasTable() && store.isWritten()) {
                session.say("wrote " + study.file());
            }
            finished.add(table);
            return table;
        }
    }

    private void run(Study study, Scheduler scheduler, List<Integer> missing) {
        if (cluster == null) {
            int workers = Math.min(missing.size(), session.host.threads), threads = session.host.threads / workers;
            scheduler.run(missing, workers, index -> study.body().run(index, session.files, session.console, threads));
        } else {
            Dispatcher dispatcher = new Dispatcher(cluster, session, script, List.copyOf(finished), study);
            scheduler.run(missing, Math.min(missing.size(), cluster.connect()), dispatcher::run);
        }
    }

    private void report(Study study, Table table, boolean written, int ran, double seconds) {
        int failed = 0;
        for (int k = 0; k < table.size(); k++) {
            Map<String, @Nullable Object> row = table.get(k);
            if (!CaseResult.OK.equals(row.get("status")) && failed++ < FAILURES_SHOWN) {
                session.warn("case " + study.cases().get(k).label() + " failed: " + row.get("status"));
            }
        }
        session.host.failedCases.addAndGet(failed);
        session.say(String.format(
                Locale.ROOT,
                "%s %s: %d %s, %d run now, %d failed, %.1f s",
                written ? "wrote" : "wrote only the journal of",
                study.file(),
                table.size(),
                table.size() == 1 ? "case" : "cases",
                ran,
                failed,
                seconds));
    }

    @Override
    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }
}
