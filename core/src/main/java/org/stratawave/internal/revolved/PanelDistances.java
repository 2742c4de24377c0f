package org.stratawave.internal.revolved;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.kernel.ring.CylindricalTargets;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.run.Parallel;

/** Distances from panels in the half-plane, by a fine polygon through them. They err on the small side. */
final class PanelDistances {
    private PanelDistances() {}

    /** For each target, from the nearest of some panels. */
    static double[] of(Mesh mesh, int[] panels, CylindricalTargets targets) {
        int order = mesh.rule.order;
        double[][] corners = new double[panels.length][];
        Envelope[] boxes = new Envelope[panels.length];
        Arrays.setAll(
                corners,
                k -> IntStream.rangeClosed(0, 2 * order)
                        .mapToObj(j -> mesh.panels.get(panels[k]).position(j / (2.0 * order)))
                        .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                        .toArray());
        Arrays.setAll(boxes, k -> {
            Envelope box = new Envelope();
            IntStream.rangeClosed(0, 2 * order)
                    .forEach(j -> box.expandToInclude(corners[k][2 * j], corners[k][2 * j + 1]));
            return box;
        });
        double[] distances = new double[targets.size()];
        Parallel.forRanges("", distances.length, 1024, (from, to) -> {
            for (int i = from; i < to; i++) {
                double x = targets.radii()[i], y = targets.ys()[i], least = Double.POSITIVE_INFINITY;
                Envelope point = new Envelope(x, x, y, y);
                for (int k = 0; k < panels.length; k++) {
                    least = 0.9 * boxes[k].distance(point) < least
                            ? Math.min(least, distance(corners[k], x, y))
                            : least;
                }
                distances[i] = least;
            }
        });
        return distances;
    }

    /** From a polyline, less what a curve through it could stray. */
    private static double distance(double[] corners, double x, double y) {
        double least = Double.POSITIVE_INFINITY, side = 0;
        for (int j = 2; j < corners.length; j += 2) {
            double dx = corners[j] - corners[j - 2],
                    dy = corners[j + 1] - corners[j - 1],
                    a = x - corners[j - 2],
                    b = y - corners[j - 1];
            double length = dx * dx + dy * dy,
                    along = length > 0 ? Math.max(0, Math.min(1, (a * dx + b * dy) / length)) : 0;
            double square = (a - along * dx) * (a - along * dx) + (b - along * dy) * (b - along * dy);
            side = square < least ? length : side;
            least = Math.min(least, square);
        }
        return Math.max(0, Math.sqrt(least) - 0.03 * Math.sqrt(side));
    }
}
