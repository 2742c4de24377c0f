/**
 * Constitutive laws: media and boundary conditions as functions of the frequency, which may be complex.
 *
 * <p>Each formula is the analytic continuation of that for real frequencies; see "Complex frequencies" in
 * docs/reference/java.md. At a real frequency the order of the operations is fixed, because stored studies hash the results.
 */
@NullMarked
package org.stratawave.internal.constitutive;

import org.jspecify.annotations.NullMarked;
