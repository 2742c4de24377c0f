/** The integral equations on each piece of boundary, chosen from the materials on its two sides. */
@NullMarked
package org.stratawave.internal.formulation;

import org.jspecify.annotations.NullMarked;
