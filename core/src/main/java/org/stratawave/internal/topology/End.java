package org.stratawave.internal.topology;

import org.stratawave.value.Point;

/**
 * Where a {@link Piece} ends, and how the field behaves there. Pieces that meet give exactly the same point.
 *
 * @param exponent the least λ of the terms r^λ that the layers may have there
 * @param strength the size of those terms, up to 1. It vanishes with a corner's bend.
 */
public record End(Point at, Grading kind, double exponent, double strength) {
    /** With the worst singularity that its kind allows. */
    public End(Point at, Grading kind) {
        this(at, kind, kind == Grading.MIXED ? 0.25 : 0.5, kind.power > 1 ? 1 : 0);
    }

    static End corner(Point at) {
        return new End(at, Grading.CORNER);
    }

    /** Whether the layers are singular there, so that nodes must crowd towards it. */
    public boolean isSingular() {
        return kind.power > 1;
    }

    /** The point as a key, in which −0 is 0. */
    public Point vertex() {
        return new Point(at.x() + 0.0, at.y() + 0.0);
    }

    /** Each kind grades the parameter as s to some power at most, which makes the layers' singularity there smooth in s. */
    public enum Grading {
        /** The field is smooth up to the end. */
        SMOOTH(1),
        /**
         * Where a face with an impedance is tangent to another, the field in the gap is a complex power of r. Crowded nodes would
         * not help, since panels that are far longer than a gap is wide hardly feel each other.
         */
        CUSP(1),
        /** At the edge of a screen the layers are series in √r. */
        EDGE(2),
        /** Singularities r^λ at a corner have λ ≥ ½, and become s³ or smoother. */
        CORNER(6),
        /** Where a soft side meets one that is not, λ may be as low as ¼. */
        MIXED(12);

        public final int power;

        Grading(int power) {
            this.power = power;
        }
    }
}
