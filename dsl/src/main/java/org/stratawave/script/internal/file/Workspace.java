package org.stratawave.script.internal.file;

import java.nio.file.Path;

/** Where a script's files are. On a cluster they are elsewhere than the script believes. */
public interface Workspace {
    /** Where to read the file that the script knows by this path. */
    Path input(Path path);

    /** Where to write it. */
    Path output(Path path);

    /** The path that the script knows a file by, given one from {@link #output}. Others are left as they are. */
    default Path original(Path path) {
        return path;
    }

    /** The files of this machine, with relative paths starting from a folder. */
    record LocalWorkspace(Path folder) implements Workspace {
        @Override
        public Path input(Path path) {
            return folder.resolve(path);
        }

        @Override
        public Path output(Path path) {
            return folder.resolve(path);
        }
    }
}
