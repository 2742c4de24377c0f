package org.stratawave.script.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.session.Session;

/** Runs a study's missing cases side by side, and stores each as it ends. */
record Scheduler(Study study, StudyFiles store, Session session) {
    /** Often enough to watch the table grow. The journal has every case at once anyway. */
    private static final double SECONDS_BETWEEN_SAVES = 5;

    /** A long table is saved less often, so that saving takes about a twentieth of the time at most. */
    private static final double WORK_PER_SAVING = 20;

    /** Often enough for the time left to look alive. */
    private static final long MILLISECONDS_BETWEEN_REPORTS = 200;

    /** Cases that differ only in their incident waves come together, so that they find their matrix still there. */
    List<Integer> missing() {
        Map<Object, List<Integer>> groups = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (int index = 0; index < study.cases().size(); index++) {
            Study.StudyCase each = study.cases().get(index);
            Map<String, Object> rest = new LinkedHashMap<>(each.cells());
            rest.keySet().removeAll(study.waveParameters());
            if (!store.has(each) && seen.add(each.key())) {
                groups.computeIfAbsent(rest, key -> new ArrayList<>()).add(index);
            }
        }
        return groups.values().stream().flatMap(List::stream).toList();
    }

    void run(List<Integer> cases, int workers, IntFunction<CaseResult> work) {
        ExecutorService pool = Executors.newFixedThreadPool(workers, task -> {
            Thread thread = new Thread(task, "stratawave-case");
            thread.setDaemon(true);
            return thread;
        });
        CompletionService<Integer> ended = new ExecutorCompletionService<>(pool);
        try {
            for (int index : cases) {
                var unused = ended.submit(() -> store.add(study.cases().get(index), work.apply(index)), index);
            }
            await(ended, cases.size());
        } catch (InterruptedException interrupt) {
            stop(pool);
            store.save();
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException failure) {
            stop(pool);
            if (failure.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            throw new IllegalStateException(failure.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private void await(CompletionService<Integer> ended, int count) throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        double nextSave = SECONDS_BETWEEN_SAVES;
        for (int done = 0; done < count; ) {
            Future<Integer> next = ended.poll(MILLISECONDS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
            double seconds = (System.nanoTime() - start) * 1e-9;
            if (next != null) {
                next.get();
                done++;
                if (seconds > nextSave) {
                    store.save();
                    double saving = (System.nanoTime() - start) * 1e-9 - seconds;
                    nextSave = seconds + Math.max(SECONDS_BETWEEN_SAVES, WORK_PER_SAVING * saving);
                }
            }
            long left = Math.round(seconds * (count - done) / Math.max(1, done));
            String time = done == 0 ? "" : String.format(Locale.ROOT, ", %d:%02d left", left / 60, left % 60);
            session.console.progress(done + " of " + count + " cases" + time, (double) done / count);
        }
    }

    /** A second lets cases that heed the interrupt end, and is as long as anyone waits after Ctrl-C. */
    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
