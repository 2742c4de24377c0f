package org.stratawave.script.internal.output;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.FieldGrid;
import org.stratawave.Grid;
import org.stratawave.Solution;
import org.stratawave.internal.description.Description;
import org.stratawave.script.internal.picture.FieldPart;
import org.stratawave.script.internal.session.Session;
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
    /** A value so many times its error is good to a decibel. */
    private static final double ABOVE_ERROR = 10;

    /** A line may cross a null or a soft wall, and a picture's colours seldom reach the noise. */
    private static final double MOST_OF_LINE = 0.05;

    private static final double MOST_OF_GRID = 0.5;
    private static final int SAMPLES = 400;

    /** Against the field near the first source. */
    public static Loss transmission(Field field, ReferenceDistance reference) {
        return new Loss(field, null, reference.factor(field.getProblem()), FieldPart.LOSS, reference);
    }

    /** Against the field with no obstacles, which may take a solve of its own. */
    public static Loss insertion(Solution solution, FieldPlane section) {
        return new Loss(
                section.cut(solution.getTotal()),
                section.cut(solution.getUnobstructed()),
                1,
                FieldPart.INSERTION,
                null);
    }

    /** The value of the other field is null if there is none. */
    Complex ratio(Complex value, @Nullable Complex other) {
        return (other == null ? value : value.div(other)).times(factor);
    }

    public double decibels(Complex value, @Nullable Complex other) {
        return part.of(ratio(value, other));
    }

    public LossGrid on(Session session, Grid grid) {
        FieldGrid others = against == null ? null : against.on(grid);
        FieldGrid values = session.checked(field, field.on(grid));
        warnOfNoise(session, sample(values), others == null ? null : sample(others), MOST_OF_GRID);
        return new LossGrid(this, values, others);
    }

    private static List<Complex> sample(FieldGrid values) {
        int columns = values.getGrid().getColumns(),
                count = columns * values.getGrid().getRows();
        return new Random(1)
                .ints(SAMPLES, 0, count)
                .mapToObj(i -> values.at(i % columns, i / columns))
                .toList();
    }

    /** If more than some share of the values, of either field, are lost in their error. */
    public void warnOfNoise(Session session, List<Complex> values, @Nullable List<Complex> others, double share) {
        if (isNoise(field, values, share) || (against != null && others != null && isNoise(against, others, share))) {
            session.warnOnce("some of these losses may be noise, for the field there is hardly above its error:"
                    + " a smaller tolerance reaches deeper into a shadow, to about 200 dB");
        }
    }

    private static boolean isNoise(Field field, List<Complex> values, double share) {
        double least = ABOVE_ERROR * field.getAbsoluteError();
        return values.stream().filter(value -> value.abs() < least).count() > share * values.size();
    }

    public List<Complex> ratios(Session session, List<Point> points) {
        double[] xs = points.stream().mapToDouble(Point::x).toArray(),
                ys = points.stream().mapToDouble(Point::y).toArray();
        List<Complex> others = against == null ? null : against.at(xs, ys),
                values = session.checked(field, field.at(xs, ys));
        warnOfNoise(session, values, others, MOST_OF_LINE);
        return IntStream.range(0, xs.length)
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
