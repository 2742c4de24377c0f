package org.stratawave.script.internal.output;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
import org.stratawave.internal.access.CoreAccess;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.Units;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The unnamed arguments of plot or export, in any order: a file, and what to show. By default, the total field. */
public final class OutputRequest {

    public final Session session;
    public final Options options;
    public final @Nullable String file;
    private final List<@Nullable Object> rest = new ArrayList<>();
    final @Nullable FieldGrid computed;
    private final @Nullable Field given;
    private final @Nullable Solution solution;
    private final @Nullable LossGrid lossGrid;
    final @Nullable Resonance resonance;
    final @Nullable Mode mode;

    /** What arithmetic has made of values on a grid, if that is what is to be shown. */
    public final @Nullable GridValues derived;

    /** The kind of loss whose bare word was given. */
    private final @Nullable FieldPart namedLoss;

    private FieldPlane plane = FieldPlane.USUAL;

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
        lossGrid = take(LossGrid.class);
        namedLoss =
                take(View.INSERTION_LOSS) ? FieldPart.INSERTION : take(View.TRANSMISSION_LOSS) ? FieldPart.LOSS : null;
        derived = lossGrid == null && namedLoss == null ? take(GridValues.class) : null;
        computed = lossGrid != null ? lossGrid.values : derived != null ? derived.origin : take(FieldGrid.class);
        resonance = computed == null ? take(Resonance.class) : null;
        mode = computed == null && resonance == null ? take(Mode.class) : null;
        Field free = resonance != null ? resonance.getField() : mode != null ? mode.getField() : null;
        solution = computed == null && free == null ? take(Solution.class) : null;
        given = computed != null
                ? computed.getField()
                : free != null ? free : solution != null ? solution.getTotal() : take(Field.class);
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
        if (rest.isEmpty() && (given != null || namedLoss != null)) {
            throw needless(
                    given != null ? given : namedLoss == FieldPart.LOSS ? "transmissionLoss" : "insertionLoss",
                    context);
        }
        finish(context);
    }

    private static IllegalArgumentException needless(@Nullable Object argument, String context) {
        return new IllegalArgumentException("the argument " + argument + " does not apply to " + context);
    }

    public Problem problem() {
        return given != null ? given.getProblem() : session.problem();
    }

    /** Those of the field that is shown. */
    public Units units() {
        return given != null
                ? session.unitsOf(given.getProblem())
                : session.setup.medium().units();
    }

    /** Reads z: or height:. Values that are already computed have their plane. */
    public void choosePlane() {
        if (computed == null) {
            plane = FieldPlane.of(options);
            plane.requireIn(problem());
        }
    }

    /** The same, and the options of any loss that was named. */
    public void choosePlaneAndLoss() {
        choosePlane();
        if (namedLoss == FieldPart.LOSS) {
            // So that reference: counts as read before anything is solved.
            reference();
            averaging = Averaging.of(options);
        } else if (namedLoss == FieldPart.INSERTION) {
            without = Loss.without(options, this::problem);
        }
    }

    /** That which the options name, or else that of the field which was given. */
    private FieldPlane shownPlane() {
        return plane.isNamed() || given == null ? plane : new FieldPlane(given.getZ(), given.getHeight());
    }

    /** That of a map, or null for an upright plane. */
    @Nullable
    Double height() {
        return shownPlane().height();
    }

    public String secondAxis() {
        return height() == null ? "y" : "z";
    }

    public Field field() {
        if (derived != null) {
            throw new IllegalArgumentException(
                    "values that were computed on a grid are known only at its points: show the whole grid");
        }
        return plane.cut(given != null ? given : session.total());
    }

    ReferenceDistance reference() {
        ReferenceDistance known = lossGrid == null ? null : lossGrid.loss.reference();
        return known != null ? known : ReferenceDistance.of(options, units(), problem());
    }

    /** The kind of loss that was named in place of a field, if any. */
    @Nullable
    public FieldPart lossPart() {
        if (namedLoss == FieldPart.INSERTION && given != null && solution == null) {
            throw new IllegalArgumentException("an insertion loss is that of a solution, and not of a " + given);
        }
        return lossGrid != null ? lossGrid.loss.part() : namedLoss;
    }

    public boolean isInsertionLoss() {
        return lossPart() == FieldPart.INSERTION;
    }

    /** The loss that {@link #lossPart} is of. It solves if need be. */
    public Loss loss() {
        if (lossGrid != null) {
            return lossGrid.loss;
        }
        return namedLoss == FieldPart.LOSS
                ? Loss.transmission(averaging.applyTo(field()), reference())
                : Loss.insertion(solution != null ? solution : session.solution(), plane, without);
    }

    public LossGrid lossGrid(Grid grid) {
        return lossGrid != null ? lossGrid : loss().on(session, grid);
    }

    /** The scene of the field that is shown. */
    public SceneOverlay overlay() {
        return overlay(problem());
    }

    public SceneOverlay overlay(Problem problem) {
        return shownPlane().overlay(problem, session.setup);
    }

    public OutputSampling sampling() {
        return new OutputSampling(this);
    }

    /** Whether the values on the grid were passed in. */
    public boolean isComputed() {
        return computed != null;
    }

    public FieldGrid values(Grid grid) {
        return computed != null ? computed : session.checked(field(), field().on(grid));
    }

    /** The same, to as few digits as linear colours need. */
    public FieldGrid valuesToDraw(Grid grid) {
        return computed != null ? computed : session.checked(field(), CoreAccess.CORE.toDraw(field(), grid));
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

    public List<Complex> valuesAt(List<Point> points) {
        Field field = field();
        return session.checked(field, ReceiverPlaces.of(points).in(field));
    }
}
