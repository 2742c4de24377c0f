/** Formulas in a complex frequency: its domain, and the absorption of sound in air and sea water. */
@NullMarked
package org.stratawave.internal.dispersion;

import org.jspecify.annotations.NullMarked;
