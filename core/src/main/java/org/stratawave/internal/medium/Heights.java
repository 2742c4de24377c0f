package org.stratawave.internal.medium;

/** A range of heights. Either end may be infinite. */
public record Heights(double bottom, double top) {}
