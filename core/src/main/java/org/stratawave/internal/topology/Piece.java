package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.ChebyshevPath;
import org.stratawave.internal.geometry.curve.Contour;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.geometry.curve.SubPath;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Wall;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * A smooth stretch of boundary between two numbered regions. Its normal points to the right of the direction of travel,
 * into the front region. A screen has the same region on both sides.
 */
public record Piece(Path path, End start, End end, int front, int back) {
    /** The number of the region that no waves enter. */
    public static final int SOLID = -1;

    /** The pieces of a contour that meets nothing else. */
    public static List<Piece> of(Contour contour, int front, int back) {
        List<Piece> pieces = new ArrayList<>();
        for (int k = 0; k < contour.paths().size(); k++) {
            Path path = contour.paths().get(k);
            pieces.add(new Piece(
                    path,
                    new End(path.at(0), joint(contour, k)),
                    new End(contour.end(k), joint(contour, k + 1)),
                    front,
                    back));
        }
        return pieces;
    }

    /** A straight one with corners at its ends, between no regions yet. */
    static Piece segment(Point from, Point to) {
        return new Piece(ChebyshevPath.segment(from, to), End.corner(from), End.corner(to), 0, 0);
    }

    /** The parts between cuts, which are given by parameter. A cut within the tolerance of an end is ignored. */
    public List<Piece> cutAt(TreeMap<Double, End> cuts, double tolerance) {
        List<Piece> parts = new ArrayList<>();
        double from = 0;
        End last = start;
        for (Map.Entry<Double, End> cut : cuts.entrySet()) {
            double speed = path.velocity(cut.getKey()).length();
            if (Math.min(cut.getKey() - from, 1 - cut.getKey()) * speed > tolerance) {
                parts.add(new Piece(SubPath.of(path, from, cut.getKey()), last, cut.getValue(), front, back));
                from = cut.getKey();
                last = cut.getValue();
            }
        }
        parts.add(from == 0 ? this : new Piece(SubPath.of(path, from, 1), last, end, front, back));
        return parts;
    }

    /** The same curve from its other end, with its regions exchanged. */
    Piece reversed() {
        return new Piece(path.reversed(), end, start, back, front);
    }

    Piece withEnds(End first, End last) {
        return new Piece(path, first, last, front, back);
    }

    public Piece between(int frontRegion, int backRegion) {
        return new Piece(path, start, end, frontRegion, backRegion);
    }

    /** Whether either end is of some kind. */
    public boolean hasEnd(End.Grading kind) {
        return start.kind() == kind || end.kind() == kind;
    }

    /** Whether it runs between the same two ends as another, with the same grading at each. */
    public boolean hasEndsOf(Piece other) {
        return start.equals(other.start) && end.equals(other.end);
    }

    /** Whether it is straight, and lies exactly at some height. */
    public boolean liesAt(double y) {
        return path.isStraight() && start.at().y() == y && end.at().y() == y;
    }

    /** The wall of a medium that it lies along, if any. */
    public @Nullable Wall wallOf(Background medium) {
        Wall wall = medium.slab().at(start.at().y());
        return wall != null && liesAt(wall.height()) ? wall : null;
    }

    /** The strength of the image that its front has in a medium, if it lies along a wall or a jump of density. */
    public Complex imageIn(Background medium) {
        Wall wall = wallOf(medium);
        if (wall != null) {
            return Complex.of(wall.isSoft() ? -1 : 1);
        }
        return !liesAt(start.at().y())
                ? Complex.ZERO
                : medium.interfaces().stream()
                        .filter(each -> liesAt(each.height()))
                        .map(each -> each.image(path.normal(0).y() > 0 ? 1 : -1))
                        .reduce(Complex.ZERO, Complex::plus);
    }

    private static End.Grading joint(Contour contour, int beforePath) {
        int count = contour.paths().size();
        if (!contour.closed() && beforePath % count == 0) {
            return End.Grading.EDGE;
        }
        return contour.startsSmoothly(beforePath % count) ? End.Grading.SMOOTH : End.Grading.CORNER;
    }
}
