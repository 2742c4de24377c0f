package org.stratawave.script.internal.output;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Problem;
import org.stratawave.Solution;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.table.Series;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A field over what it is measured against: a fixed amplitude, and perhaps another field.
 *
 * @param part the kind of loss
 * @param reference that of a transmission loss
 */
public record Loss(
        Field field,
        @Nullable Field against,
        double factor,
        FieldPart part,
        @Nullable ReferenceDistance reference) {
    /** A line may cross a null or a soft wall, and a picture's colours seldom reach the noise. */
    private static final double MOST_OF_LINE = 0.05;

    private static final double MOST_OF_GRID = 0.2;
    private static final int SAMPLES = 400;

    /** Against the field near the first source. */
    public static Loss transmission(Field field, ReferenceDistance reference) {
        return new Loss(field, null, reference.factor(field.getProblem()), FieldPart.LOSS, reference);
    }

    /** Against the field with no obstacles, which may take a solve of its own. */
    public static Loss insertion(Solution solution, FieldPlane plane, List<String> without) {
        return new Loss(
                plane.cut(solution.getTotal()),
                plane.cut(solution.totalWithout(without.toArray(String[]::new))),
                1,
                FieldPart.INSERTION,
                null);
    }

    /** From the option without:, or none. A name that no body has is refused before anything is solved. */
    public static List<String> without(Options options, Supplier<Problem> problem) {
        if (!options.has("without")) {
            return List.of();
        }
        List<String> names = Values.names(options.get("without"), "without");
        Objects.requireNonNull(problem.get().without(names.toArray(String[]::new)));
        return names;
    }

    /** The value of the other field is null if there is none. */
    Complex ratio(Complex value, @Nullable Complex other) {
        return (other == null ? value : value.div(other)).times(factor);
    }

    public LossGrid on(Session session, Grid grid) {
        FieldGrid others = against == null ? null : against.on(grid);
        FieldGrid values = session.checked(field, field.on(grid));
        int columns = grid.getColumns();
        int[] some = new Random(1).ints(SAMPLES, 0, columns * grid.getRows()).toArray();
        Function<FieldGrid, List<Complex>> sample = all -> IntStream.of(some)
                .mapToObj(i -> all.at(i % columns, i / columns))
                .toList();
        warnOfNoise(
                session,
                ReceiverPlaces.of(IntStream.of(some)
                        .mapToObj(i -> new Point(grid.x(i % columns), grid.y(i / columns)))
                        .toList()),
                sample.apply(values),
                others == null ? null : sample.apply(others),
                MOST_OF_GRID);
        return new LossGrid(this, values, others);
    }

    /** If more than some share of the values, of either field, are lost in their error. */
    private void warnOfNoise(
            Session session,
            ReceiverPlaces places,
            List<Complex> values,
            @Nullable List<Complex> others,
            double share) {
        places.noiseWarning(field, values, share)
                .or(() -> against == null || others == null
                        ? Optional.empty()
                        : places.noiseWarning(against, others, share))
                .ifPresent(session::warnOnce);
    }

    /** Along a line. */
    public List<Complex> ratios(Session session, List<Point> points) {
        return ratios(session, ReceiverPlaces.of(points), MOST_OF_LINE);
    }

    /** At receivers, each of which matters. */
    public Series decibels(Session session, ReceiverPlaces places) {
        return new Series(ratios(session, places, 0).stream().map(part::of).toList(), true);
    }

    private List<Complex> ratios(Session session, ReceiverPlaces places, double share) {
        List<Complex> others = against == null ? null : places.in(against),
                values = session.checked(field, places.in(field));
        warnOfNoise(session, places, values, others, share);
        IntStream.range(0, others == null || share > 0 ? 0 : values.size())
                .filter(i -> values.get(i).isFinite()
                        && !Objects.requireNonNull(others).get(i).isFinite())
                .findFirst()
                .ifPresent(
                        i -> session.warnOnce(
                                "there is no insertion loss at " + Values.place(places.xs()[i], places.ys()[i])
                                        + ": in the scene that it compares with, which has flat ground in place of the terrain, that point is under the ground"));
        return IntStream.range(0, values.size())
                .mapToObj(i -> ratio(values.get(i), others == null ? null : others.get(i)))
                .toList();
    }

    /** For the column of a file. */
    public String name() {
        return part == FieldPart.LOSS ? "transmission_loss" : "insertion_loss";
    }

    Description describe() {
        return Description.of("Loss")
                .with("field", field)
                .with("against", against)
                .with("factor", factor)
                .with("part", part)
                .with("reference", reference);
    }
}
