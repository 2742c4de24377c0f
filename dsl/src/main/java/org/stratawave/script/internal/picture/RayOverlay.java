package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.Medium;
import org.stratawave.Rays;
import org.stratawave.value.Point;

/**
 * Rays from each source, and the regions A, F and D, over a picture. The rays reflect from flat walls, and ignore all else.
 *
 * @param angles at which rays are launched
 */
public record RayOverlay(List<Double> angles, boolean regions) {
    /** Each step is then a pixel or two, so a curve looks smooth. */
    private static final int STEPS = 600;

    void draw(Canvas canvas, SceneOverlay overlay, Viewport window, Color ink) {
        if (angles.isEmpty() && !regions) {
            return;
        }
        Medium medium = overlay.medium();
        for (Point source : overlay.sources()) {
            Rays rays = Rays.from(medium, source.x(), source.y());
            double squared = medium.squaredWavenumber(source.y()),
                    g = medium.isLinear() ? Math.abs(medium.getGradient()) : 0;
            double reach = window.size() * 1.5 + Math.hypot(source.x() - window.left(), source.y() - window.bottom());
            boolean walled = !medium.isLinear() || !medium.equals(medium.withoutWalls());
            for (double angle : angles) {
                // Until it must have left the window: by going across or up, or by falling back.
                double speed = 2 * Math.sqrt(squared),
                        fall = (speed + Math.sqrt(speed * speed + 4 * g * reach)) / (2 * g);
                double time = speed * speed > 16 * g * reach ? 2 * reach / speed : fall;
                // A ray that bounces goes on until it has crossed the window, but a steep one would paint it over.
                double lasting = walled
                        ? Math.max(time, Math.min(reach / Math.abs(speed * Math.cos(angle)), 2 * reach / speed))
                        : time;
                canvas.line(curve(walled ? 8 * STEPS : STEPS, t -> rays.position(angle, t * lasting)), ink, 0.6f);
            }
            if (!walled && g > 0 && squared > 0 && (regions || angles.size() > 2)) {
                canvas.line(
                        curve(STEPS, t -> at(window, t, rays.caustic(window.left() + t * window.width()))), ink, 1.3f);
            }
            if (regions && g > 0) {
                drawRegions(canvas, rays, window, medium, ink);
            }
        }
    }

    private static Point at(Viewport window, double t, double y) {
        return new Point(window.left() + t * window.width(), y);
    }

    private static List<Point> curve(int steps, DoubleFunction<Point> point) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(k -> point.apply((double) k / steps))
                .toList();
    }

    private static void drawRegions(Canvas canvas, Rays rays, Viewport window, Medium medium, Color ink) {
        // The edge of D, b = −|g|r/4, is a hyperbola. The source is at this depth before the turning line.
        double depth = medium.squaredWavenumber(rays.getSource().y()) / Math.abs(medium.getGradient());
        canvas.dashes(
                curve(STEPS, t -> {
                    double across = window.left()
                            + t * window.width()
                            - rays.getSource().x();
                    double rise = (-8 * depth - Math.sqrt(16 * depth * depth + 3 * across * across)) / 3;
                    return at(window, t, rays.getSource().y() + Math.signum(medium.getGradient()) * rise);
                }),
                ink,
                1.3f);
        for (Rays.Region region : Rays.Region.values()) {
            List<Point> inside = new ArrayList<>();
            for (int k = 2; k < 38; k++) {
                Point z = at(
                        window,
                        region == Rays.Region.FORBIDDEN ? 0.92 : 0.5,
                        window.bottom() + k * window.height() / 40);
                if (rays.region(z.x(), z.y()) == region) {
                    inside.add(z);
                }
            }
            if (!inside.isEmpty()) {
                canvas.label(
                        inside.get(inside.size() * (region == Rays.Region.ALLOWED ? 4 : 2) / 5),
                        region.name().substring(0, 1));
            }
        }
    }
}
