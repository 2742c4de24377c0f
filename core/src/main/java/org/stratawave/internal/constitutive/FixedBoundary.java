package org.stratawave.internal.constitutive;

import java.util.Objects;
import org.stratawave.Boundary;
import org.stratawave.internal.description.Description;

/** A condition that is given by its own numbers. */
record FixedBoundary(Boundary boundary) implements MaterialLaw {
    @Override
    public Boundary at(Surroundings surroundings, double height) {
        return boundary;
    }

    @Override
    public Boundary placeholder() {
        return boundary;
    }

    @Override
    public boolean isFixed() {
        return true;
    }

    @Override
    public boolean isBroadband() {
        return boundary.equals(Boundary.soft()) || boundary.equals(Boundary.hard());
    }

    @Override
    public String toString() {
        return boundary.toString();
    }

    /** Stored studies know it as the condition itself. */
    Description describe() {
        return Objects.requireNonNull(Description.given(boundary));
    }
}
