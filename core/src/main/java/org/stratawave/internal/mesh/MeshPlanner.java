package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** Chooses panels before anything is solved: as long as can be, while they resolve the curve and a wave along it. */
public final class MeshPlanner {
    /** A graded panel is up to six times as fast at its far end as on average, so it is this share of a plain one. */
    private static final double GRADED_SHARE = 0.4;

    /** Where a corner's panel is cut from the start, so that the waves are all in its outer part. */
    private static final double FIRST_CUT = 0.55;

    /** A feature that needs a path's every step shows over about 80 of them. */
    private static final double STEPS_PER_NODE = 32;

    /** The tails of series stop falling here. */
    private static final double TIGHTEST = 3e-14;

    /** More bodies than this amplify each other's errors, and one more step in the order is cheaper than another solve. */
    private static final int MANY = 150;

    /** On a short side, one graded panel of this many times the order does about as well as two. */
    private static final double WHOLE_ORDER = 1.4;

    /** The near rules are tested up to this. */
    private static final int HIGHEST_ORDER = 36;

    /** With fewer, the nodes that could be saved are not worth the chance of another solve. */
    private static final int MANY_CORNERS = 24;

    /** Whether a corner's panel that could resolve the waves as it stands is left so. */
    private enum CornerPanels {
        CUT,
        WHOLE
    }

    private final CornerPanels corners;
    private final double tolerance;
    private final GaussRule rule;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<ParameterSpan> spans = new ArrayList<>();

    /** What bounds the wavenumber on a piece between two heights. */
    public interface Rate {
        double between(Piece piece, double firstHeight, double secondHeight);
    }

    public MeshPlanner(double tolerance) {
        this(tolerance, usualOrder(tolerance), CornerPanels.CUT);
    }

    private MeshPlanner(double tolerance, int order, CornerPanels corners) {
        this.corners = corners;
        double wanted = Math.max(tolerance, TIGHTEST);
        // The last coefficients overstate the error, and more so at low order.
        this.tolerance = Math.min(0.1, wanted * Math.max(1, Math.pow(wanted / 1e-10, 0.2)));
        rule = GaussRule.of(order);
    }

    /** Higher orders need fewer nodes a wavelength, but more near each singularity. */
    private static int usualOrder(double tolerance) {
        return Math.min(32, 2 * (int) Math.ceil(2.99 - Math.log10(Math.max(tolerance, TIGHTEST))));
    }

    /**
     * A whole scene, in which a small body has two panels. If there is nothing else, their order is as low as will do.
     * Many corners between short sides have one panel of a higher order on each side, if that takes fewer nodes.
     *
     * @param waves the rate of the waves alone, without that of any fictitious field
     */
    public static Mesh plan(List<Piece> pieces, Rate rate, Rate waves, Slab slab, double tolerance) {
        int usual = usualOrder(tolerance);
        int[] needs = SmallBodies.orders(pieces, waves, slab, tolerance, usual);
        int highest = Math.min(usual, IntStream.of(needs).max().orElse(usual));
        MeshPlanner plain =
                new MeshPlanner(tolerance, Math.min(usual, highest + (needs.length > MANY ? 2 : 0)), CornerPanels.CUT);
        plain.addAll(pieces, rate, needs);
        int higher = 2 * (int) Math.round(WHOLE_ORDER * usual / 2);
        long corners = pieces.stream()
                .filter(piece -> piece.start().kind() == End.Grading.CORNER)
                .count();
        if (corners < MANY_CORNERS || higher > HIGHEST_ORDER) {
            return plain.mesh();
        }
        MeshPlanner whole = new MeshPlanner(tolerance, higher, CornerPanels.WHOLE);
        whole.addAll(pieces, rate, needs);
        return (whole.nodes() < plain.nodes() ? whole : plain).mesh();
    }

    private void addAll(List<Piece> all, Rate rate, int[] needs) {
        for (int k = 0; k < needs.length; k++) {
            Piece piece = all.get(k);
            if (needs[k] <= rule.order) {
                pieces.add(piece);
                spans.addAll(ParameterSpan.plain(k, 0, 1).halves());
            } else {
                add(piece, (first, second) -> rate.between(piece, first, second));
            }
        }
    }

    private int nodes() {
        return spans.size() * rule.order;
    }

    /** The rate gives the largest wavenumber between two heights. */
    public void add(Piece piece, DoubleBinaryOperator rate) {
        int number = pieces.size(),
                first = piece.start().kind().power,
                last = piece.end().kind().power;
        pieces.add(piece);
        Path path = piece.path();
        double head = first == 1 ? 0 : Math.min(0.5, GRADED_SHARE * longest(path, rate, 0, 1));
        double tail = last == 1 ? 0 : Math.min(0.5, GRADED_SHARE * longest(path, rate, 1, -1));
        if (head + tail > 0.75) {
            head = 0.5;
            tail = 0.5;
        }
        if (head > 0) {
            addGraded(new ParameterSpan(number, 0, head, first, 0, 1), path, rate);
        }
        if (head + tail < 1) {
            addPlain(number, path, rate, head, 1 - tail);
        }
        if (tail > 0) {
            addGraded(new ParameterSpan(number, 1, 1 - tail, last, 0, 1), path, rate);
        }
    }

    public Mesh mesh() {
        return new Mesh(List.copyOf(pieces), spans, rule.order);
    }

    private void addGraded(ParameterSpan span, Path path, DoubleBinaryOperator rate) {
        boolean whole = span.power() == End.Grading.EDGE.power
                || (corners == CornerPanels.WHOLE
                        && span.power() == End.Grading.CORNER.power
                        && path.steps() == 1
                        && resolvesWave(span, path, rate));
        spans.addAll(whole ? List.of(span) : span.cutAt(List.of(span.likeCorner(FIRST_CUT))));
    }

    /** For a graded span of a straight path. */
    private boolean resolvesWave(ParameterSpan span, Path path, DoubleBinaryOperator rate) {
        Point from = path.at(span.from()), to = path.at(span.to());
        double radians = rate.applyAsDouble(from.y(), to.y()) * to.minus(from).length();
        double[] wave = new double[2 * rule.order];
        for (int j = 0; j < rule.order; j++) {
            Vectors.set(wave, j, Complex.polar(1, radians * Math.pow(rule.nodes[j], span.power())));
        }
        return rule.tail(wave, 0) <= tolerance;
    }

    /** Marches with the longest steps, then shortens all alike so that no sliver is left. */
    private void addPlain(int number, Path path, DoubleBinaryOperator rate, double from, double to) {
        List<Double> marks = new ArrayList<>(List.of(from));
        double t = from, step;
        do {
            Parallel.stopIfInterrupted();
            step = longest(path, rate, t, 1);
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

    /** The longest resolved step from t, to within 4%. On an open path it may reach past the end. */
    private double longest(Path path, DoubleBinaryOperator rate, double t, int direction) {
        double room = path.steps() == 1 ? 2 : path.periodic() ? 0.25 : direction > 0 ? 1 - t : t;
        // Or the nodes could step over a narrow feature, which only the series' high degree betrays.
        room = Math.min(room, STEPS_PER_NODE * rule.order / path.steps());
        double good = room;
        while (good > 1e-10 && !resolves(path, rate, t, direction * good)) {
            good /= 2;
        }
        for (double factor = Math.sqrt(2); good < room && factor > 1.03; factor = Math.sqrt(factor)) {
            good *= resolves(path, rate, t, direction * good * factor) ? factor : 1;
        }
        return good;
    }

    private boolean resolves(Path path, DoubleBinaryOperator rate, double t, double step) {
        Point start = path.at(t), chord = path.meanVelocity(t, step).times(step);
        double wavenumber = rate.applyAsDouble(start.y(), start.y() + chord.y());
        if (wavenumber * chord.length() > 2 * rule.order) {
            return false;
        }
        double[] with = new double[2 * rule.order], against = new double[2 * rule.order];
        for (int j = 0; j < rule.order; j++) {
            double along = step * rule.nodes[j];
            Point v = path.velocity(t + along);
            double phase = wavenumber * along * path.meanVelocity(t, along).dot(chord) / chord.length();
            // The model density: the unit tangent times a wave, in each direction.
            double cos = Math.cos(phase) / v.length(), sin = Math.sin(phase) / v.length();
            with[2 * j] = v.x() * cos - v.y() * sin;
            with[2 * j + 1] = v.y() * cos + v.x() * sin;
            against[2 * j] = v.x() * cos + v.y() * sin;
            against[2 * j + 1] = v.y() * cos - v.x() * sin;
        }
        return Math.max(rule.tail(with, 0), rule.tail(against, 0)) <= tolerance;
    }
}
