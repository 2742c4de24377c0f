package org.stratawave.internal.volume;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Variation;
import org.stratawave.internal.numerics.special.Chebyshev;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.value.Point;

/**
 * A triangle of the first mesh, whose corners run anticlockwise. An edge may follow a curve exactly, by the blending of Gordon and Hall. Points in it have
 * three barycentric coordinates, so that near any corner two of them are small, and keep their digits.
 *
 * @param sides by edge, each from a corner to the next; or null for one that is on no curve
 */
record CoarseTriangle(List<Point> corners, List<@Nullable SideOnCurve> sides, RegionMedium medium, int region) {
    private static final int NEWTON_STEPS = 12;

    /**
     * The part of a curve that an edge follows.
     *
     * @param face that of the triangle's own side of it, or null if the curve is within the graded regions
     * @param bulge the Chebyshev series of the curve less its chord, over s(1 − s), in x and in y; which are empty if it is straight
     */
    record SideOnCurve(double from, double to, @Nullable Face face, List<double[]> bulge) {
        private static final int TERMS = 28;

        static SideOnCurve of(Path path, double from, double to, @Nullable Face face) {
            if (path.isStraight()) {
                return new SideOnCurve(from, to, face, List.of());
            }
            Chebyshev rule = new Chebyshev(TERMS);
            double span = to - from;
            // With divided differences from the two ends there is no quotient of small numbers.
            List<Point> values = IntStream.range(0, TERMS)
                    .mapToDouble(j -> (1 + rule.node(j)) / 2)
                    .mapToObj(s -> path.meanVelocity(from, s * span)
                            .minus(path.meanVelocity(to, (s - 1) * span))
                            .times(span))
                    .toList();
            return new SideOnCurve(
                    from,
                    to,
                    face,
                    List.of(
                            rule.coefficients(
                                    values.stream().mapToDouble(Point::x).toArray()),
                            rule.coefficients(
                                    values.stream().mapToDouble(Point::y).toArray())));
        }

        /** The last terms of the series. */
        double roughness() {
            return bulge.stream()
                    .mapToDouble(series -> Math.abs(series[TERMS - 1]) + Math.abs(series[TERMS - 2]))
                    .sum();
        }
    }

    boolean isCurved() {
        return sides.stream().anyMatch(side -> side != null && !side.bulge.isEmpty());
    }

    Variation variation() {
        return Objects.requireNonNull(medium.variation());
    }

    /** For x and then y: the position, and its derivatives in the three coordinates. Only their differences have a meaning. */
    double[][] map(double[] at) {
        double[][] result = new double[2][4];
        for (int k = 0; k < 3; k++) {
            Point own = corners.get(k).minus(corners.get(0));
            result[0][k + 1] = own.x();
            result[1][k + 1] = own.y();
        }
        for (int axis = 0; axis < 2; axis++) {
            double[] own = result[axis];
            own[0] = (axis == 0 ? corners.get(0).x() : corners.get(0).y()) + at[1] * own[2] + at[2] * own[3];
            for (int k = 0; k < 3; k++) {
                SideOnCurve side = sides.get(k);
                if (side != null && !side.bulge.isEmpty()) {
                    addBulge(side.bulge.get(axis), at, k, own);
                }
            }
        }
        return result;
    }

    /** The series is taken at the difference of the edge's two coordinates, and multiplied by their product. */
    private static void addBulge(double[] series, double[] at, int edge, double[] result) {
        int next = (edge + 1) % 3;
        double x = at[next] - at[edge], value = 0, slope = 0, term = 1, before = x, termSlope = 0, slopeBefore = 1;
        for (double coefficient : series) {
            value += coefficient * term;
            slope += coefficient * termSlope;
            double following = 2 * x * term - before, followingSlope = 2 * x * termSlope + 2 * term - slopeBefore;
            before = term;
            slopeBefore = termSlope;
            term = following;
            termSlope = followingSlope;
        }
        double product = at[edge] * at[next];
        result[0] += product * value;
        result[edge + 1] += at[next] * value - product * slope;
        result[next + 1] += at[edge] * value + product * slope;
    }

    Point position(double[] at) {
        double[][] map = map(at);
        return new Point(map[0][0], map[1][0]);
    }

    /** Twice the area that the whole would have, if it were everywhere as it is there. */
    double jacobian(double[] at) {
        double[][] map = map(at);
        return (map[0][2] - map[0][1]) * (map[1][3] - map[1][1]) - (map[0][3] - map[0][1]) * (map[1][2] - map[1][1]);
    }

    /** The coordinates of a point, by Newton's method from a guess. Outside the triangle they only show that. */
    double[] locate(Point target, double[] guess) {
        double[] at = guess.clone();
        for (int step = isCurved() ? NEWTON_STEPS : 1; step > 0; step--) {
            double[][] map = map(at);
            double a = map[0][2] - map[0][1],
                    b = map[0][3] - map[0][1],
                    c = map[1][2] - map[1][1],
                    d = map[1][3] - map[1][1];
            double x = target.x() - map[0][0], y = target.y() - map[1][0], determinant = a * d - b * c;
            double first = (d * x - b * y) / determinant, second = (a * y - c * x) / determinant;
            at = new double[] {at[0] - first - second, at[1] + first, at[2] + second};
            if (!(Math.min(at[0], Math.min(at[1], at[2])) > -0.5) || Math.abs(first) + Math.abs(second) < 1e-9) {
                break;
            }
        }
        return at;
    }
}
