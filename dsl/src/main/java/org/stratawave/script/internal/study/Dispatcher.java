package org.stratawave.script.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.Hash;
import org.stratawave.script.internal.file.WholeFile;
import org.stratawave.script.internal.journal.CaseResult;
import org.stratawave.script.internal.session.Input;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.study.RemoteCase.Output;
import org.stratawave.script.internal.study.RemoteCase.Sent;
import org.stratawave.script.internal.syntax.ScriptText;
import org.stratawave.script.internal.table.Table;

/** Sends cases to a cluster with the files that they turn out to need, and takes in what they print and write. */
final class Dispatcher {
    /** In bytes. An executor holds a file twice while it unpacks it, in a heap that may be of only 1 GB. */
    private static final int LARGEST_INPUT = 100_000_000;

    private final ComputeCluster cluster;
    private final Session session;
    private final RemoteCase.Script script;
    private final Study study;
    private final Set<String> askedOnce = ConcurrentHashMap.newKeySet();
    private final Set<Input> differing = ConcurrentHashMap.newKeySet();

    /** Files that were asked for twice are offered to every case, until one writes them. */
    private final Map<String, Sent> common = new ConcurrentHashMap<>();

    Dispatcher(ComputeCluster cluster, Session session, ScriptText source, List<Table> earlier, Study study) {
        this.cluster = cluster;
        this.session = session;
        this.study = study;
        script = new RemoteCase.Script(
                UUID.randomUUID().toString(),
                source.name(),
                source.text(),
                session.host.name,
                session.host.folder.toString(),
                session.host.parameters.typed,
                earlier,
                study.fingerprint());
    }

    CaseResult run(int index) {
        Map<String, Sent> sent = new HashMap<>();
        while (true) {
            common.forEach(sent::putIfAbsent);
            RemoteCase.Reply reply = cluster.run(
                    new RemoteCase(script, index, study.cases().get(index).key(), Map.copyOf(sent)));
            if (reply.result() != null) {
                CaseResult result = accept(reply, reply.result(), sent);
                if (result != null) {
                    return result;
                }
            } else if (reply.needed() != null) {
                sent.put(reply.needed(), offer(reply.needed()));
            } else {
                throw new IllegalArgumentException("on the cluster, " + reply.failure());
            }
        }
    }

    private synchronized Sent offer(String name) {
        return askedOnce.add(name) ? share(name) : common.computeIfAbsent(name, this::share);
    }

    private Sent share(String name) {
        Path path = session.files.input(Path.of(name));
        if (!Files.isRegularFile(path)) {
            return new Sent(null, Input.MISSING, Files.isDirectory(path));
        }
        byte[] bytes = WholeFile.read(path, LARGEST_INPUT);
        return new Sent(cluster.share(bytes), Hash.of(bytes), false);
    }

    /** Null if the case must run again, because it began a file that another case has begun meanwhile. */
    private synchronized @Nullable CaseResult accept(
            RemoteCase.Reply reply, CaseResult result, Map<String, Sent> sent) {
        for (Map.Entry<String, Output> output : reply.outputs().entrySet()) {
            String name = output.getKey();
            if (output.getValue().action() == Output.Action.REVISE) {
                String seen = Objects.requireNonNull(sent.get(name)).hash();
                if (!seen.equals(Hash.of(session.files.input(Path.of(name))))) {
                    sent.remove(name);
                    common.remove(name);
                    return seen.equals(Input.MISSING)
                            ? null
                            : result.withStatus(
                                    "another case changed " + name
                                            + " while this one was rewriting it: append to it with <<, or give each case a file");
                }
            }
        }
        session.console.write(reply.printed());
        reply.warnings().forEach(session.console::warn);
        try {
            // In order, so that a folder comes before the files in it.
            new TreeMap<>(reply.outputs()).forEach(this::write);
            return result.withInputs(asHere(result.inputs()));
        } catch (IllegalArgumentException unwritable) {
            return result.withStatus(String.valueOf(unwritable.getMessage()));
        }
    }

    private void write(String name, Output output) {
        Path path = session.files.output(Path.of(name));
        common.remove(name);
        try {
            switch (output.action()) {
                case MAKE_FOLDER -> Files.createDirectories(path);
                case APPEND -> Files.write(path, output.bytes(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                case REPLACE, REVISE -> WholeFile.write(path, stream -> stream.write(output.bytes()));
            }
        } catch (IOException failure) {
            throw WholeFile.failure("write", path, failure);
        }
    }

    /** An executor has an environment of its own, but the next run can only look at this machine's. */
    private Map<Input, String> asHere(Map<Input, String> inputs) {
        Map<Input, String> here = new LinkedHashMap<>(inputs);
        inputs.forEach((input, there) -> {
            if (input.kind() == Input.InputKind.ENVIRONMENT || input.kind() == Input.InputKind.PROPERTY) {
                String state = input.state(session);
                here.put(input, state);
                if (!state.equals(there) && !state.equals(Input.MISSING) && differing.add(input)) {
                    session.warn(input.description() + " is not the same on the executors as here, and the cases"
                            + " have used theirs: pass it with -p and param instead");
                }
            }
        });
        return here;
    }
}
