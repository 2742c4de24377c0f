package org.stratawave.internal.rays;

import java.util.List;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** The classical rays from a source in the linear medium. Time is that of the integral for Φ: a ray's speed is 2k. */
public record ParabolicRays(LinearMedium medium, Point source) {
    public Point velocity(double angle) {
        return new Point(Math.cos(angle), Math.sin(angle)).times(2 * Math.sqrt(launchEnergy()));
    }

    /** Where a ray is, a time after it had this place and velocity. */
    public Point flight(Point start, Point velocity, double time) {
        return start.plus(new Point(velocity.x(), velocity.y() + medium.gradient() * time).times(time));
    }

    /** The paper's b: k² at the mean height of the source and a target. */
    public double meanEnergy(Point target) {
        return medium.squaredWavenumber((target.y() + source.y()) / 2);
    }

    /** The least b at which rays reach a target, |g|r/2. */
    public double leastEnergy(Point target) {
        return Math.abs(medium.gradient()) * distance(target) / 2;
    }

    private double distance(Point target) {
        return Require.finite(Math.hypot(target.x() - source.x(), target.y() - source.y()), "the target");
    }

    /** Ascending: two or none, or one if the medium is uniform. */
    public List<Double> travelTimes(Point target) {
        double b = meanEnergy(target), least = leastEnergy(target), r = distance(target);
        if (b < least) {
            return List.of();
        }
        double sum = Math.sqrt(b + least) + Math.sqrt(b - least), g = Math.abs(medium.gradient());
        return g == 0 ? List.of(r / sum) : List.of(r == 0 ? 0 : r / sum, sum / g);
    }

    /** The launch angle of the ray that reaches a target at one of its travel times. */
    public double angle(Point target, double time) {
        return Math.atan2(target.y() - source.y() - medium.gradient() * time * time, target.x() - source.x());
    }

    public double caustic(double x) {
        double g = medium.gradient(), squared = launchEnergy();
        Require.that(g != 0, "a uniform medium has no caustic");
        return source.y() - squared / g + g * (x - source.x()) * (x - source.x()) / (4 * squared);
    }

    private double launchEnergy() {
        double squared = medium.squaredWavenumber(source.y());
        Require.that(squared > 0, "no rays leave a source on or beyond the turning line");
        return squared;
    }
}
