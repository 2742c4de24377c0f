package org.stratawave.script.internal.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.stratawave.script.internal.file.WholeFile;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.syntax.ScriptText;
import org.stratawave.script.internal.table.Table;

/** Sends cases to a cluster with the files that they turn out to need, and takes in what they print and write. */
final class Dispatcher {
    private static final int LARGEST_INPUT = 100_000_000;

    private final Cluster cluster;
    private final Session session;
    private final RemoteCase.Script script;
    private final Study study;
    private final Set<String> askedOnce = ConcurrentHashMap.newKeySet();

    /** Files that were asked for twice go with every case. */
    private final Map<String, RemoteCase.Input> common = new ConcurrentHashMap<>();

    Dispatcher(Cluster cluster, Session session, ScriptText source, List<Table> earlier, Study study) {
        this.cluster = cluster;
        this.session = session;
        this.study = study;
        script = new RemoteCase.Script(
                UUID.randomUUID().toString(),
                source.name(),
                source.text(),
                session.host.name,
                session.host.folder.toString(),
                session.host.parameters,
                earlier,
                study.fingerprint());
    }

    CaseResult run(int index) {
        Map<String, RemoteCase.Input> inputs = new HashMap<>();
        while (true) {
            inputs.putAll(common);
            RemoteCase.Reply reply = cluster.run(
                    new RemoteCase(script, index, study.cases().get(index).key(), Map.copyOf(inputs)));
            if (reply.result() != null) {
                return accept(reply, reply.result());
            } else if (reply.needed() == null) {
                throw new IllegalArgumentException("on the cluster, " + reply.failure());
            }
            Path path = session.files.input(Path.of(reply.needed()));
            RemoteCase.Input input =
                    new RemoteCase.Input(Files.isRegularFile(path) ? WholeFile.read(path, LARGEST_INPUT) : null);
            (askedOnce.add(reply.needed()) ? inputs : common).put(reply.needed(), input);
        }
    }

    private CaseResult accept(RemoteCase.Reply reply, CaseResult result) {
        session.console.write(reply.printed());
        reply.warnings().forEach(session.console::warn);
        try {
            reply.outputs()
                    .forEach((name, bytes) ->
                            WholeFile.write(session.files.output(Path.of(name)), stream -> stream.write(bytes)));
            return result;
        } catch (IllegalArgumentException unwritable) {
            return new CaseResult(
                    String.valueOf(unwritable.getMessage()),
                    result.error(),
                    result.seconds(),
                    result.values(),
                    Map.of());
        }
    }
}
