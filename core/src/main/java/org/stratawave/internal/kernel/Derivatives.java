package org.stratawave.internal.kernel;

/** How much of a {@link Green} function is wanted. Each choice includes those before it. */
public enum Derivatives {
    /** The value and the first derivatives. */
    FIRST,
    /** Also the mixed derivatives, one in the target and one in the source. */
    MIXED,
    /** The mixed derivatives less each {@link HypersingularPart}, without cancellation. */
    MIXED_REGULARISED
}
