package org.stratawave.internal.geometry.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.value.Point;

/**
 * The path along an outline from one cut to the next, or all the way round.
 *
 * @param error the greatest distance from a point to the path
 * @param strays for each span, the greatest distance from the path to the chords
 */
record OutlineSection(int from, int to, Path path, double error, double[] strays) {
    /** A span is sampled at so many equal steps, which find the top of a bulge to 2%. */
    private static final int SAMPLES = 8;

    /** A span that is led is cut into so many by points of its guide. */
    private static final int PARTS = 3;

    /** A sound spline and the guide differ by up to this share of the guide's height, as both are estimates. */
    private static final double LEEWAY = 0.4;

    /** Leading one span makes the spline ring less in the next, so few rounds are of use. */
    private static final int ROUNDS = 5;

    double stray() {
        return Arrays.stream(strays).max().orElse(0);
    }

    /** A spline, led by the guide in the spans that are held, and in any where it would stray from the guide. */
    static OutlineSection fit(
            OutlinePoints ring, OutlineCuts cuts, int from, int to, double wanted, IntPredicate held) {
        boolean closed = !cuts.isCorner(from) && !cuts.isJoint(from);
        boolean anyHeld = IntStream.range(from, to).anyMatch(held);
        boolean betweenCorners = cuts.isCorner(from) && cuts.isCorner(to);
        if (cuts.isStraight(from) || (betweenCorners && ring.isStraight(from, to, ring.straightness()))) {
            return straight(ring, from, to);
        }
        List<ShapePreservingCurve> guides = IntStream.range(from, to)
                .mapToObj(span -> ShapePreservingCurve.of(ring, cuts, span))
                .toList();
        if (guides.size() == 1) {
            return measured(ring, from, guides.get(0).path(), new double[] {0, 1}, 0);
        }
        boolean[] led = new boolean[guides.size()];
        for (int k = 0; k < led.length; k++) {
            led[k] = held.test(from + k) || cuts.isJoint(from + k) || cuts.isJoint(from + k + 1);
        }
        ShapePreservingCurve head = guides.get(0), tail = guides.get(led.length - 1);
        Point first = cuts.isJoint(from) || held.test(from) ? head.first().minus(head.start()) : null;
        Point last = cuts.isJoint(to) || held.test(to - 1) ? tail.end().minus(tail.second()) : null;
        // A curve that crosses itself has used too much of the distance that it was allowed.
        double target = Math.max(anyHeld ? wanted / 4 : wanted, 1e-13 * ring.size);
        for (int round = 1; ; round++) {
            List<Point> points = new ArrayList<>();
            int[] given = new int[led.length + 1];
            for (int k = 0; k < led.length; k++) {
                for (int part = 0; part < (led[k] ? PARTS : 1); part++) {
                    points.add(guides.get(k).at((double) part / PARTS));
                }
                given[k + 1] = points.size();
            }
            if (!closed) {
                points.add(ring.at(to));
            }
            SmoothFit run = SmoothFit.fit(points, closed, target, first, last);
            double[] places = Arrays.stream(given).mapToDouble(run::place).toArray();
            double error = IntStream.rangeClosed(0, led.length)
                    .mapToDouble(k ->
                            run.path().at(places[k]).minus(ring.at(from + k)).length())
                    .max()
                    .orElse(0);
            double noise = 2 * Math.max(Math.max(error, wanted), ring.straightness());
            if (round == ROUNDS || !leadStrays(run.path(), places, guides, noise, led)) {
                return measured(ring, from, run.path(), places, error);
            }
        }
    }

    private static OutlineSection straight(OutlinePoints ring, int from, int to) {
        double[] strays = IntStream.range(from, to)
                .mapToDouble(i -> Math.max(ring.offset(i, from, to), ring.offset(i + 1, from, to)))
                .toArray();
        double error = Arrays.stream(strays).max().orElse(0);
        return new OutlineSection(from, to, ChebyshevPath.segment(ring.at(from), ring.at(to)), error, strays);
    }

    /** Marks the spans in which the path is too far from the guide, and tells whether any is new. */
    private static boolean leadStrays(
            Path path, double[] places, List<ShapePreservingCurve> guides, double noise, boolean[] led) {
        boolean any = false;
        for (int k = 0; k < led.length; k++) {
            ShapePreservingCurve guide = guides.get(k);
            double allowed = LEEWAY * guide.height() + noise;
            for (int j = 1; j < 4 && !led[k]; j++) {
                double guess = places[k] + (places[k + 1] - places[k]) * j / 4;
                Point z = guide.at(j / 4.0);
                led[k] = path.at(SmoothFit.nearest(path, guess, z)).minus(z).length() > allowed;
                any |= led[k];
            }
        }
        return any;
    }

    private static OutlineSection measured(OutlinePoints ring, int from, Path path, double[] places, double error) {
        double[] strays = new double[places.length - 1];
        for (int k = 0; k < strays.length; k++) {
            for (int j = 0; j <= SAMPLES; j++) {
                Point z = path.at(places[k] + (places[k + 1] - places[k]) * j / SAMPLES);
                double least = Double.POSITIVE_INFINITY;
                for (int span = from + k - 1; span <= from + k + 1; span++) {
                    least = Math.min(least, PlaneVectors.distance(z, ring.at(span), ring.at(span + 1)));
                }
                strays[k] = Math.max(strays[k], least);
            }
        }
        return new OutlineSection(from, from + strays.length, path, error, strays);
    }
}
