package org.stratawave.script.internal.output;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.Field;
import org.stratawave.Grid;
import org.stratawave.Problem;
import org.stratawave.Solution;
import org.stratawave.Wave;
import org.stratawave.script.internal.picture.Part;
import org.stratawave.script.internal.session.Session;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A field over what it is measured against: a fixed amplitude, and perhaps another field.
 *
 * @param part the kind of loss
 */
public record Loss(Field field, @Nullable Field against, double factor, Part part) {
    /** Against the field near the first source. */
    public static Loss transmission(Field field) {
        return new Loss(field, null, factor(field.getProblem()), Part.LOSS);
    }

    static double factor(Problem problem) {
        Point source = problem.getWaves().stream()
                .map(Wave::getPosition)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("transmission loss needs a source"));
        return Math.pow(10, -problem.getMedium().transmissionLoss(Complex.ONE, source.y()) / 20);
    }

    /** Against the field with no obstacles, which may take a solve of its own. */
    public static Loss insertion(Session session, Solution solution) {
        int known = solution.getWarnings().size();
        Field open = solution.getUnobstructed();
        solution.getWarnings().stream().skip(known).forEach(session::warn);
        return new Loss(solution.getTotal(), open, 1, Part.INSERTION);
    }

    /** The value of the other field is null if there is none. */
    Complex ratio(Complex value, @Nullable Complex other) {
        return (other == null ? value : value.div(other)).times(factor);
    }

    public double decibels(Complex value, @Nullable Complex other) {
        return part.of(ratio(value, other));
    }

    public Levels on(Session session, Grid grid) {
        return new Levels(
                this,
                session.echo.checked(session.setup, field, field.on(grid)),
                against == null ? null : against.on(grid));
    }

    List<Complex> ratios(List<Point> points) {
        double[] xs = points.stream().mapToDouble(Point::x).toArray(),
                ys = points.stream().mapToDouble(Point::y).toArray();
        List<Complex> values = field.at(xs, ys), others = against == null ? null : against.at(xs, ys);
        return IntStream.range(0, xs.length)
                .mapToObj(i -> ratio(values.get(i), others == null ? null : others.get(i)))
                .toList();
    }

    /** For the column of a file. */
    String name() {
        return part == Part.LOSS ? "transmission_loss" : "insertion_loss";
    }
}
