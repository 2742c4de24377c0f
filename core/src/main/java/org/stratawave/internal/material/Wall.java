package org.stratawave.internal.material;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * An endless flat wall.
 *
 * @param lambda that of ∂u/∂n + iλu = 0, or null if the wall is soft
 * @param backing if there is one it decides the condition, and λ is zero: a solid is hard to waves much shorter than its own
 */
public record Wall(
        Side side,
        double height,
        @Nullable Complex lambda,
        @Nullable Backing backing) {
    /** One that reacts locally. */
    public Wall(Side side, double height, @Nullable Complex lambda) {
        this(side, height, lambda, null);
    }

    /** Which way the wall faces. */
    public enum Side {
        GROUND(1),
        SURFACE(-1);

        /** The y component of the normal, which points into the waves. */
        public final int up;

        Side(int up) {
            this.up = up;
        }

        /** For messages. */
        public String noun() {
            return this == GROUND ? "the ground" : "the surface";
        }

        Description describe() {
            return Description.ofConstant(name(), "Side").with("up", up);
        }
    }

    public int up() {
        return side.up;
    }

    /** For messages. */
    public String noun() {
        return backing == null ? side.noun() : backing.noun(side);
    }

    /** In a medium that has had a constant added to every k². An impedance stays as it is. */
    public Wall shifted(Complex shift) {
        return backing == null ? this : new Wall(side, height, lambda, backing.shifted(shift));
    }

    /** With a little more loss in any backing. */
    public Wall damped(double share) {
        return backing == null ? this : new Wall(side, height, lambda, backing.damped(share));
    }

    public boolean isSoft() {
        return lambda == null;
    }

    /** Whether its own λ takes energy from the waves. */
    public boolean absorbs() {
        return lambda != null && lambda.re() != 0;
    }

    /** Whether it gives back all that meets it, which is not known of a backing. */
    public boolean isLossless() {
        return backing == null && !absorbs();
    }

    /** How far a height is from the wall; negative beyond it. */
    public double gap(double y) {
        return side.up * (y - height);
    }

    /** That of the nearest side of a box. */
    public double gap(Envelope box) {
        return gap(side.up > 0 ? box.getMinY() : box.getMaxY());
    }

    public double gap(DoubleDoublePoint point) {
        return side.up * ((point.y() - height) + point.yRest());
    }

    /** The value and ∂/∂y, at the wall, of a function of height that meets the condition. */
    public Jet allowed() {
        return lambda == null
                ? new Jet(Complex.ZERO, Complex.ONE)
                : new Jet(Complex.ONE, lambda.times(new Complex(0, -side.up)));
    }

    /** By how much a function of height misses the condition, given its value and ∂/∂y at the wall. */
    public Complex miss(Jet f) {
        return lambda == null
                ? f.value()
                : f.slope().times(side.up).plus(Complex.I.times(lambda).times(f.value()));
    }

    Description describe() {
        return Description.of("Wall").with("side", side).with("height", height).with("lambda", lambda);
    }
}
