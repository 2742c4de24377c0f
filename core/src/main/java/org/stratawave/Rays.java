package org.stratawave;

import java.util.List;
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

    private Rays(Medium medium, Point source) {
        this.medium = medium;
        this.source = source;
    }

    /** {@return the rays from a point} */
    public static Rays from(Medium medium, double x, double y) {
        return new Rays(medium, new Point(Require.finite(x, "the source's x"), Require.finite(y, "the source's y")));
    }

    /** {@return where the rays start} */
    public Point getSource() {
        return source;
    }

    /** {@return where the ray that left at an angle, anticlockwise from the x axis, is at a time} */
    public Point position(double angle, double time) {
        double speed = 2 * Math.sqrt(launchEnergy());
        return source.plus(
                new Point(speed * Math.cos(angle), speed * Math.sin(angle) + medium.getGradient() * time).times(time));
    }

    /** {@return the times at which rays reach a target, ascending} There are two or none; one if the medium is uniform. */
    public List<Double> travelTimes(double x, double y) {
        if (region(x, y) != Region.ALLOWED) {
            return List.of();
        }
        double r = Math.hypot(x - source.x(), y - source.y()), g = Math.abs(medium.getGradient());
        double b = medium.squaredWavenumber((y + source.y()) / 2),
                sum = Math.sqrt(b + g * r / 2) + Math.sqrt(b - g * r / 2);
        return g == 0 ? List.of(r / sum) : List.of(r == 0 ? 0 : r / sum, sum / g);
    }

    /** {@return the launch angles of the rays that reach a target, in the order of their travel times} */
    public List<Double> angles(double x, double y) {
        return travelTimes(x, y).stream()
                .map(t -> Math.atan2(y - source.y() - medium.getGradient() * t * t, x - source.x()))
                .toList();
    }

    /** {@return the region that a target is in} */
    public Region region(double x, double y) {
        double reach = Math.abs(medium.getGradient())
                * Require.finite(Math.hypot(x - source.x(), y - source.y()), "the target")
                / 2;
        double b = medium.squaredWavenumber((y + source.y()) / 2);
        return b >= reach ? Region.ALLOWED : b >= -reach / 2 ? Region.FORBIDDEN : Region.DEEP;
    }

    /** {@return the height at x of the caustic, the parabola that bounds the allowed region} */
    public double caustic(double x) {
        double g = medium.getGradient(), squared = launchEnergy();
        Require.that(g != 0, "a uniform medium has no caustic");
        return source.y() - squared / g + g * (x - source.x()) * (x - source.x()) / (4 * squared);
    }

    private double launchEnergy() {
        double squared = medium.squaredWavenumber(source.y());
        Require.that(squared > 0, "no rays leave a source on or beyond the turning line");
        return squared;
    }

    @Override
    public String toString() {
        return "rays from " + source;
    }
}
