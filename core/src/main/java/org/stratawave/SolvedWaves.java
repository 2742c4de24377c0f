package org.stratawave;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.revolved.RevolvedSolution;
import org.stratawave.internal.solve.Outcome;
import org.stratawave.internal.synthesis.AxialTransform;
import org.stratawave.internal.synthesis.SpaceField;

/** What a solve came to: one plane problem; for point sources beside endless bodies, an integral over many; or the orders of bodies of revolution. */
sealed interface SolvedWaves {
    FieldView field(Fields.FieldChoice choice);

    FieldView incident();

    SolveSummary summary();

    double error();

    GreenAccuracy incidentAccuracy();

    /** What the checks of the fields that were evaluated so far have found, on the scale of the error. */
    double checkedError();

    /** Of a field that the bodies take part in. */
    double[] errorsAt(Targets targets, IntToDoubleFunction z);

    List<String> warnings();

    String method();

    default int planeSolves() {
        return 1;
    }

    /** The far field, and what follows from it. The noun is what is asked for. */
    Radiated radiated(Problem problem, String noun);

    /** The datum is the largest on the boundaries, to which the error is relative. */
    record SolveSummary(int nodes, double datum, int iterations, boolean direct, boolean compressed) {}

    /** Those that start from one plane problem. */
    sealed interface FromPlane extends SolvedWaves {
        Outcome outcome();

        @Override
        default SolveSummary summary() {
            Outcome own = outcome();
            return new SolveSummary(own.nodes(), own.datum(), own.iterations(), own.direct(), own.compressed());
        }

        @Override
        default double error() {
            return outcome().error();
        }

        @Override
        default GreenAccuracy incidentAccuracy() {
            return outcome().fields().incident().accuracy();
        }

        @Override
        default double checkedError() {
            return outcome().datum() == 0
                    ? incidentAccuracy().relativeError()
                    : (outcome().fields().accuracy().absoluteError()
                                    + incidentAccuracy().absoluteError())
                            / outcome().datum();
        }

        @Override
        default double[] errorsAt(Targets targets, IntToDoubleFunction z) {
            return outcome().errorsAt(targets);
        }

        @Override
        default List<String> warnings() {
            return outcome().warnings();
        }

        @Override
        default String method() {
            return outcome().direct() ? "LU" : "GMRES in " + outcome().iterations() + " iterations";
        }

        @Override
        default Radiated radiated(Problem problem, String noun) {
            return new RadiatedWaves(problem, outcome().fields(), noun);
        }
    }

    /** Point sources or waves from afar, beside bodies of revolution. */
    record OfRevolvedBodies(RevolvedSolution solved) implements SolvedWaves {
        @Override
        public FieldView field(Fields.FieldChoice choice) {
            return new FieldView.VerticalSection(solved.fields.field(choice), 0);
        }

        @Override
        public FieldView incident() {
            return new FieldView.VerticalSection(solved.fields.incident(), 0);
        }

        @Override
        public SolveSummary summary() {
            return new SolveSummary(solved.nodes(), solved.datum, solved.iterations, true, false);
        }

        @Override
        public double error() {
            return solved.error();
        }

        @Override
        public GreenAccuracy incidentAccuracy() {
            return solved.fields.accuracy;
        }

        @Override
        public double checkedError() {
            return Math.min(
                    incidentAccuracy().relativeError(),
                    incidentAccuracy().absoluteError() / Math.max(Double.MIN_NORMAL, solved.datum));
        }

        @Override
        public double[] errorsAt(Targets targets, IntToDoubleFunction z) {
            return solved.errorsAt(targets, z);
        }

        @Override
        public List<String> warnings() {
            return solved.warnings;
        }

        @Override
        public String method() {
            return solved.orders()
                    + (solved.orders() == 1 ? " azimuthal order" : " azimuthal orders")
                    + (solved.iterations > 0 ? ", " + solved.iterations + " iterations between the axes" : "");
        }

        @Override
        public int planeSolves() {
            return solved.orders();
        }

        @Override
        public Radiated radiated(Problem problem, String noun) {
            return new RadiatedInSpace(problem, solved, noun);
        }
    }

    /** Line sources, plane waves or boundary data. */
    record OfPlaneProblem(Outcome outcome) implements FromPlane {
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
    record OfFreePointSources(Outcome outcome, SpaceField waves) implements FromPlane {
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
    record OfAxialTransform(AxialTransform integral, List<Integer> rows) implements FromPlane {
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
