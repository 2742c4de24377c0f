/** The Green's function between two rings about one upright axis, for every azimuthal order at once. */
@NullMarked
package org.stratawave.internal.kernel.ring;

import org.jspecify.annotations.NullMarked;
