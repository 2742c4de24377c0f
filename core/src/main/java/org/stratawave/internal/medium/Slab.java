package org.stratawave.internal.medium;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.Anchor;

/**
 * The space between a medium's walls.
 *
 * @param slack a point this little beyond a wall is on it
 */
public record Slab(List<Wall> walls, double slack) {
    /** The whole plane. */
    public static final Slab ALL = new Slab(List.of(), 0);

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

    /** The wall that a height is on, if any. */
    public @Nullable Wall at(double y) {
        return walls.stream()
                .filter(wall -> Math.abs(wall.gap(y)) <= slack)
                .findFirst()
                .orElse(null);
    }

    public @Nullable Wall wall(Wall.Side side) {
        return walls.stream().filter(wall -> wall.side() == side).findFirst().orElse(null);
    }

    /** The point itself, or on the wall if it is only just beyond. */
    public Anchor onto(Anchor point) {
        for (Wall wall : walls) {
            if (wall.gap(point) < 0 && wall.gap(point) >= -slack) {
                return new Anchor(point.x(), wall.height(), point.xRest(), 0);
            }
        }
        return point;
    }
}
