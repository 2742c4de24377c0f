package org.stratawave.script.internal.output;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Body;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.GuidedMode;
import org.stratawave.Mode;
import org.stratawave.Problem;
import org.stratawave.Resonance;
import org.stratawave.Shape;
import org.stratawave.Solution;
import org.stratawave.Wave;
import org.stratawave.script.internal.argument.Interval;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.AxisStretch;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Setup;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The unnamed arguments of plot or export, in any order: a file, and what to show. By default, the total field. */
public final class OutputRequest {
    /** About as many as a screen has pixels. */
    private static final double MOST_DEFAULT_POINTS = 1.5e6;

    public final Session session;
    public final Options options;
    public final @Nullable String file;
    private final List<@Nullable Object> rest = new ArrayList<>();
    private final @Nullable FieldGrid computed;
    private final @Nullable Field given;
    private final @Nullable Solution solution;
    private final @Nullable LossGrid levels;
    final @Nullable Resonance resonance;

    /** What arithmetic has made of values on a grid, if that is what is to be shown. */
    public final @Nullable GridValues derived;

    /** The kind of loss whose bare word was given. */
    private final @Nullable FieldPart named;

    private FieldPlane section = FieldPlane.USUAL;

    /** The names of the bodies whose insertion loss is shown, or none for all. */
    List<String> without = List.of();

    Averaging averaging = Averaging.NONE;

    public OutputRequest(Session session, Options options, List<@Nullable Object> arguments) {
        this.session = session;
        this.options = options;
        rest.addAll(arguments);
        Object name = take(CharSequence.class);
        name = name != null ? name : take(File.class);
        name = name != null ? name : take(Path.class);
        file = name == null ? null : name.toString();
        levels = take(LossGrid.class);
        named = take(View.INSERTION_LOSS) ? FieldPart.INSERTION : take(View.TRANSMISSION_LOSS) ? FieldPart.LOSS : null;
        derived = levels == null && named == null ? take(GridValues.class) : null;
        computed = levels != null ? levels.values : derived != null ? derived.origin : take(FieldGrid.class);
        resonance = computed == null ? take(Resonance.class) : null;
        Field mode = resonance != null
                ? resonance.getField()
                : Optional.ofNullable(computed == null ? take(Mode.class) : null)
                        .map(Mode::getField)
                        .orElse(null);
        solution = computed == null && mode == null ? take(Solution.class) : null;
        given = computed != null
                ? computed.getField()
                : mode != null ? mode : solution != null ? solution.getTotal() : take(Field.class);
    }

    /** Removes and gives the first argument of a type. */
    public <T> @Nullable T take(Class<T> type) {
        for (int i = 0; i < rest.size(); i++) {
            if (type.isInstance(rest.get(i))) {
                return type.cast(rest.remove(i));
            }
        }
        return null;
    }

    public boolean take(View view) {
        return rest.remove(view);
    }

    /** Removes and gives all that is left. */
    public List<@Nullable Object> takeAll() {
        List<@Nullable Object> all = new ArrayList<>(rest);
        rest.clear();
        return all;
    }

    /** Removes and gives a guided mode or a list of them, or else none. */
    public List<GuidedMode> takeGuidedModes() {
        Object first = rest.isEmpty() ? null : rest.get(0);
        List<?> given = first instanceof List<?> list ? list : Collections.singletonList(first);
        if (given.isEmpty()) {
            throw new IllegalArgumentException("the list is empty, so there is nothing to show");
        } else if (!given.stream().allMatch(GuidedMode.class::isInstance)) {
            return List.of();
        }
        rest.remove(0);
        return given.stream().map(GuidedMode.class::cast).toList();
    }

    public boolean hasList() {
        return !rest.isEmpty() && Values.isList(rest.get(0));
    }

    /** Nothing that was passed may be ignored. */
    public void finish(String context) {
        if (!rest.isEmpty()) {
            throw needless(rest.get(0), context);
        }
        options.finish(context);
    }

    /** The same, for output that shows no field. */
    public void finishWithoutField(String context) {
        if (rest.isEmpty() && (given != null || named != null)) {
            throw needless(
                    given != null ? given : named == FieldPart.LOSS ? "transmissionLoss" : "insertionLoss", context);
        }
        finish(context);
    }

    private static IllegalArgumentException needless(@Nullable Object argument, String context) {
        return new IllegalArgumentException("the argument " + argument + " does not apply to " + context);
    }

    public Problem problem() {
        return given != null ? given.getProblem() : session.problem();
    }

    /** Reads z: or height:. Values that are already computed have their plane. */
    public void choosePlane() {
        if (computed == null) {
            section = FieldPlane.of(options);
            section.requireIn(problem());
        }
    }

    /** The same, and the options of any loss that was named. */
    public void chooseSection() {
        choosePlane();
        if (named == FieldPart.LOSS) {
            // So that reference: counts as read before anything is solved.
            reference();
            averaging = Averaging.of(options);
        } else if (named == FieldPart.INSERTION) {
            without = Loss.without(options, this::problem);
        }
    }

    /** That of a map, or null for an upright plane. */
    private @Nullable Double height() {
        return section.isNamed() || given == null ? section.height() : given.getHeight();
    }

    public String secondAxis() {
        return height() == null ? "y" : "z";
    }

    public Field field() {
        if (derived != null) {
            throw new IllegalArgumentException(
                    "values that were computed on a grid are known only at its points: show the whole grid");
        }
        return section.cut(given != null ? given : session.total());
    }

    ReferenceDistance reference() {
        ReferenceDistance known = levels == null ? null : levels.loss.reference();
        return known != null
                ? known
                : ReferenceDistance.of(options, session.setup.medium().units(), problem());
    }

    /** The kind of loss that was named in place of a field, if any. */
    @Nullable
    public FieldPart lossPart() {
        if (named == FieldPart.INSERTION && given != null && solution == null) {
            throw new IllegalArgumentException("an insertion loss is that of a solution, and not of a " + given);
        }
        return levels != null ? levels.loss.part() : named;
    }

    public boolean isInsertionLoss() {
        return lossPart() == FieldPart.INSERTION;
    }

    /** That loss. */
    public Loss loss() {
        if (levels != null) {
            return levels.loss;
        }
        return named == FieldPart.LOSS
                ? Loss.transmission(averaging.applyTo(field()), reference())
                : Loss.insertion(solution != null ? solution : session.solution(), section, without);
    }

    public LossGrid levels(Grid grid) {
        return levels != null ? levels : loss().on(session, grid);
    }

    public SceneOverlay overlay(Problem problem) {
        return overlay(
                problem,
                session.setup,
                section.isNamed() || given == null ? section : new FieldPlane(given.getZ(), given.getHeight()));
    }

    /** In the terms of a setup, in the plane z = 0. */
    public static SceneOverlay overlay(Problem problem, Setup setup) {
        return overlay(problem, setup, FieldPlane.USUAL);
    }

    private static SceneOverlay overlay(Problem problem, Setup setup, FieldPlane plane) {
        List<Point> sources = problem.getWaves().stream()
                .map(Wave::getPosition)
                .filter(Objects::nonNull)
                .toList();
        return new SceneOverlay(
                problem,
                sources,
                setup.medium().units().length(),
                setup.medium().inDepths() && plane.height() == null,
                plane.height(),
                Objects.requireNonNullElse(plane.z(), 0.0));
    }

    public Viewport window(Viewport usual) {
        Interval x = ends("x", usual.left(), usual.right()), y = ends("y", usual.bottom(), usual.top());
        if (!x.isProper() || !y.isProper()) {
            throw new IllegalArgumentException("a picture needs ranges of x and y that are finite and not empty");
        }
        return new Viewport(x.low(), x.high(), y.low(), y.high());
    }

    private Interval ends(String key, double low, double high) {
        return options.has(key) ? Values.interval(options.get(key), key) : new Interval(low, high);
    }

    /** The default step gives ten points a wavelength, and at least 300 across. If those are too many, it grows along a long window first. */
    public Grid grid() {
        if (computed != null) {
            return computed.getGrid();
        }
        SceneOverlay overlay = overlay(problem());
        Viewport usual = overlay.window(true);
        Interval x = ends("x", usual.left(), usual.right()), y = ends(secondAxis(), usual.bottom(), usual.top());
        Point step = options.has("step")
                ? Values.steps(options.get("step"), "step")
                : usualStep(
                        new Viewport(x.low(), x.high(), y.low(), y.high()), overlay.wavelength(y.first(), y.last()));
        return Grid.of(x.first(), x.last(), y.first(), y.last(), step.x(), step.y());
    }

    private static Point usualStep(Viewport window, double wavelength) {
        double stretch = AxisStretch.usual(window).factor(), ratio = Math.max(stretch, 1 / stretch);
        double cell = window.width() * window.height() / MOST_DEFAULT_POINTS,
                fine = Math.min(wavelength / 10, window.size() / 300);
        double across = Math.max(Math.min(fine, window.size() / ratio / 300), Math.sqrt(cell / ratio)),
                along = Math.max(fine, cell / across);
        Point step = stretch > 1 ? new Point(along, across) : new Point(across, along);
        return stretch == 1
                ? new Point(across, across)
                : new Point(
                        window.width() / Math.ceil(window.width() / step.x()),
                        window.height() / Math.ceil(window.height() / step.y()));
    }

    /** From the option stretch:, or else that which suits the window. */
    public AxisStretch stretch(Viewport window) {
        return options.has("stretch") ? AxisStretch.of(options.number("stretch"), window) : AxisStretch.usual(window);
    }

    /** For pixels of some size, or none. */
    public PictureSampling resolution(Grid grid, double pixel) {
        Viewport window = Viewport.of(grid);
        SceneOverlay overlay = overlay(problem());
        double longer = Math.max(grid.getStep(), grid.getRowStep());
        // Waves that all travel along a duct have fringes that are long that way.
        boolean oneWay = overlay.scatterers().isEmpty() && height() == null && grid.getStep() > grid.getRowStep();
        return new PictureSampling(
                overlay.wavelength(window.bottom(), window.top()), longer, oneWay ? grid.getRowStep() : longer, pixel);
    }

    /** A step that the script chose is its own affair. */
    public void warnIfCoarse(Grid grid) {
        if (computed == null && !options.has("step") && !resolution(grid, 0).samplesFringes()) {
            session.warn("the window is too large for the default step to resolve the waves: give x:, y: or step:");
        }
    }

    /** Whether the values on the grid were passed in. */
    public boolean isComputed() {
        return computed != null;
    }

    public FieldGrid values(Grid grid) {
        return computed != null ? computed : session.checked(field(), field().on(grid));
    }

    /** The curves to sample along: a given shape, the boundaries, or none. */
    public List<Shape> curves() {
        if (lossPart() != null) {
            return List.of();
        }
        Shape shape = take(Shape.class);
        if (height() != null && rest.contains(View.BOUNDARY)) {
            throw new IllegalArgumentException("a boundary is drawn in an upright plane: give z:, and not height:");
        }
        if (shape != null) {
            return List.of(shape);
        } else if (take(View.BOUNDARY)) {
            if (problem().getBodies().isEmpty()) {
                throw new IllegalArgumentException("there is no obstacle, so there is no boundary");
            }
            return problem().getBodies().stream().map(Body::getShape).toList();
        }
        return List.of();
    }

    /** By default twelve a wavelength, enough for a smooth line, but no more than a chart can show. */
    public int count(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i).minus(line.get(i - 1)).length();
        }
        Viewport bounds = Viewport.around(line);
        double waves = length / overlay(problem()).wavelength(bounds.bottom(), bounds.top());
        return options.whole("count", 2, 1_000_000, (int) Math.max(400, Math.min(20_000, 12 * waves)));
    }

    /** The points from from: to to:, both included. */
    public List<Point> cut() {
        Point from = Values.point(options.get("from"), "from"), to = Values.point(options.get("to"), "to");
        int count = count(List.of(from, to));
        return IntStream.range(0, count)
                .mapToObj(k -> from.plus(to.minus(from).times(k / (count - 1.0))))
                .toList();
    }

    public List<Complex> valuesAt(List<Point> points) {
        List<Complex> values = field().at(
                        points.stream().mapToDouble(Point::x).toArray(),
                        points.stream().mapToDouble(Point::y).toArray());
        return session.checked(field(), values);
    }
}
