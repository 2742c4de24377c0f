package org.stratawave.script.internal.session;

import java.nio.file.Path;
import org.stratawave.script.internal.file.Workspace;

/** The files of a case on another machine, where copies stand in for them. */
public interface FileStandIns extends Workspace {
    /** Where to use the file that the script knows by this path. */
    Path use(Path path, FileUse use);
}
