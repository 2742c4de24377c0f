package org.stratawave.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.PlaneVectors;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A part of a {@link CoarseTriangle} that is a triangle in its coordinates. Its own are those of {@link TriangleBasis}. */
final class Element implements Cell {
    final CoarseTriangle coarse;

    /** The numbers of its corners in the mesh. The two sides of a screen have different ones. */
    final int[] vertices;

    /** The length of its longest edge's chord. */
    final double size;

    private final double[][] corners;
    private final int longest;

    /** The coordinate that is largest in it, and so has the fewest digits to tell its points apart. */
    private final int dropped;

    private volatile @Nullable Column squares;

    /** A point, and the derivatives of its position in the element's two coordinates. */
    record Frame(Point position, Point first, Point second) {
        double jacobian() {
            return PlaneVectors.cross(first, second);
        }

        /** A gradient, from the derivatives in the coordinates. */
        Point gradient(double across, double up) {
            return new Point(second.y() * across - first.y() * up, first.x() * up - second.x() * across)
                    .times(1 / jacobian());
        }
    }

    Element(CoarseTriangle coarse, int[] vertices) {
        this(coarse, vertices, new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    }

    private Element(CoarseTriangle coarse, int[] vertices, double[][] corners) {
        this.coarse = coarse;
        this.vertices = vertices;
        this.corners = corners;
        dropped = corners[0][0] >= Math.max(corners[0][1], corners[0][2]) ? 0 : corners[0][1] >= corners[0][2] ? 1 : 2;
        double[] lengths = IntStream.range(0, 3).mapToDouble(this::chord).toArray();
        longest = lengths[0] >= Math.max(lengths[1], lengths[2]) ? 0 : lengths[1] >= lengths[2] ? 1 : 2;
        size = lengths[longest];
    }

    private double chord(int edge) {
        Point sum = new Point(0, 0);
        for (int k = 0; k < 3; k++) {
            sum = sum.plus(coarse.corners()
                    .get(k)
                    .minus(coarse.corners().get(dropped))
                    .times(corners[(edge + 1) % 3][k] - corners[edge][k]));
        }
        return sum.length();
    }

    @Override
    public int count() {
        return 1;
    }

    @Override
    public void forEach(Consumer<Element> action) {
        action.accept(this);
    }

    @Override
    public Cell map(Function<Element, Cell> change) {
        return change.apply(this);
    }

    /** That of an edge between two vertices, or of one vertex with itself. */
    static long key(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    static boolean isVertex(long key) {
        return (int) key == (int) (key >> Integer.SIZE);
    }

    long edgeKey(int edge) {
        return key(vertices[edge], vertices[(edge + 1) % 3]);
    }

    long longestKey() {
        return edgeKey(longest);
    }

    /** Its two halves, given the number of the middle of its longest edge. */
    CellPair halves(int middle) {
        int a = longest, b = (a + 1) % 3, c = (a + 2) % 3;
        double[] between = IntStream.range(0, 3)
                .mapToDouble(k -> (corners[a][k] + corners[b][k]) / 2)
                .toArray();
        return new CellPair(
                new Element(coarse, new int[] {vertices[a], middle, vertices[c]}, new double[][] {
                    corners[a], between, corners[c]
                }),
                new Element(coarse, new int[] {middle, vertices[b], vertices[c]}, new double[][] {
                    between, corners[b], corners[c]
                }));
    }

    /** The number of the coarse edge that one of its own lies on, or −1. */
    private int coarseEdge(int edge) {
        for (int k = 0; k < 3; k++) {
            if (corners[edge][(k + 2) % 3] == 0 && corners[(edge + 1) % 3][(k + 2) % 3] == 0) {
                return k;
            }
        }
        return -1;
    }

    /** The face that an edge lies on, if any. */
    @Nullable
    Face face(int edge) {
        CoarseTriangle.SideOnCurve side =
                coarseEdge(edge) < 0 ? null : coarse.sides().get(coarseEdge(edge));
        return side == null ? null : side.face();
    }

    /** For an edge on a face: its piece's parameter at its start (0) or its end (1), less an origin, which is 0 or 1. Near that it keeps its digits. */
    double parameter(int edge, int end, double origin) {
        int own = coarseEdge(edge);
        CoarseTriangle.SideOnCurve side = Objects.requireNonNull(coarse.sides().get(own));
        double[] corner = corners[(edge + end) % 3];
        return (side.from() - origin) * corner[own] + (side.to() - origin) * corner[(own + 1) % 3];
    }

    private double[] inCoarse(double x, double y) {
        double[] at = new double[3];
        Arrays.setAll(at, k -> (1 - x - y) * corners[0][k] + x * corners[1][k] + y * corners[2][k]);
        return at;
    }

    Frame frame(double x, double y) {
        double[][] map = coarse.map(inCoarse(x, y));
        return new Frame(new Point(map[0][0], map[1][0]), towards(1, map), towards(2, map));
    }

    private Point towards(int corner, double[][] map) {
        double x = 0, y = 0;
        for (int k = 0; k < 3; k++) {
            x += (map[0][k + 1] - map[0][dropped + 1]) * (corners[corner][k] - corners[0][k]);
            y += (map[1][k + 1] - map[1][dropped + 1]) * (corners[corner][k] - corners[0][k]);
        }
        return new Point(x, y);
    }

    Point position(double x, double y) {
        return coarse.position(inCoarse(x, y));
    }

    /** Its own coordinates of a point, which may be outside it. */
    double[] locate(Point target) {
        double[] at = coarse.locate(target, inCoarse(1.0 / 3, 1.0 / 3));
        int i = (dropped + 1) % 3, j = (dropped + 2) % 3;
        double a = corners[1][i] - corners[0][i],
                b = corners[2][i] - corners[0][i],
                c = corners[1][j] - corners[0][j],
                d = corners[2][j] - corners[0][j];
        double x = at[i] - corners[0][i], y = at[j] - corners[0][j];
        return new double[] {(d * x - b * y) / (a * d - b * c), (a * y - c * x) / (a * d - b * c)};
    }

    /** Points round its edges: enough to bound it, or to tell its distance. */
    List<Point> outline() {
        int steps = coarse.isCurved() ? 4 : 1;
        return IntStream.range(0, 3 * steps)
                .mapToObj(j -> TriangleBasis.onEdge(j / steps, (double) (j % steps) / steps))
                .map(at -> position(at[0], at[1]))
                .toList();
    }

    /** k² at the points of the basis, which is the same for every call. It throws where that is not finite, or is gain. */
    Column squares(TriangleBasis basis) {
        Column known = squares;
        if (known == null) {
            known = new Column(basis.points.length);
            for (int q = 0; q < known.size(); q++) {
                known.set(q, checked(position(basis.points[q][0], basis.points[q][1])));
            }
            squares = known;
        }
        return known;
    }

    private Complex checked(Point at) {
        Complex squared = coarse.variation().at(at.x(), at.y());
        if (!squared.isFinite()) {
            throw new IllegalArgumentException("the formula of a graded body is not finite at "
                    + Require.place(at.x(), at.y()) + ", where k² would be " + squared);
        } else if (squared.im() < -1e-14 * Math.abs(squared.re())) {
            throw new IllegalArgumentException("k² has a negative imaginary part at " + Require.place(at.x(), at.y())
                    + ", which is gain: with the time factor exp(−iωt), loss is positive");
        }
        return squared;
    }
}
