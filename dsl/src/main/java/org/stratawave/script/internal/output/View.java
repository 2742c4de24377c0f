package org.stratawave.script.internal.output;

import org.stratawave.internal.description.Description;

/** Words that say what to plot or export. */
public enum View {
    GEOMETRY,
    BOUNDARY,
    INSERTION_LOSS,
    TRANSMISSION_LOSS,
    PROFILE,
    FAR_FIELD;

    Description describe() {
        return Description.ofConstant(name(), "View");
    }
}
