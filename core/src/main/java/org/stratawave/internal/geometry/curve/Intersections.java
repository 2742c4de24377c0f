package org.stratawave.internal.geometry.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.stratawave.value.Point;

/** Finds where two paths meet, to rounding. Paths that run together meet where one of them ends. */
public final class Intersections {
    /** How two paths meet. */
    public enum ContactKind {
        /** One of them ends there. */
        END,
        CROSSING,
        TANGENT
    }

    /** The point, and the parameter of each path there. */
    public record Contact(Point at, double first, double second, ContactKind kind) {
        Contact swapped() {
            return new Contact(at, second, first, kind);
        }
    }

    /** Enough to take any interval down to rounding. */
    private static final int HALVINGS = 60;

    private final IndexedPath fine;
    private final IndexedPath coarse;
    private final double tolerance;
    private final List<Contact> found = new ArrayList<>();

    private Intersections(IndexedPath fine, IndexedPath coarse, double tolerance) {
        this.fine = fine;
        this.coarse = coarse;
        this.tolerance = tolerance;
    }

    /** Places within the tolerance, a distance, count as one. */
    public static List<Contact> between(IndexedPath first, IndexedPath second, double tolerance) {
        if (first.bounds().distance(second.bounds()) > tolerance) {
            return List.of();
        }
        return first.coarseness() <= second.coarseness()
                ? new Intersections(first, second, tolerance).find()
                : new Intersections(second, first, tolerance)
                        .find().stream().map(Contact::swapped).toList();
    }

    private List<Contact> find() {
        for (int end = 0; end <= 1; end++) {
            if (!fine.path.periodic()) {
                add(fine.path.at(end), end, coarse.placeOf(fine.path.at(end), tolerance), ContactKind.END);
            }
            if (!coarse.path.periodic()) {
                add(coarse.path.at(end), fine.placeOf(coarse.path.at(end), tolerance), end, ContactKind.END);
            }
        }
        List<Contact> crossings = new ArrayList<>();
        for (int step = 0; step < fine.steps; step++) {
            for (double guess : coarse.near(fine.box(step), tolerance)) {
                search((double) step / fine.steps, (step + 1.0) / fine.steps, guess, crossings);
            }
        }
        // Beside another contact, rounding alone can take one curve across the other.
        crossings.stream()
                .filter(crossing -> found.stream().noneMatch(other -> together(crossing, other)))
                .toList()
                .forEach(crossing -> add(crossing.at, crossing.first, crossing.second, ContactKind.CROSSING));
        return found;
    }

    /** Whether the curves stay within the tolerance between two contacts. */
    private boolean together(Contact one, Contact other) {
        double apart = other.first - one.first;
        double shortest = fine.path.periodic() ? apart - Math.rint(apart) : apart;
        return !Double.isNaN(coarse.placeOf(fine.path.at(one.first + shortest / 2), 2 * tolerance))
                && Math.abs(shortest) <= 1.0 / fine.steps;
    }

    /** Within one step the gap has at most one extremum, and so at most one zero on either side of it. */
    private void search(double from, double to, double guess, List<Contact> crossings) {
        DoubleUnaryOperator gap = t -> {
            double foot = coarse.foot(fine.path.at(t), guess);
            return fine.path.at(t).minus(coarse.path.at(foot)).dot(coarse.path.normal(foot));
        };
        DoubleUnaryOperator closing =
                t -> fine.path.velocity(t).dot(coarse.path.normal(coarse.foot(fine.path.at(t), guess)));
        if (Math.abs(gap.applyAsDouble(from)) <= tolerance && Math.abs(gap.applyAsDouble(to)) <= tolerance) {
            return;
        }
        // A little past the step, so that an extremum just at its end is not left to rounding.
        double margin = fine.steps == 1 ? 0 : (to - from) / 100;
        double turn = zero(closing, from - margin, to + margin);
        if (!Double.isNaN(turn)
                && Math.abs(gap.applyAsDouble(turn)) <= tolerance
                && (fine.path.periodic() || (turn > 0 && turn < 1))) {
            Contact touch = contact(turn - Math.floor(turn), ContactKind.TANGENT);
            if (found.stream().noneMatch(other -> together(touch, other))) {
                add(touch.at, touch.first, touch.second, ContactKind.TANGENT);
            }
            return;
        }
        double middle = turn > from && turn < to ? turn : to;
        for (double t : new double[] {zero(gap, from, middle), zero(gap, middle, to)}) {
            if (!Double.isNaN(t)) {
                crossings.add(contact(t, ContactKind.CROSSING));
            }
        }
    }

    private Contact contact(double t, ContactKind kind) {
        return new Contact(fine.path.at(t), t, coarse.placeOf(fine.path.at(t), 2 * tolerance), kind);
    }

    /** NaN unless the function has opposite signs at the two ends, or is zero at one. */
    private static double zero(DoubleUnaryOperator function, double from, double to) {
        double low = from, high = to, first = function.applyAsDouble(from), last = function.applyAsDouble(to);
        if (first == 0 || last == 0) {
            return first == last ? Double.NaN : first == 0 ? from : to;
        } else if ((first > 0) == (last > 0)) {
            return Double.NaN;
        }
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if ((function.applyAsDouble(middle) > 0) == (first > 0)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private void add(Point at, double first, double second, ContactKind kind) {
        if (!Double.isNaN(first + second)
                && found.stream().noneMatch(other -> other.at.minus(at).length() <= 2 * tolerance)) {
            found.add(new Contact(at, first, second, kind));
        }
    }
}
