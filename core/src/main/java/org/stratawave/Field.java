package org.stratawave;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.ArcLength;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.SpectralBackground;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.synthesis.SpaceField;
import org.stratawave.internal.synthesis.SpaceValues;
import org.stratawave.value.Complex;

/**
 * A complex wave field, as accurate near a boundary as away from it. On a boundary it is the limit from among the
 * waves; on a screen, from the side of its normal. It is NaN on a source, in a body that waves do not enter, and
 * outside a cavity. Many points at once are much faster than one at a time, and give the same values.
 *
 * <p>The field of point sources or of revolved bodies also depends on z. Whatever takes only two coordinates is in the plane z = 0, unless
 * {@link #atZ} or {@link #atHeight} has chosen another.
 */
public final class Field {
    /** The bytes for each target: two sets of values, and what sorts the targets by region. */
    private static final double BYTES = 50;

    /** An integral over plane fields holds so many times as much. */
    private static final int IN_SPACE = 4;

    /** Which part of the waves a field is. */
    public enum Kind {
        /** What arrives, as if there were no bodies. */
        INCIDENT,
        /** The total field less the incident one. */
        SCATTERED,
        /** The whole field, which meets the boundary conditions. */
        TOTAL,
        /** An eigenmode of a cavity, or the field of a resonance. */
        MODE
    }

    private final Kind kind;
    private final Problem problem;
    private final FieldView view;
    private final FieldError error;

    Field(Kind kind, Problem problem, FieldView view, FieldError error) {
        this.kind = kind;
        this.problem = problem;
        this.view = view;
        this.error = error;
    }

    static Field incident(Problem problem, FieldView view, GreenAccuracy accuracy) {
        return new Field(
                Kind.INCIDENT, problem, view, FieldError.even(() -> AbsoluteError.ofIncident(problem, accuracy)));
    }

    /** The same field, which may be asked for at any z even if it does not depend on that. */
    Field inSpace() {
        return view instanceof FieldView.InPlane
                ? new Field(kind, problem, new FieldView.VerticalSection(SpaceField.of(view.values()), 0), error)
                : this;
    }

    /** {@return the field in the upright plane at some z} */
    public Field atZ(double z) {
        return new Field(kind, problem, view.atZ(Require.finite(z, "z") + 0.0), error);
    }

    /** {@return the field in the level plane at some height} Its two coordinates are x and z. */
    public Field atHeight(double y) {
        return new Field(
                kind,
                problem,
                new FieldView.HorizontalSection(view.space(), Require.finite(y, "the height") + 0.0),
                error);
    }

    /**
     * {@return the root of the sum of the energies of the guided modes, in this field's plane} It is real, and gives the incoherent loss of the normal-mode codes. The
     * energy of the rest, which leaks into a half-space, is added too. The medium must be flat, with no bodies.
     */
    public Field incoherent() {
        Require.that(kind == Kind.TOTAL || kind == Kind.INCIDENT, "only the field of the sources is a sum over modes");
        return new Field(kind, problem, FieldView.Averaged.ofModes(problem, plane()), error);
    }

    /** {@return the root mean square of this field over some length along x} It is real. Its weight is cos², out to that length on each side but not past a source. */
    public Field meanOverRange(double length) {
        return new Field(
                kind,
                problem,
                FieldView.Averaged.overRange(
                        problem, view, Require.positive(length, "the length of a mean over range")),
                error);
    }

    private FieldView plane() {
        FieldView plane = view;
        while (plane instanceof FieldView.Averaged mean) {
            plane = mean.plane();
        }
        return plane;
    }

    /**
     * {@return an estimate of the largest error in its values, so far} In a shadow, a value that is not well above this is noise,
     * and so is a loss made from it. It is zero where weak values keep their digits, and NaN for a mode, which has its own.
     */
    public double getAbsoluteError() {
        return error.largest().getAsDouble();
    }

    /**
     * {@return estimates of the error at many points} Away from the bodies, and in their shadows, they are far below the
     * {@linkplain #getAbsoluteError largest}. They cost about twice what the values do.
     */
    public double[] absoluteError(double[] xs, double[] ys) {
        return errors(xs, ys);
    }

    private double[] errors(double[] xs, double[] ys) {
        Double height = getHeight();
        return height == null
                ? errors(xs, ys, i -> getZ())
                : errors(xs, DoubleStream.of(ys).map(z -> height).toArray(), i -> ys[i]);
    }

    double[] errors(double[] xs, double[] ys, IntToDoubleFunction z) {
        return error.at(targets(xs, ys, Targets.Quantity.VALUE), z);
    }

    /** See {@link org.stratawave.internal.access.CoreAccess#noiseWarning}. */
    Optional<String> noiseWarning(double[] xs, double[] ys, List<Complex> values, double share) {
        return noiseWarning(
                values, share, some -> errors(pick(xs, some), pick(ys, some)), i -> Require.place(xs[i], ys[i]));
    }

    Optional<String> noiseWarning(double[] xs, double[] ys, double[] zs, List<Complex> values, double share) {
        return noiseWarning(
                values,
                share,
                some -> errors(pick(xs, some), pick(ys, some), k -> zs[some[k]]),
                i -> Places.name(new double[] {xs[i], ys[i], zs[i]}));
    }

    private Optional<String> noiseWarning(
            List<Complex> values, double share, Function<int[], double[]> errors, IntFunction<String> name) {
        int[] noisy = error.noisy(values, (int) (share * values.size()), errors);
        return noisy.length > 0 ? Optional.of(FieldError.warning(noisy, name)) : Optional.empty();
    }

    private static double[] pick(double[] all, int[] some) {
        return IntStream.of(some).mapToDouble(i -> all[i]).toArray();
    }

    /** {@return the z of the field's plane, if that is upright} */
    public double getZ() {
        return plane() instanceof FieldView.VerticalSection section ? section.z() : 0;
    }

    /** {@return the height of the field's plane, or null if that is upright} */
    public @Nullable Double getHeight() {
        return plane() instanceof FieldView.HorizontalSection section ? section.height() : null;
    }

    /** {@return the value at a point in space} The problem must be {@linkplain Problem#isInSpace in space}. */
    public Complex at(double x, double y, double z) {
        return at(new double[] {x}, new double[] {y}, new double[] {z}).get(0);
    }

    /** {@return the values at many points in space} */
    public List<Complex> at(double[] xs, double[] ys, double[] zs) {
        return view instanceof FieldView.Averaged
                ? planeByPlane(xs, ys, zs)
                : IndexedList.of(
                        evaluate(xs, ys, zs, Targets.Quantity.VALUE).plane().value());
    }

    private List<Complex> planeByPlane(double[] xs, double[] ys, double[] zs) {
        Require.that(
                xs.length == zs.length && ys.length == zs.length, "there must be as many x and y as z coordinates");
        Complex[] values = new Complex[zs.length];
        IntStream.range(0, zs.length)
                .boxed()
                .collect(Collectors.groupingBy(i -> zs[i]))
                .forEach((z, members) -> {
                    int[] some = members.stream().mapToInt(Integer::intValue).toArray();
                    List<Complex> own = atZ(z).at(pick(xs, some), pick(ys, some));
                    IntStream.range(0, some.length).forEach(k -> values[some[k]] = own.get(k));
                });
        return List.of(values);
    }

    /** {@return the gradient at a point in space} The problem must be {@linkplain Problem#isInSpace in space}. */
    public SpatialGradient gradient(double x, double y, double z) {
        return gradient(new double[] {x}, new double[] {y}, new double[] {z}).get(0);
    }

    /** {@return the gradients at many points in space} */
    public List<SpatialGradient> gradient(double[] xs, double[] ys, double[] zs) {
        SpaceValues u = evaluate(xs, ys, zs, Targets.Quantity.GRADIENT);
        return new IndexedList<>(
                xs.length,
                i -> new SpatialGradient(
                        Vectors.get(u.plane().dx(), i), Vectors.get(u.plane().dy(), i), Vectors.get(u.dz(), i)));
    }

    /** {@return the value at a point} */
    public Complex at(double x, double y) {
        return at(new double[] {x}, new double[] {y}).get(0);
    }

    /** {@return the values at many points} */
    public List<Complex> at(double[] xs, double[] ys) {
        return IndexedList.of(evaluate(xs, ys, Targets.Quantity.VALUE).value());
    }

    /** {@return the values on a grid} */
    public FieldGrid on(Grid grid) {
        return on(grid, 0);
    }

    /** Good enough to draw in linear colours. */
    FieldGrid toDraw(Grid grid) {
        return view instanceof FieldView.InPlane
                        && !(getProblem().getMedium().background() instanceof SpectralBackground)
                ? Optional.of(on(grid, DraftCheck.ACCURACY))
                        .filter(DraftCheck::passes)
                        .orElseGet(() -> on(grid))
                : on(grid);
    }

    private FieldGrid on(Grid grid, double accuracy) {
        Targets targets = Targets.on(grid.lattice).within(accuracy);
        Memory.require(
                (view instanceof FieldView.InPlane ? 1 : IN_SPACE) * BYTES * targets.size(),
                "a grid of " + targets.size() + " points",
                "use a larger step");
        return new FieldGrid(this, grid, view.values().at(targets).value());
    }

    /** {@return the gradient at a point} Near a boundary it has about two digits fewer than the value. Near a corner its error grows as the inverse of the distance, and at one it is NaN. */
    public Gradient gradient(double x, double y) {
        return gradient(new double[] {x}, new double[] {y}).get(0);
    }

    /** {@return the gradients at many points} */
    public List<Gradient> gradient(double[] xs, double[] ys) {
        FieldValues u = evaluate(xs, ys, Targets.Quantity.GRADIENT);
        return new IndexedList<>(xs.length, i -> new Gradient(Vectors.get(u.dx(), i), Vectors.get(u.dy(), i)));
    }

    /** {@return u and ∂u/∂n at the middles of so many equal parts of a curve} It may be a body's own shape. Its holes come after its outside. */
    public List<CurveValue> along(Shape curve, int count) {
        Require.that(count > 0 && count <= 1_000_000, "the number of points must be from 1 to a million");
        curve.plane("sampling along a boundary");
        List<ArcLength.CurveSample> samples = ArcLength.samples(curve.contours(), count);
        double[] xs = samples.stream().mapToDouble(sample -> sample.point().x()).toArray();
        FieldValues u = evaluate(
                xs, samples.stream().mapToDouble(sample -> sample.point().y()).toArray(), Targets.Quantity.GRADIENT);
        return new IndexedList<>(count, i -> {
            ArcLength.CurveSample sample = samples.get(i);
            return new CurveValue(
                    sample.length(), sample.point(), sample.normal(), u.at(i), u.along(sample.normal(), i));
        });
    }

    /**
     * {@return the energy flux ∫ Im(ū·(∂u/∂n)/density) ds through a curve, along its normal} The density is that of the
     * medium or the body there. Out of a shape with holes, it includes what flows into those.
     */
    public double flux(Shape curve) {
        problem.requirePlane("flux");
        curve.plane("flux");
        return curve.contours().stream()
                .map(view::flux)
                .reduce(Complex.ZERO, Complex::plus)
                .div(problem.getMedium().layering.densityUnit())
                .im();
    }

    /** {@return which part of the waves this is} */
    public Kind getKind() {
        return kind;
    }

    /** {@return the problem that the field belongs to} A mode's has its energy, and zero boundary data. */
    public Problem getProblem() {
        return problem;
    }

    private FieldValues evaluate(double[] xs, double[] ys, Targets.Quantity quantity) {
        return view.values().at(targets(xs, ys, quantity));
    }

    private SpaceValues evaluate(double[] xs, double[] ys, double[] zs, Targets.Quantity quantity) {
        Require.that(xs.length == zs.length, "there must be as many x as z coordinates");
        for (double each : zs) {
            Require.finite(each, "z");
        }
        return view.space().at(targets(xs, ys, quantity), i -> zs[i]);
    }

    private static Targets targets(double[] xs, double[] ys, Targets.Quantity quantity) {
        Require.that(xs.length == ys.length, "there must be as many x as y coordinates");
        Require.that(xs.length <= Grid.MOST_POINTS, "a field takes at most " + Grid.MOST_POINTS + " points at once");
        Memory.require(
                (quantity == Targets.Quantity.GRADIENT ? 3 : 1) * BYTES * xs.length,
                "the field at so many points",
                "pass fewer at once");
        for (int i = 0; i < xs.length; i++) {
            Require.finite(xs[i], "x");
            Require.finite(ys[i], "y");
        }
        return Targets.at(xs, ys, quantity);
    }

    @Override
    public String toString() {
        return kind == Kind.MODE
                ? "mode"
                : kind.name().toLowerCase(Locale.ROOT) + " field"
                        + (plane() instanceof FieldView.InPlane
                                ? ""
                                : getHeight() != null ? " at y = " + getHeight() : " at z = " + getZ());
    }
}
