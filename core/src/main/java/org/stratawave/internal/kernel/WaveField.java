package org.stratawave.internal.kernel;

/** A wave field. */
@FunctionalInterface
public interface WaveField {
    FieldValues at(Targets targets);
}
