package org.stratawave.internal.modes.cavity;

import org.stratawave.internal.field.Fields;

/**
 * A real mode with ∫u² = 1.
 *
 * @param error its largest miss of the wall's condition, relative to its root mean square
 */
public record Eigenmode(double energy, Fields fields, double error) {}
