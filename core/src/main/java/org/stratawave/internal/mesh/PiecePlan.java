package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** Divides one piece into panels: as long as can be, while they resolve the curve, a wave along it, and the corners nearby. */
final class PiecePlan {
    /** A graded panel is up to six times as fast at its far end as on average, so a cut one is this share of a plain one. */
    private static final double GRADED_SHARE = 0.4;

    /** Where a corner's panel is cut if one does not serve, so that the waves are all in its outer part. */
    private static final double FIRST_CUT = 0.55;

    /** A feature that needs a path's every step shows over about 80 of them. */
    private static final double STEPS_PER_NODE = 32;

    /** The panels at the two ends are stretched to meet if they cover this share of the piece: cut ones, and whole ones. */
    private static final double CUT_COVER = 0.75;

    private static final double WHOLE_COVER = 0.93;

    /** On a graded panel a wave's coefficients fall more slowly, and so overstate the error less: by the square of the power, up to this. */
    private static final double SLOWER_TAIL = 15;

    private static final int MOST_CUTS = 3;

    final List<ParameterSpan> spans = new ArrayList<>();

    private final int number;
    private final Piece piece;
    private final Path path;
    private final DoubleBinaryOperator rate;
    private final Resolution resolution;
    private final GaussRule rule;
    private final double length;

    /** The piece's own ends that plain panels serve. */
    private final List<Point> harmless = new ArrayList<>();

    /** @param tail what the last coefficients of a model density may be */
    record Resolution(GaussRule rule, double tail, CornerErrors corners) {}

    /** How the panels at one end are graded, and where they are cut if one does not serve. */
    private record EndGrading(int power, List<Double> cuts) {
        static final EndGrading PLAIN = new EndGrading(1, List.of());

        boolean isCut() {
            return !cuts.isEmpty();
        }
    }

    /** The rate gives the largest wavenumber between two heights. */
    PiecePlan(int number, Piece piece, DoubleBinaryOperator rate, Resolution resolution) {
        this.number = number;
        this.piece = piece;
        this.rate = rate;
        this.resolution = resolution;
        path = piece.path();
        rule = resolution.rule;
        length = (path.velocity(0.2).length()
                        + path.velocity(0.5).length()
                        + path.velocity(0.8).length())
                / 3;
        EndGrading first = grading(piece.start()), last = grading(piece.end());
        double head = graded(first, 0), tail = graded(last, 1);
        if (head + tail > (first.isCut() || last.isCut() ? CUT_COVER : WHOLE_COVER)
                && (head + tail >= 1 || head * tail > 0)) {
            head /= head + tail;
            tail = 1 - head;
        }
        if (head > 0) {
            spans.addAll(spans(first, 0, head));
        }
        if (head + tail < 1) {
            addPlain(head, 1 - tail);
        }
        if (tail > 0) {
            spans.addAll(spans(last, 1, tail == 1 - head ? head : 1 - tail));
        }
    }

    private double changeRate(double firstHeight, double secondHeight) {
        return Math.max(rate.applyAsDouble(firstHeight, secondHeight), 1 / length);
    }

    private EndGrading grading(End end) {
        double radians = Math.min(rule.order, changeRate(end.at().y(), end.at().y()) * length);
        OptionalInt power = resolution.corners.power(end, rule.order, radians);
        if (power.orElse(0) == 1) {
            harmless.add(end.vertex());
        }
        ParameterSpan whole = new ParameterSpan(number, 0, 1, power.orElse(end.kind().power), 0, 1);
        List<Double> cuts = new ArrayList<>();
        for (double s = FIRST_CUT; power.isEmpty() && cuts.size() < MOST_CUTS; s *= ParameterSpan.GRADING) {
            cuts.add(0, whole.likeCorner(s));
            if (resolution.corners.serves(
                    end, whole.power(), rule.order, GRADED_SHARE * radians, whole.parameter(cuts.get(0)))) {
                break;
            }
        }
        return new EndGrading(whole.power(), cuts);
    }

    private List<ParameterSpan> spans(EndGrading grading, double from, double to) {
        ParameterSpan span = new ParameterSpan(number, from, to, grading.power, 0, 1);
        return grading.isCut() ? span.cutAt(grading.cuts) : List.of(span);
    }

    /** The share of the piece that is graded towards one end. */
    private double graded(EndGrading grading, double t) {
        if (grading.power == 1) {
            return 0;
        }
        int direction = t == 0 ? 1 : -1;
        double waves = grading.isCut()
                ? GRADED_SHARE * longest(room(t, direction), step -> resolvesWave(t, direction * step, 1))
                : longest(Math.min(1, room(t, direction)), step -> resolvesWave(t, direction * step, grading.power));
        return clearOfCorners(grading, t, direction, Math.min(1, waves));
    }

    /** Marches with the longest steps, then shortens all alike so that no sliver is left. */
    private void addPlain(double from, double to) {
        List<Double> marks = new ArrayList<>(List.of(from));
        double t = from, step;
        do {
            Parallel.stopIfInterrupted();
            double start = t;
            step = clearOfCorners(EndGrading.PLAIN, t, 1, longest(room(t, 1), trial -> resolvesWave(start, trial, 1)));
            t += step;
            marks.add(t);
        } while (t < to - 1e-12);
        double steps = marks.size() - 1 - (t - to) / step;
        int count = Math.max(1, (int) Math.ceil(steps - 1e-9));
        double previous = from;
        for (int k = 1; k <= count; k++) {
            double index = steps * k / count;
            int whole = Math.min((int) index, marks.size() - 2);
            double next =
                    k == count ? to : marks.get(whole) + (index - whole) * (marks.get(whole + 1) - marks.get(whole));
            spans.add(ParameterSpan.plain(number, previous, next));
            previous = next;
        }
    }

    /** On a straight path a step may reach past the end. */
    private double room(double t, int direction) {
        double room = path.isStraight() ? 2 : path.periodic() ? 0.25 : direction > 0 ? 1 - t : t;
        // Or the nodes could step over a narrow feature, which only the series' high degree betrays.
        return Math.min(room, STEPS_PER_NODE * rule.order / path.steps());
    }

    /** To within 4%. */
    private static double longest(double room, DoublePredicate serves) {
        double good = room;
        while (good > 1e-10 && !serves.test(good)) {
            good /= 2;
        }
        for (double factor = Math.sqrt(2); good < room && factor > 1.03; factor = Math.sqrt(factor)) {
            good *= serves.test(good * factor) ? factor : 1;
        }
        return good;
    }

    private double clearOfCorners(EndGrading grading, double t, int direction, double room) {
        Point start = path.at(t);
        Point own = t == 0 ? piece.start().vertex() : t == 1 ? piece.end().vertex() : start;
        List<End> near = resolution.corners.near(start, room * path.velocity(t).length()).stream()
                .filter(end -> !end.vertex().equals(own) && !harmless.contains(end.vertex()))
                .toList();
        if (near.isEmpty()) {
            return room;
        }
        double wavenumber = changeRate(start.y(), start.y());
        List<ParameterSpan> shapes = spans(grading, 0, 1);
        return longest(room, step -> {
            Point chord = path.meanVelocity(t, direction * step).times(direction * step);
            return shapes.stream()
                    .allMatch(span -> near.stream()
                            .allMatch(end ->
                                    resolution.corners.isClear(end, start, chord, span, rule.order, wavenumber)));
        });
    }

    private boolean resolvesWave(double t, double step, int power) {
        Point start = path.at(t), chord = path.meanVelocity(t, step).times(step);
        double wavenumber = rate.applyAsDouble(start.y(), start.y() + chord.y());
        if (wavenumber * chord.length() > 2 * rule.order) {
            return false;
        }
        double[] with = new double[2 * rule.order], against = new double[2 * rule.order];
        for (int j = 0; j < rule.order; j++) {
            double along = step * Math.pow(rule.nodes[j], power);
            Point v = path.velocity(t + along);
            double phase = wavenumber * along * path.meanVelocity(t, along).dot(chord) / chord.length();
            // The model density: the unit tangent times a wave, in each direction.
            double cos = Math.cos(phase) / v.length(), sin = Math.sin(phase) / v.length();
            with[2 * j] = v.x() * cos - v.y() * sin;
            with[2 * j + 1] = v.y() * cos + v.x() * sin;
            against[2 * j] = v.x() * cos + v.y() * sin;
            against[2 * j + 1] = v.y() * cos - v.x() * sin;
        }

        return Math.max(rule.tail(with, 0), rule.tail(against, 0))
                <= resolution.tail / Math.min(SLOWER_TAIL, power * power);
    }
}
