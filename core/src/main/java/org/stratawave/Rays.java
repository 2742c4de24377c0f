package org.stratawave;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.rays.ParabolicRays;
import org.stratawave.internal.rays.Trajectory;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** The classical rays from a source. Time is that of the integral for Φ, in which a ray's speed is 2k. */
public final class Rays {
    /** The paper's regions, where b is k² at the mean height of source and target, and r is their distance. */
    public enum Region {
        /** A: rays arrive, for b ≥ |g|r/2. */
        ALLOWED,
        /** F: none does. */
        FORBIDDEN,
        /** D: the deep part of F, where b is below −|g|r/4. */
        DEEP
    }

    private final Medium medium;
    private final Point source;
    private @Nullable Launched last;

    /** A picture asks for many times along one ray. */
    private record Launched(double angle, Trajectory ray) {}

    private Rays(Medium medium, Point source) {
        Wall wall = medium.background().slab().beyond(source.y());
        if (wall != null) {
            throw new IllegalArgumentException("the rays' source is beyond " + wall.noun());
        }
        this.medium = medium;
        this.source = source;
    }

    private ParabolicRays parabolas(String what) {
        return new ParabolicRays(medium.unbounded(what), source);
    }

    /** {@return the rays from a point} */
    public static Rays from(Medium medium, double x, double y) {
        return new Rays(medium, new Point(Require.finite(x, "the source's x"), Require.finite(y, "the source's y")));
    }

    /** {@return where the rays start} */
    public Point getSource() {
        return source;
    }

    /** {@return where the ray that left at an angle, anticlockwise from the x axis, is at a time} It follows any profile, and reflects from flat walls. */
    public Point position(double angle, double time) {
        if (medium.background() instanceof LinearMedium) {
            ParabolicRays rays = parabolas("rays");
            return rays.flight(source, rays.velocity(angle), time);
        }
        Launched own = last;
        if (own == null || own.angle != angle) {
            own = new Launched(angle, new Trajectory(medium.background(), source, angle));
            last = own;
        }
        return own.ray.at(time);
    }

    /** {@return the times at which rays reach a target, ascending} There are two or none; one if the medium is uniform. */
    public List<Double> travelTimes(double x, double y) {
        return parabolas("the travel times and angles of rays").travelTimes(new Point(x, y));
    }

    /** {@return the launch angles of the rays that reach a target, in the order of their travel times} */
    public List<Double> angles(double x, double y) {
        return travelTimes(x, y).stream()
                .map(t -> parabolas("the angles of rays").angle(new Point(x, y), t))
                .toList();
    }

    /** {@return the region that a target is in} */
    public Region region(double x, double y) {
        ParabolicRays rays = parabolas("the regions of rays");
        double reach = rays.leastEnergy(new Point(x, y)), b = rays.meanEnergy(new Point(x, y));
        return b >= reach ? Region.ALLOWED : b >= -reach / 2 ? Region.FORBIDDEN : Region.DEEP;
    }

    /** {@return the height at x of the caustic, the parabola that bounds the allowed region} */
    public double caustic(double x) {
        return parabolas("the caustic").caustic(x);
    }

    @Override
    public String toString() {
        return "rays from " + source;
    }

    Description describe() {
        return Description.of("Rays").with("medium", medium).with("source", source);
    }
}
