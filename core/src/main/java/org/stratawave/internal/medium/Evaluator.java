package org.stratawave.internal.medium;

/** A wave field. */
@FunctionalInterface
public interface Evaluator {
    FieldValues at(Targets targets);
}
