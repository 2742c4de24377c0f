package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.stratawave.internal.geometry.Contour;
import org.stratawave.internal.geometry.Path;
import org.stratawave.internal.quadrature.GaussRule;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Point;

/** Chooses panels before anything is solved: as long as can be, while they resolve the curve and a wave along it. */
public final class Planner {
    /** Singularities r^λ at a corner have λ ≥ ½, and become s³ or smoother. */
    private static final int CORNER_POWER = 6;

    /** At the edge of a screen the density is a series in √r. */
    private static final int EDGE_POWER = 2;

    private final double tolerance;
    private final GaussRule rule;
    private final List<Contour> contours = new ArrayList<>();
    private final List<Span> spans = new ArrayList<>();

    public Planner(double tolerance) {
        double wanted = Math.max(tolerance, 3e-14);
        // The last coefficients overstate the error, and more so at low order.
        this.tolerance = Math.min(0.1, wanted * Math.max(1, Math.pow(wanted / 1e-10, 0.2)));
        // Higher orders need fewer nodes a wavelength, but more near each singularity.
        rule = GaussRule.of(Math.min(32, 2 * (int) Math.ceil(2.99 - Math.log10(wanted))));
    }

    /** Adds a body. The rate gives the largest wavenumber at each height. */
    public void add(Contour contour, DoubleUnaryOperator rate) {
        int body = contours.size();
        contours.add(contour);
        for (int number = 0; number < contour.paths().size(); number++) {
            Path path = contour.paths().get(number);
            if (contour.periodic()) {
                addPlain(body, number, path, rate, 0, 1);
                continue;
            }
            int power = contour.closed() ? CORNER_POWER : EDGE_POWER;
            // A graded panel is faster at its far end, so it must be shorter.
            double head = Math.min(0.5, 0.4 * longest(path, rate, 0, 1));
            double tail = Math.min(0.5, 0.4 * longest(path, rate, 1, -1));
            if (head + tail > 0.75) {
                head = 0.5;
                tail = 0.5;
            }
            addGraded(new Span(body, number, 0, head, power, 0, 1));
            if (head + tail < 1) {
                addPlain(body, number, path, rate, head, 1 - tail);
            }
            addGraded(new Span(body, number, 1, 1 - tail, power, 0, 1));
        }
    }

    public int nodes() {
        return spans.size() * rule.order;
    }

    public Mesh mesh() {
        return new Mesh(List.copyOf(contours), spans, rule.order);
    }

    private void addGraded(Span span) {
        spans.addAll(span.power() == EDGE_POWER ? List.of(span) : span.cut(0.55));
    }

    /** Marches with the longest steps, then shortens all alike so that no sliver is left. */
    private void addPlain(int body, int number, Path path, DoubleUnaryOperator rate, double from, double to) {
        List<Double> marks = new ArrayList<>(List.of(from));
        double t = from, step;
        do {
            Parallel.stopIfInterrupted();
            step = longest(path, rate, t, 1);
            t += step;
            marks.add(t);
        } while (t < to);
        double steps = marks.size() - 1 - (t - to) / step;
        int count = Math.max(1, (int) Math.ceil(steps - 1e-9));
        double previous = from;
        for (int k = 1; k <= count; k++) {
            double index = steps * k / count;
            int whole = Math.min((int) index, marks.size() - 2);
            double next =
                    k == count ? to : marks.get(whole) + (index - whole) * (marks.get(whole + 1) - marks.get(whole));
            spans.add(Span.plain(body, number, previous, next));
            previous = next;
        }
    }

    /** The longest resolved step from t, to within 4%. On an open path it may reach past the end. */
    private double longest(Path path, DoubleUnaryOperator rate, double t, int direction) {
        double room = path.steps() == 1 ? 2 : path.periodic() ? 0.25 : direction > 0 ? 1 - t : t;
        double good = room;
        while (good > 1e-10 && !resolves(path, rate, t, direction * good)) {
            good /= 2;
        }
        for (double factor = Math.sqrt(2); good < room && factor > 1.03; factor = Math.sqrt(factor)) {
            good *= resolves(path, rate, t, direction * good * factor) ? factor : 1;
        }
        return good;
    }

    private boolean resolves(Path path, DoubleUnaryOperator rate, double t, double step) {
        Point start = path.at(t), chord = path.meanVelocity(t, step).times(step);
        double wavenumber = Math.max(rate.applyAsDouble(start.y()), rate.applyAsDouble(start.y() + chord.y()));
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

    /**
     * Divides panels until they resolve complex data, given at the nodes, to a tolerance relative to its largest
     * value. It gives up at noise or a jump, once the mesh has the greatest number of nodes.
     */
    public static Mesh resolve(Mesh start, Function<List<Site>, double[]> data, double tolerance, int greatest) {
        Mesh mesh = start;
        while (true) {
            double[] values = data.apply(mesh.nodes()), excess = new double[mesh.panels.size()];
            double largest = Double.MIN_NORMAL;
            for (double value : values) {
                largest = Math.max(largest, Math.abs(value));
            }
            for (int p = 0; p < excess.length; p++) {
                excess[p] = mesh.rule.tail(values, p * mesh.rule.order) / largest / tolerance;
            }
            Mesh finer = mesh.refined(excess);
            if (finer.panels.size() == excess.length || finer.nodes().size() > greatest) {
                return mesh;
            }
            mesh = finer;
        }
    }
}
