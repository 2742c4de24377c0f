package org.stratawave.internal.material;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.value.Complex;

/**
 * The space between a medium's walls.
 *
 * @param slack a point this little beyond a wall is on it
 */
public record Slab(List<Wall> walls, double slack) {
    /** The whole plane. */
    public static final Slab ALL = new Slab(List.of(), 0);

    /** The slack is a few hundred roundings of a height or a wavelength. */
    public static Slab of(List<Wall> walls, double wavenumber) {
        double height = walls.stream()
                .mapToDouble(wall -> Math.abs(wall.height()))
                .max()
                .orElse(0);
        return new Slab(List.copyOf(walls), 1e-13 * (height + 10 / wavenumber));
    }

    /** The heights of the walls, which are infinite where there is none. */
    public Heights heights() {
        Wall ground = wall(Wall.Side.GROUND), surface = wall(Wall.Side.SURFACE);
        return new Heights(
                ground == null ? Double.NEGATIVE_INFINITY : ground.height(),
                surface == null ? Double.POSITIVE_INFINITY : surface.height());
    }

    /** From the lowest wall to the highest. With none, the bottom is above the top. */
    public Heights span() {
        DoubleSummaryStatistics all = walls.stream().mapToDouble(Wall::height).summaryStatistics();
        return new Heights(all.getMin(), all.getMax());
    }

    /** The nearest height that is so far from the walls, or a third of the way across. */
    public double clearOfWalls(double y, double distance) {
        double clearance = Math.min(distance, (heights().top() - heights().bottom()) / 3);
        return Math.max(heights().bottom() + clearance, Math.min(heights().top() - clearance, y));
    }

    /** The distance to a point's image; or from a point on a wall, where the image is the source, the length 1/|λ|. */
    public double plainWithin(DoubleDoublePoint point) {
        double least = Double.POSITIVE_INFINITY;
        for (Wall wall : walls) {
            Complex lambda = wall.lambda();
            double gap = wall.gap(point);
            least = Math.min(least, gap > DoubleDoublePoint.LEAN ? 2 * gap : lambda == null ? least : 4 / lambda.abs());
        }
        return least;
    }

    /** The wall that a height is beyond, if any. */
    public @Nullable Wall beyond(double y) {
        for (Wall wall : walls) {
            if (wall.gap(y) < -slack) {
                return wall;
            }
        }
        return null;
    }

    public boolean holds(double y) {
        return beyond(y) == null;
    }

    /** The first wall that does not react locally, if any. */
    public Optional<Wall> backed() {
        return walls.stream().filter(wall -> wall.backing() != null).findFirst();
    }

    /** The wall that a height is on, if any. */
    public @Nullable Wall at(double y) {
        return walls.stream()
                .filter(wall -> Math.abs(wall.gap(y)) <= slack)
                .findFirst()
                .orElse(null);
    }

    public @Nullable Wall wall(Wall.Side side) {
        for (Wall wall : walls) {
            if (wall.side() == side) {
                return wall;
            }
        }
        return null;
    }

    /** The point itself, or on the wall if it is only just beyond. */
    public DoubleDoublePoint onto(DoubleDoublePoint point) {
        for (Wall wall : walls) {
            if (wall.gap(point) < 0 && wall.gap(point) >= -slack) {
                return new DoubleDoublePoint(point.x(), wall.height(), point.xRest(), 0);
            }
        }
        return point;
    }

    Description describe() {
        return Description.of("Slab").with("walls", walls).with("slack", slack);
    }
}
