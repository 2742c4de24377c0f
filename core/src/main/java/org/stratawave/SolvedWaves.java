package org.stratawave;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.synthesis.AxialTransform;
import org.stratawave.internal.synthesis.SpaceField;

/** What a solve came to: one plane problem, or for point sources beside bodies an integral over many. */
sealed interface SolvedWaves {
    /** That of the plane problem itself. */
    Outcome outcome();

    FieldView field(Fields.FieldChoice choice);

    FieldView incident();

    default double error() {
        return outcome().error();
    }

    default GreenAccuracy incidentAccuracy() {
        return outcome().fields().incident().accuracy();
    }

    /** What the checks of the fields that were evaluated so far have found, on the scale of the error. */
    default double checkedError() {
        Fields fields = outcome().fields();
        return outcome().datum() == 0
                ? incidentAccuracy().relativeError()
                : (fields.accuracy().absoluteError() + incidentAccuracy().absoluteError())
                        / outcome().datum();
    }

    /** Of a field that the bodies take part in. */
    default double[] errorsAt(Targets targets, IntToDoubleFunction z) {
        return outcome().errorsAt(targets);
    }

    default int planeSolves() {
        return 1;
    }

    default List<String> warnings() {
        return outcome().warnings();
    }

    default String method() {
        return outcome().direct() ? "LU" : "GMRES in " + outcome().iterations() + " iterations";
    }

    /** Line sources, plane waves or boundary data. */
    record OfPlaneProblem(Outcome outcome) implements SolvedWaves {
        @Override
        public FieldView field(Fields.FieldChoice choice) {
            return FieldView.InPlane.of(outcome.fields(), choice);
        }

        @Override
        public FieldView incident() {
            return FieldView.InPlane.of(outcome.fields().incident());
        }
    }

    /** Point sources with nothing to scatter them. */
    record OfFreePointSources(Outcome outcome, SpaceField waves) implements SolvedWaves {
        @Override
        public FieldView field(Fields.FieldChoice choice) {
            return choice == Fields.FieldChoice.TOTAL
                    ? incident()
                    : new FieldView.VerticalSection(SpaceField.of(outcome.fields()::potentials), 0);
        }

        @Override
        public FieldView incident() {
            return new FieldView.VerticalSection(waves, 0);
        }
    }

    /** Some rows of point sources, beside bodies that run on along z. */
    record OfAxialTransform(AxialTransform integral, List<Integer> rows) implements SolvedWaves {
        @Override
        public Outcome outcome() {
            return integral.first();
        }

        @Override
        public FieldView field(Fields.FieldChoice choice) {
            return new FieldView.VerticalSection((targets, z) -> integral.at(rows, targets, z, choice), 0);
        }

        @Override
        public FieldView incident() {
            return new FieldView.VerticalSection(integral.incident(rows), 0);
        }

        @Override
        public double error() {
            return integral.error();
        }

        @Override
        public GreenAccuracy incidentAccuracy() {
            return integral.incident(rows).accuracy();
        }

        @Override
        public double checkedError() {
            return integral.checkedError();
        }

        @Override
        public double[] errorsAt(Targets targets, IntToDoubleFunction z) {
            return integral.errorsAt(rows, targets, z);
        }

        @Override
        public int planeSolves() {
            return integral.planeSolves();
        }

        @Override
        public List<String> warnings() {
            return integral.warnings();
        }

        @Override
        public String method() {
            return planeSolves() + " plane solves";
        }
    }
}
