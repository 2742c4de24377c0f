package org.stratawave.internal.rays;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Strata;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.special.Bisection;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Point;

/** A ray through any strata, by Hamilton's equations with a speed of 2k. It refracts at jumps and reflects from walls. */
public final class Trajectory {
    /** Steps for each time in which the ray crosses or turns within a curved stratum. The error falls as their fourth power. */
    private static final int STEPS = 200;

    private static final int SLIDING = -1;

    private record State(double time, double y, double rise, int stratum) {}

    private final List<Stratum> strata;
    private final double x;
    private final double across;
    private final List<State> states = new ArrayList<>();

    public Trajectory(Background medium, Point source, double angle) {
        Heights open = medium.slab().heights();
        Strata between = medium.strata().between(open.bottom(), open.top());
        strata = between.all();
        double squared = medium.squaredWavenumber(source.y());
        Require.that(squared > 0, "no rays leave a source on or beyond the turning line");
        x = source.x();
        across = 2 * Math.sqrt(squared) * Math.cos(angle);
        states.add(new State(0, source.y(), 2 * Math.sqrt(squared) * Math.sin(angle), between.indexOf(source.y(), 0)));
    }

    public synchronized Point at(double time) {
        Require.that(time >= 0, "the time along a ray must not be negative");
        while (states.get(states.size() - 1).time < time && states.get(states.size() - 1).stratum != SLIDING) {
            Require.that(states.size() < 10_000_000, "the ray has bounced millions of times by then");
            states.add(next(states.get(states.size() - 1), time));
        }
        State last = states.get((int) Bisection.lastWhere(0, states.size(), k -> states.get((int) k).time <= time));
        return new Point(x + across * time, last.stratum == SLIDING ? last.y : after(last, time - last.time).y);
    }

    /** One step, which ends early at the edge of the stratum. */
    private State next(State from, double wanted) {
        Stratum stratum = strata.get(from.stratum);
        double acceleration = Math.abs(acceleration(stratum, from.y)), thickness = stratum.top() - stratum.bottom();
        double crossing =
                thickness / (Math.abs(from.rise) + Math.sqrt(acceleration * thickness) + 1e-3 * Math.abs(across));
        double step = stratum.isEndless()
                ? Math.max(wanted - from.time, 1e-9 * wanted)
                : stratum.series().size() > 2 ? crossing / STEPS : crossing / 2;
        if (from.rise * acceleration(stratum, from.y) < 0 && stratum.series().size() <= 2) {
            // Or it could leave the stratum and be back within the step.
            step = Math.min(step, Math.max(Math.abs(from.rise) / acceleration, 1e-6 * step));
        }
        DoublePredicate inside = t -> after(from, t).y >= stratum.bottom() && after(from, t).y <= stratum.top();
        if (inside.test(step)) {
            return after(from, step);
        }
        int side = after(from, step).y > stratum.top() ? 1 : -1, beyond = from.stratum + side;
        State edge = after(from, Bisection.lastWhere(0, step, inside));
        double y = side > 0 ? stratum.top() : stratum.bottom();
        if (Math.abs(edge.rise) < 1e-7 * Math.abs(across)
                && (beyond < 0 || beyond == strata.size() || side * acceleration(strata.get(beyond), y) <= 0)) {
            // It is pressed against the edge, and slides along it.
            return new State(edge.time, y, 0, SLIDING);
        }
        double square = beyond < 0 || beyond == strata.size()
                ? -1
                : edge.rise * edge.rise
                        + 4 * (strata.get(beyond).at(y).re() - stratum.at(y).re());
        return square < 0
                ? new State(edge.time, y, -edge.rise, from.stratum)
                : new State(edge.time, y, side * Math.sqrt(square), beyond);
    }

    private static double acceleration(Stratum stratum, double y) {
        return 2 * stratum.slope(y).re();
    }

    /** By Nyström's rule of fourth order, which is exact where k² is linear. */
    private State after(State from, double t) {
        Stratum stratum = strata.get(from.stratum);
        double first = acceleration(stratum, from.y),
                second = acceleration(stratum, from.y + t / 2 * from.rise + t * t / 8 * first);
        double third = acceleration(stratum, from.y + t * from.rise + t * t / 2 * second);
        return new State(
                from.time + t,
                from.y + t * from.rise + t * t / 6 * (first + 2 * second),
                from.rise + t / 6 * (first + 4 * second + third),
                from.stratum);
    }
}
