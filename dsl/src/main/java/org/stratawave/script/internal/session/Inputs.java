package org.stratawave.script.internal.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.script.internal.file.Workspace;
import org.stratawave.script.internal.session.Input.InputKind;

/** What a case reads while it runs, each with its state when first read. Outside a case nothing is kept. */
public final class Inputs {
    private final Workspace files;
    private final RunContext host;
    private final Map<Input, String> states = new LinkedHashMap<>();

    /** The files whose contents were surely read. Any other is no input if the case writes it. */
    private final Set<String> read = new HashSet<>();

    private final Set<String> written = new HashSet<>();
    private @Nullable Function<Input, @Nullable String> observer;

    Inputs(Workspace files, RunContext host) {
        this.host = host;
        this.files = files;
    }

    /** From now on. The observer gives an input's state, or null for one that need not be kept. */
    public void follow(Function<Input, @Nullable String> observer) {
        this.observer = observer;
    }

    public void note(InputKind kind, String name) {
        Input input = new Input(kind, name);
        if (observer != null && !states.containsKey(input)) {
            String state = observer.apply(input);
            if (state != null) {
                states.put(input, state);
            }
        }
    }

    public Map<Input, String> all() {
        Map<Input, String> all = new LinkedHashMap<>(states);
        all.keySet()
                .removeIf(input -> written.contains(input.name())
                        && (input.kind() == InputKind.PRESENCE
                                || (input.kind() == InputKind.FILE && !read.contains(input.name()))));
        return all;
    }

    /** Notes what the script does with a file, and gives where it must do so. */
    public Path use(Path given, FileUse use) {
        Path known = files.original(given), real;
        if (files instanceof FileStandIns elsewhere) {
            // An absolute path that the script did not get from new File(name) may be on a disk that machines share.
            boolean shared = known.equals(given) && given.isAbsolute() && use != FileUse.READ;
            if (shared) {
                return given;
            }
            real = elsewhere.use(known, use);
        } else {
            real = use == FileUse.READ ? files.input(given) : given;
            known = real;
        }
        host.fileListener.accept(real, use);
        if (observer != null) {
            note(nameOf(known), use);
        }
        return real;
    }

    private void note(String name, FileUse use) {
        switch (use) {
            case READ, OPEN -> {
                read.add(name);
                note(InputKind.FILE, name);
            }
            case UNKNOWN -> note(InputKind.FILE, name);
            case LOOK -> note(InputKind.PRESENCE, name);
            case LIST -> note(InputKind.FOLDER, name);
            case WALK -> note(InputKind.TREE, name);
            case REPLACE, APPEND, UPDATE -> written.add(name);
        }
    }

    /** The same wherever the working folder is, and on whichever machine. */
    public String nameOf(Path real) {
        if (files instanceof Workspace.LocalWorkspace local && local.folder().isAbsolute()) {
            Path whole = real.toAbsolutePath();
            return (whole.startsWith(local.folder()) ? local.folder().relativize(whole) : whole).toString();
        }
        return files.original(real).toString();
    }
}
