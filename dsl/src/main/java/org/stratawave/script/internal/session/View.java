package org.stratawave.script.internal.session;

/** Words that say what to plot or export. */
public enum View {
    GEOMETRY,
    BOUNDARY
}
