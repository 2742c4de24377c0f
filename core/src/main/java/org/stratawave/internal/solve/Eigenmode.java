package org.stratawave.internal.solve;

import org.stratawave.internal.field.Waves;

/**
 * A real Dirichlet mode with ∫u² = 1.
 *
 * @param error its largest value on the wall, relative to its root mean square
 */
public record Eigenmode(double energy, Waves waves, double error) {}
