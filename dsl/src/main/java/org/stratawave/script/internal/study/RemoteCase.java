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
import org.stratawave.script.internal.session.Console;
import org.stratawave.script.internal.session.Host;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.session.Stop;
import org.stratawave.script.internal.syntax.ScriptError;
import org.stratawave.script.internal.syntax.ScriptText;
import org.stratawave.script.internal.table.Table;

/**
 * One case, to be run on another machine. Closures cannot travel, so that machine runs the script's text once, in
 * silence, as far as the study, and keeps what it finds there for the other cases.
 */
public record RemoteCase(Script script, int index, String key, Map<String, Input> inputs) implements Serializable {
    private static final Map<String, Study> REPLAYED = new HashMap<>();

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

    /** A file's bytes, or null if there is no such file. */
    record Input(byte @Nullable [] bytes) implements Serializable {}

    /** A result; or else a file that is needed first; or else why the study could not be reached. */
    public record Reply(
            @Nullable CaseResult result,
            Map<String, byte[]> outputs,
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
        try (RemoteFiles files = new RemoteFiles(inputs)) {
            Study study = replayed();
            if (study == null
                    || !study.fingerprint().equals(script.fingerprint)
                    || index >= study.cases().size()
                    || !study.cases().get(index).key().equals(key)) {
                return Reply.without(
                        null,
                        "the script did not come to the same study: what precedes it must not depend on chance, the clock or the machine");
            }
            CaseResult result = study.body().run(index, files, console, 1);
            return new Reply(result, files.outputs(), printed.toString(), warnings, null, "");
        } catch (RemoteFiles.Needed needed) {
            return Reply.without(needed.getMessage(), "");
        } catch (ScriptError error) {
            return Reply.without(
                    null, "the script failed before its study, at line " + error.line + ": " + error.reason);
        }
    }

    private @Nullable Study replayed() {
        synchronized (REPLAYED) {
            if (!REPLAYED.containsKey(script.id)) {
                Study study = replay();
                REPLAYED.clear();
                if (study != null) {
                    REPLAYED.put(script.id, study);
                }
            }
            return REPLAYED.get(script.id);
        }
    }

    private @Nullable Study replay() {
        Host host = new Host(script.stem, Path.of(script.folder), script.parameters);
        host.threads = 1;
        Iterator<Table> earlier = script.earlier.iterator();
        AtomicReference<Study> reached = new AtomicReference<>();
        try (RemoteFiles files = new RemoteFiles(inputs)) {
            Interpreter.find()
                    .run(
                            new ScriptText(script.name, script.text),
                            new Session(host, Host.Purpose.REPLAY, text -> {}, files),
                            study -> {
                                if (earlier.hasNext()) {
                                    return earlier.next();
                                }
                                reached.set(study);
                                throw new Stop("the study is reached");
                            });
            return null;
        } catch (Stop stop) {
            return reached.get();
        }
    }
}
