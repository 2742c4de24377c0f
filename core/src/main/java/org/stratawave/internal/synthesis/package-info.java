/** Sums of plane solves: point sources beside bodies that run on along z. */
@NullMarked
package org.stratawave.internal.synthesis;

import org.jspecify.annotations.NullMarked;
