package org.stratawave.script.internal.session;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.script.internal.setup.Slip;

/** Notices a statement that replaces what has never been used, and so was likely meant to add to it. A loop or a study may replace on purpose, but uses each. */
public final class Replacements {
    private final BiConsumer<Slip, String> warnings;
    private final Set<String> unusedBodies = new HashSet<>();
    private boolean hasUnusedSeabed;
    private boolean hasUnusedSediment;

    Replacements(BiConsumer<Slip, String> warnings) {
        this.warnings = warnings;
    }

    /** Before the statement seabed. */
    public void noteSeabed(Setup before) {
        if (hasUnusedSeabed && before.medium().layers().seabed().isPresent()) {
            warnings.accept(
                    Slip.SEABED,
                    "this seabed replaces the one before it, and does not lie under it: give each layer as a sediment");
        }
        hasUnusedSeabed = true;
    }

    /** Before the statement sediment. A loop that means to vary one would pile them up. */
    public void noteSediment(Setup before) {
        if (!hasUnusedSediment && !before.medium().layers().sediments().isEmpty()) {
            warnings.accept(
                    Slip.SEABED,
                    "this sediment lies beneath those before it, and does not replace them: to vary one, use a study, or reset");
        }
        hasUnusedSediment = true;
    }

    /** For a statement that has added a body with a name. */
    public void noteBody(Setup before, String name) {
        if (!unusedBodies.add(name) && before.bodies().names().contains(name)) {
            warnings.accept(
                    Slip.NAME,
                    "this body replaces the one named '" + name
                            + "', which was never used: to give several one name, list their shapes in one statement");
        }
    }

    /** The problem as it now stands has been looked at. */
    public void noteUse() {
        hasUnusedSeabed = false;
        hasUnusedSediment = false;
        unusedBodies.clear();
    }
}
