package org.stratawave.internal.modes.cavity;

import org.stratawave.internal.field.Fields;

/**
 * A real Dirichlet mode with ∫u² = 1.
 *
 * @param error its largest value on the wall, relative to its root mean square
 */
public record Eigenmode(double energy, Fields fields, double error) {}
