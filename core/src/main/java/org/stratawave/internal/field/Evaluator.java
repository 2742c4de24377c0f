package org.stratawave.internal.field;

/** A wave field. */
@FunctionalInterface
public interface Evaluator {
    /** Interleaved values, then, if the targets ask for them, the derivatives in x and in y. */
    double[][] at(Targets targets);
}
