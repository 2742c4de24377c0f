package org.stratawave.script.internal.study;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.session.Console;
import org.stratawave.script.internal.session.EarlyStop;
import org.stratawave.script.internal.session.RunContext;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.syntax.ScriptError;
import org.stratawave.script.internal.syntax.ScriptText;
import org.stratawave.script.internal.table.Table;

/**
 * One case, to be run on another machine. Closures cannot travel, so that machine runs the script's text once, in
 * silence, as far as the study, and keeps what it finds there for the other cases.
 */
public record RemoteCase(Script script, int index, String key, Map<String, Sent> sent) implements Serializable {
    private static final Map<String, Replayed> REPLAYED = new HashMap<>();

    private record Replayed(Study study, RemoteFiles files) {}

    /** All that is needed to reach a study again, with the tables of the studies before it. */
    record Script(
            String id,
            String name,
            String text,
            String stem,
            String folder,
            Map<String, String> parameters,
            List<Table> earlier,
            Map<String, String> fingerprint)
            implements Serializable {}

    /** A path as the driver found it. The bytes are null unless it is a file. */
    record Sent(ComputeCluster.@Nullable Bytes bytes, String hash, boolean folder) implements Serializable {}

    /** What the driver must do to a path. */
    public record Output(Action action, byte[] bytes) implements Serializable {
        /** To revise is to replace a file that the case had looked at, so it must not have changed since. */
        public enum Action {
            REPLACE,
            REVISE,
            APPEND,
            MAKE_FOLDER
        }
    }

    /** A result; or else a file that is needed first; or else why the study could not be reached. */
    public record Reply(
            @Nullable CaseResult result,
            Map<String, Output> outputs,
            String printed,
            List<String> warnings,
            @Nullable String needed,
            String failure)
            implements Serializable {
        /** For a case that the cluster could not bring to an end. */
        public static Reply failed(String status) {
            return new Reply(
                    new CaseResult(status, Double.NaN, 0, Map.of(), Map.of()), Map.of(), "", List.of(), null, "");
        }

        /** With other words in what it says of a failure. */
        public Reply reworded(String words, String others) {
            CaseResult changed =
                    result == null ? null : result.withStatus(result.status().replace(words, others));
            return new Reply(changed, outputs, printed, warnings, needed, failure.replace(words, others));
        }

        static Reply without(@Nullable String needed, String failure) {
            return new Reply(null, Map.of(), "", List.of(), needed, failure);
        }
    }

    public Reply call() {
        StringBuilder printed = new StringBuilder();
        List<String> warnings = new ArrayList<>();
        Console console = new Console() {
            @Override
            public void write(String text) {
                printed.append(text);
            }

            @Override
            public void warn(String warning) {
                warnings.add(warning);
            }
        };
        try {
            Replayed replayed = replayed();
            if (replayed == null || !isOf(replayed.study)) {
                return Reply.without(
                        null,
                        "the script did not come to the same study: what precedes it must not depend on chance, the clock or the machine");
            }
            try (RemoteFiles files = new RemoteFiles(sent, replayed.files)) {
                CaseResult result = replayed.study.body().run(index, files, console, 1);
                return new Reply(result, files.outputs(), printed.toString(), warnings, null, "");
            }
        } catch (RemoteFiles.Needed needed) {
            return Reply.without(needed.getMessage(), "");
        } catch (ScriptError error) {
            return Reply.without(
                    null, "the script failed before its study, at line " + error.line + ": " + error.reason);
        }
    }

    private boolean isOf(Study study) {
        return study.fingerprint().equals(script.fingerprint)
                && index < study.cases().size()
                && study.cases().get(index).key().equals(key);
    }

    private @Nullable Replayed replayed() {
        synchronized (REPLAYED) {
            if (!REPLAYED.containsKey(script.id)) {
                Replayed replayed = replay();
                REPLAYED.clear();
                if (replayed != null) {
                    REPLAYED.put(script.id, replayed);
                }
            }
            return REPLAYED.get(script.id);
        }
    }

    private @Nullable Replayed replay() {
        RunContext host = new RunContext(script.stem, Path.of(script.folder), script.parameters);
        host.threads = 1;
        Iterator<Table> earlier = script.earlier.iterator();
        AtomicReference<Replayed> reached = new AtomicReference<>();
        try (RemoteFiles files = new RemoteFiles(sent, null)) {
            Interpreter.find()
                    .run(
                            new ScriptText(script.name, script.text),
                            new Session(host, RunContext.Purpose.REPLAY, text -> {}, files),
                            study -> {
                                if (earlier.hasNext()) {
                                    return earlier.next();
                                }
                                reached.set(new Replayed(study, files));
                                throw new EarlyStop("the study is reached");
                            });
            return null;
        } catch (EarlyStop stop) {
            return reached.get();
        }
    }
}
