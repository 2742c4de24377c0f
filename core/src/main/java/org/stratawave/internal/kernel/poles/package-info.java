/** The poles of the Green's function's transform, which are the modes: where they are, and their residues. */
@NullMarked
package org.stratawave.internal.kernel.poles;

import org.jspecify.annotations.NullMarked;
