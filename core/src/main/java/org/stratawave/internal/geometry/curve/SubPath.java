package org.stratawave.internal.geometry.curve;

import org.stratawave.internal.description.Description;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** A path between two values of its parameter. On a periodic path they may pass 1. */
public record SubPath(Path whole, double from, double to) implements Path {
    /** The steps of a curved part, however short. */
    private static final int FEWEST_STEPS = 32;

    public static Path of(Path whole, double from, double to) {
        return from == 0 && to == 1 && !whole.periodic() ? whole : new SubPath(whole, from, to);
    }

    @Override
    public Point at(double t) {
        return whole.at(from + t * (to - from));
    }

    @Override
    public Point meanVelocity(double t, double dt) {
        return whole.meanVelocity(from + t * (to - from), dt * (to - from)).times(to - from);
    }

    @Override
    public Path mapped(Complex factor, Point shift) {
        return new SubPath(whole.mapped(factor, shift), from, to);
    }

    @Override
    public Path reversed() {
        return new SubPath(whole, to, from);
    }

    @Override
    public int steps() {
        return whole.isStraight() ? 1 : Math.max(FEWEST_STEPS, (int) Math.ceil(whole.steps() * Math.abs(to - from)));
    }

    Description describe() {
        return Description.of("SubPath").with("whole", whole).with("from", from).with("to", to);
    }
}
