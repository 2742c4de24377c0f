package org.stratawave;

import org.stratawave.internal.field.Fields;
import org.stratawave.internal.modes.cavity.Eigenmode;
import org.stratawave.internal.run.Require;

/** An eigenmode of a cavity. */
public final class Mode {
    private final Eigenmode mode;
    private final Problem problem;

    Mode(Eigenmode mode, Problem problem) {
        this.mode = mode;
        this.problem = problem;
    }

    /** {@return the eigenvalue E} */
    public double getEnergy() {
        return mode.energy();
    }

    /** {@return the mode} It is real, up to its error, and ∫u² = 1. Modes of one energy are orthogonal. */
    public Field getField() {
        return new Field(
                Field.Kind.MODE,
                problem,
                FieldView.InPlane.of(mode.fields(), Fields.FieldChoice.SCATTERED),
                FieldError.even(() -> Double.NaN));
    }

    /** {@return the mode's largest miss of the condition on the wall, relative to its root mean square} The energy is more accurate. */
    public double getError() {
        return mode.error();
    }

    @Override
    public String toString() {
        return "mode at energy " + getEnergy() + ", shape error " + Require.level(getError());
    }
}
