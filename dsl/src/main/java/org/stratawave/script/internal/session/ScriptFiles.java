package org.stratawave.script.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.stratawave.script.internal.columns.NumberColumns;
import org.stratawave.script.internal.columns.ProfileFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.script.internal.file.SourceFile;
import org.stratawave.script.internal.file.TextFile;
import org.stratawave.script.internal.file.WholeFile;

/** The files that a script names for input, which lie beside it. A study's case notes each that it reads. */
public record ScriptFiles(Session session) {
    /** Of at most so many bytes. */
    public byte[] read(String name, long limit) {
        Path path = session.folder.resolve(name);
        session.inputs.note(
                Input.InputKind.BESIDE_SCRIPT,
                (Path.of(name).isAbsolute() ? path : within(session.host.folder, path)).toString());
        Path real = session.files.input(path);
        session.host.fileListener.accept(real, FileUse.READ);
        return WholeFile.read(real, limit);
    }

    /** Unlike relativize, it keeps any "..", whose meaning depends on links. */
    private static Path within(Path folder, Path path) {
        return path.startsWith(folder) && !path.equals(folder)
                ? path.subpath(folder.getNameCount(), path.getNameCount())
                : path;
    }

    /** A file of data, such as a table or a drawing. */
    public byte[] read(String name) {
        return read(name, NumberColumns.MOST_BYTES);
    }

    public String text(String name) {
        return TextFile.decode(read(name), name);
    }

    /** What a reader makes of one. Its warnings go to the session. */
    public <T> T parse(String name, BiFunction<byte[], SourceFile, T> reader) {
        return reader.apply(read(name), new SourceFile(name, session::warn));
    }

    /** It says what it took. */
    public ProfileFile profile(String name, ProfileFile.ProfileValue quantity, TableOptions options) {
        ProfileFile file = parse(name, (bytes, source) -> new ProfileFile(bytes, source, quantity, options));
        session.sayOnce(file.report());
        return file;
    }

    public boolean exists(String name) {
        Path path = session.folder.resolve(name);
        return Files.exists(session.inputs.use(
                session.files instanceof FileStandIns ? path : session.files.input(path), FileUse.LOOK));
    }
}
