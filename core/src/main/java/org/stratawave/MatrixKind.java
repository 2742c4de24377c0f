package org.stratawave;

import org.jspecify.annotations.Nullable;

/** How the matrix is held. Either kind works with either {@link Method}. */
public enum MatrixKind {
    /** Compressed above the size at which that is quicker, or if the dense matrix would not fit. */
    AUTOMATIC,

    /** Every entry: 16·N² bytes for N unknowns. */
    DENSE,

    /** To the tolerance. The error estimate includes what that loses. */
    COMPRESSED;

    @Nullable
    Boolean compressed() {
        return this == AUTOMATIC ? null : this == COMPRESSED;
    }
}
