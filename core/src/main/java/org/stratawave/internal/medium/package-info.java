/** What the solver knows of any medium: its Green's function, and sums of it over point sources. */
@NullMarked
package org.stratawave.internal.medium;

import org.jspecify.annotations.NullMarked;
