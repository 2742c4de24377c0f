package org.stratawave.script.internal.setup;

import org.stratawave.script.internal.columns.ProfileFile;
import org.stratawave.script.internal.columns.TableOptions;

/** Reads the profile in a file that a script names. */
@FunctionalInterface
public interface ProfileSource {
    ProfileFile read(String name, ProfileFile.ProfileValue quantity, TableOptions options);
}
