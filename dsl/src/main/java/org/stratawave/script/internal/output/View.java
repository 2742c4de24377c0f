package org.stratawave.script.internal.output;

/** Words that say what to plot or export. */
public enum View {
    GEOMETRY,
    BOUNDARY,
    INSERTION_LOSS,
    TRANSMISSION_LOSS,
    PROFILE
}
