package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.geometry.curve.Path;
import org.stratawave.internal.material.Slab;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Point;

/** Finds where a curved piece passes close by a wall. The flow through such a gap is too narrow for planned nodes to see. */
public final class NarrowGaps {
    private NarrowGaps() {}

    /** For each gap a point as far from the piece as the gap is long, which panels must be graded towards. */
    public static List<DoubleDoublePoint> of(List<Piece> pieces, Slab slab) {
        List<DoubleDoublePoint> points = new ArrayList<>();
        for (Wall wall : slab.walls()) {
            for (Piece piece : pieces) {
                Path path = piece.path();
                DoublePredicate closing = t -> wall.up() * path.velocity(t).y() < 0;
                for (int j = 0; path.isCurved() && j < path.steps(); j++) {
                    double from = (double) j / path.steps(), to = (j + 1.0) / path.steps();
                    if (closing.test(from) && !closing.test(to)) {
                        double t = Bisection.lastWhere(from, to, closing),
                                gap = wall.gap(path.at(t).y());
                        double radius = path.velocity(t).length()
                                * (to - from)
                                / path.normal(to).minus(path.normal(from)).length();
                        if (gap > slab.slack() && gap < radius / 8) {
                            points.add(DoubleDoublePoint.at(
                                    path.at(t).plus(new Point(0, wall.up() * Math.sqrt(2 * gap * radius)))));
                        }
                    }
                }
            }
        }
        return points;
    }
}
