package org.stratawave.internal.compression;

/**
 * What a compression may lose.
 *
 * @param product in each row of a product, for a vector of numbers about 1 in size
 * @param noise in the entries, relative to their size, which no rank would capture
 */
public record Accuracy(double product, double noise) {}
