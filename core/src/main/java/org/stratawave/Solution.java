package org.stratawave;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stratawave.internal.estimate.ToleranceWarnings;
import org.stratawave.internal.field.Fields;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;

/** A solved problem. Read {@link #getWarnings} before trusting it. It does not hold the matrix. */
public final class Solution {
    private final Problem problem;
    private final SolvedWaves.SolveSummary summary;

    private final SolvedWaves solved;

    private final double seconds;
    private final Set<String> ofLosses = new LinkedHashSet<>();

    /** By the names of the bodies that they lack. The unobstructed problem has none. */
    private final Map<Set<String>, Field> compared = new HashMap<>();

    private final List<Solution> comparedSolutions = new ArrayList<>();

    Solution(Problem problem, SolvedWaves solved, long startNanos) {
        this.problem = problem;
        this.solved = solved;
        summary = solved.summary();
        seconds = (System.nanoTime() - startNanos) * 1e-9;
    }

    /** {@return what was solved} */
    public Problem getProblem() {
        return problem;
    }

    /** {@return the total field less the incident one} */
    public Field getScattered() {
        return new Field(Field.Kind.SCATTERED, problem, solved.field(Fields.FieldChoice.SCATTERED), fieldError());
    }

    /** {@return the sum of the incident waves as they would be without the bodies, also inside those} */
    public Field getIncident() {
        return Field.incident(problem, solved.incident(), incidentAccuracy());
    }

    /** {@return the whole field, also inside penetrable bodies} */
    public Field getTotal() {
        return new Field(Field.Kind.TOTAL, problem, solved.field(Fields.FieldChoice.TOTAL), fieldError());
    }

    /**
     * {@return the total field of the {@linkplain Problem#unobstructed unobstructed problem}} It is solved once, when it is first needed, and its
     * warnings then join {@link #getWarnings}.
     */
    public synchronized Field getUnobstructed() {
        return compared.computeIfAbsent(Set.of(), none -> totalOf(problem.unobstructed()));
    }

    /** {@return the same for the problem {@linkplain Problem#without without some bodies}} With no name it is the unobstructed field. */
    public synchronized Field totalWithout(String... names) {
        Require.that(problem.getBoundaryData() == null, "an insertion loss needs an incident wave, not boundary data");
        return names.length == 0
                ? getUnobstructed()
                : compared.computeIfAbsent(Set.copyOf(List.of(names)), key -> totalOf(problem.without(names)));
    }

    private Field totalOf(Problem open) {
        try {
            if (!open.isEmpty() || !problem.hasRevolvedBodies()) {
                open.checkPlaces();
            }
        } catch (IllegalArgumentException misfit) {
            throw new IllegalArgumentException(
                    "an insertion loss compares with the scene without its "
                            + (problem.getBodies().isEmpty() ? "terrain, on flat ground" : "obstacles")
                            + ", and in that scene " + misfit.getMessage(),
                    misfit);
        }
        if (open.isEmpty()) {
            return problem.isInSpace() ? open.getIncident().inSpace() : open.getIncident();
        }
        Solution solution = open.solve();
        comparedSolutions.add(solution);
        return solution.getTotal();
    }

    /** {@return the insertion loss at a point: by how many decibels the field is below the unobstructed one} */
    public double insertionLoss(double x, double y) {
        return insertionLoss(new double[] {x}, new double[] {y}).get(0);
    }

    /** {@return the insertion loss at a point of only the bodies that have some names} */
    public double insertionLoss(double x, double y, String... without) {
        return LossPoints.at(new double[] {x}, new double[] {y})
                .below(totalWithout(without), getTotal(), this::note)[0];
    }

    /**
     * {@return the insertion losses at many points} They are NaN where either field is. If some may be
     * noise, since a field is under ten times {@linkplain Field#absoluteError its error}, a warning joins {@link #getWarnings}.
     */
    public List<Double> insertionLoss(double[] xs, double[] ys) {
        return insertionLoss(LossPoints.at(xs, ys));
    }

    /** {@return the insertion losses at many points in space} The problem must be {@linkplain Problem#isInSpace in space}. */
    public List<Double> insertionLoss(double[] xs, double[] ys, double[] zs) {
        return insertionLoss(LossPoints.at(xs, ys, zs));
    }

    private List<Double> insertionLoss(LossPoints points) {
        double[] losses = points.below(getUnobstructed(), getTotal(), this::note);
        return new IndexedList<>(losses.length, i -> losses[i]);
    }

    /** {@return the insertion losses on a grid, row by row} They are those of the bodies that have some names, or with no name of all. */
    public double[] insertionLoss(Grid grid, String... without) {
        return LossPoints.on(grid).below(totalWithout(without), getTotal(), this::note);
    }

    /**
     * {@return the transmission losses at many points, in decibels re one unit of length} See {@link Problem#referenceAmplitude}. If some may be noise, a
     * warning joins {@link #getWarnings}.
     */
    public double[] transmissionLoss(double[] xs, double[] ys) {
        return transmissionLoss(LossPoints.at(xs, ys));
    }

    /** {@return the same at points in space} */
    public double[] transmissionLoss(double[] xs, double[] ys, double[] zs) {
        return transmissionLoss(LossPoints.at(xs, ys, zs));
    }

    /** {@return the same on a grid, row by row} */
    public double[] transmissionLoss(Grid grid) {
        return transmissionLoss(LossPoints.on(grid));
    }

    private double[] transmissionLoss(LossPoints points) {
        return points.below(problem.referenceAmplitude(1), getTotal(), this::note);
    }

    private synchronized void note(String warning) {
        ofLosses.add(warning);
    }

    /**
     * {@return the far field at some angles anticlockwise from the x axis} The scattered field tends to it times exp(ikr)/√r, or with revolved bodies times
     * exp(ikr)/r. The k is that of the half-space which the angle points into. It is NaN towards a wall or a metal.
     */
    public List<Complex> farField(double[] radians) {
        return farField(radians, 0);
    }

    /** {@return the same for revolved bodies, in the upright plane that is turned by an azimuth from x towards z} */
    public List<Complex> farField(double[] radians, double azimuth) {
        return solved.radiated(problem, "a far field").farField(radians, azimuth);
    }

    /** {@return the same at one angle} */
    public Complex farField(double radians) {
        return farField(new double[] {radians}).get(0);
    }

    /** {@return the cross-sections of the bodies} There must be one plane wave. */
    public CrossSections crossSections() {
        return solved.radiated(problem, "a cross-section").crossSections();
    }

    /**
     * {@return 20·log₁₀|f|, with f the far field that revolved bodies send straight back along one plane wave of amplitude 1} It is in decibels re the square of
     * the unit of length. If it may be noise, a warning joins {@link #getWarnings}.
     */
    public double targetStrength() {
        return solved.radiated(problem, "a target strength").targetStrength(this::note);
    }

    /** {@return what goes on and what comes back in each guided mode} There must be one {@linkplain Wave#guided guided wave}. */
    public List<ModePower> modePowers() {
        return solved.radiated(problem, "the power in the modes").modePowers();
    }

    /** {@return the number of nodes on all the boundaries} */
    public int getNodes() {
        return summary.nodes();
    }

    /**
     * {@return an estimate of the field's largest error, relative to the largest boundary datum} With no body it
     * is relative to the field's root mean square at each range. With walls, a profile or point sources it is the largest so
     * far, since each evaluation makes its own check, and may add a warning.
     */
    public double getError() {
        return Math.max(solved.error(), solved.checkedError());
    }

    GreenAccuracy incidentAccuracy() {
        return solved.incidentAccuracy();
    }

    private FieldError fieldError() {
        return new FieldError(
                () -> AbsoluteError.of(this), getNodes() == 0 ? Optional.empty() : Optional.of(solved::errorsAt));
    }

    /** The largest boundary datum, to which the error is relative. */
    double datum() {
        return summary.datum();
    }

    /**
     * {@return how many plane problems have been solved so far} Point sources beside bodies take many, and more for
     * points far along z. Revolved bodies take one for each azimuthal order.
     */
    public int getPlaneSolves() {
        return solved.planeSolves();
    }

    /** {@return the method that was used: LU or GMRES} */
    public Method getMethod() {
        return summary.direct() ? Method.LU : Method.GMRES;
    }

    /** {@return how the matrix was held: dense or compressed} */
    public MatrixKind getMatrix() {
        return summary.compressed() ? MatrixKind.COMPRESSED : MatrixKind.DENSE;
    }

    /** {@return the iterations of GMRES, or of the refinement after LU} */
    public int getIterations() {
        return summary.iterations();
    }

    /** {@return how long solving took} */
    public double getSeconds() {
        return seconds;
    }

    /** {@return why the answer may fall short: a tolerance not reached, a stalled iteration, a near eigenvalue, or a loss that may be noise} */
    public synchronized List<String> getWarnings() {
        double checked = solved.checkedError(), tolerance = problem.getTolerance();
        Stream<String> ofChecks = checked > Math.max(tolerance, 2 * solved.error())
                ? Stream.of(ToleranceWarnings.of(
                        tolerance,
                        checked,
                        "rounding, or a second path of the Green's function's integral, shows an error that large"))
                : Stream.empty();
        return Stream.concat(
                        Stream.of(solved.warnings().stream(), ofChecks, ofLosses.stream())
                                .flatMap(Function.identity()),
                        comparedSolutions.stream()
                                .flatMap(open -> open.getWarnings().stream())
                                .map(warning -> "without the obstacles, " + warning))
                .toList();
    }

    @Override
    public String toString() {
        if (getNodes() == 0) {
            return "no body, so the field is that of the sources";
        }
        return String.format(
                Locale.ROOT,
                "%d nodes, estimated error %s, %s%s, %.2f s",
                getNodes(),
                Require.level(getError()),
                summary.compressed() ? "compressed, " : "",
                solved.method(),
                seconds);
    }
}
