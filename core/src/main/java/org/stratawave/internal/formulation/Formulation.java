package org.stratawave.internal.formulation;

import java.util.List;
import java.util.Optional;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.topology.CutWindow;
import org.stratawave.value.Complex;

/**
 * The integral equations on one piece: how its unknowns make a field on each face, and which combinations of those
 * fields' boundary values are prescribed. The normal n points to the front. Sσ = ∫Gσ and Dμ = ∫(∂G/∂n)μ, whose limit
 * from the front is D + ½. docs/method/equations.md writes out each set of equations.
 */
public record Formulation(
        List<Unknown> unknowns, List<Equation> equations, Limit limit, Complex image, Optional<CutWindow> window) {
    Formulation(List<Unknown> unknowns, List<Equation> equations, Limit limit) {
        this(unknowns, equations, limit, Complex.ZERO, Optional.empty());
    }

    /** For a piece whose front lies along a wall or a jump of density, where it has an image of this strength. */
    public Formulation withImage(Complex strength) {
        return new Formulation(unknowns, equations, limit, strength, window);
    }

    /** Where the equations take each face's field. */
    public enum Limit {
        /** On its own side of the piece. */
        OWN_SIDE(1),

        /** On the other side, where Green's formula makes it vanish. */
        OTHER_SIDE(-1),
        /** Midway: the principal value. */
        PRINCIPAL(0);

        /** The multiple of half a jump that this adds on the front face. */
        final int share;

        Limit(int share) {
            this.share = share;
        }
    }

    /** What an unknown or an equation is like. */
    public enum Dimension {
        VALUE,
        /** ∂u/∂n. It is held times the node spacing, which keeps it bounded at corners and gives it the units of u. */
        SLOPE;

        public double scale(Site site) {
            return this == SLOPE ? site.spacing() : 1;
        }
    }

    /** An unknown's field: dipole·D + charge·S. */
    public record Layer(Complex dipole, Complex charge) {
        static final Layer NONE = new Layer(Complex.ZERO, Complex.ZERO);
        static final Layer SINGLE = new Layer(Complex.ZERO, Complex.ONE);
        static final Layer DOUBLE = new Layer(Complex.ONE, Complex.ZERO);

        Layer plus(Layer other) {
            return new Layer(dipole.plus(other.dipole), charge.plus(other.charge));
        }

        public Layer times(Complex factor) {
            return new Layer(dipole.times(factor), charge.times(factor));
        }
    }

    /** The boundary values value·u + normal·∂u/∂n. */
    public record Trace(Complex value, Complex normal) {
        static final Trace NONE = new Trace(Complex.ZERO, Complex.ZERO);
        static final Trace VALUE = new Trace(Complex.ONE, Complex.ZERO);
        static final Trace NORMAL = new Trace(Complex.ZERO, Complex.ONE);

        Trace plus(Trace other) {
            return new Trace(value.plus(other.value), normal.plus(other.normal));
        }

        public Trace times(Complex factor) {
            return new Trace(value.times(factor), normal.times(factor));
        }

        /** The factor of the hypersingular operator in this trace of a layer. */
        public Complex ofMixed(Layer layer) {
            return normal.times(layer.dipole);
        }

        /** The limit of this trace of a layer less its principal value, with a share of half the jump and an image. */
        Complex ofJump(Layer layer, int share, Complex image) {
            return value.times(layer.dipole)
                    .times(image.unaryMinus().plus(share))
                    .minus(normal.times(layer.charge).times(image.plus(share)))
                    .div(2);
        }
    }

    /** A function on the piece, and the layers that it makes in the regions of its two faces. */
    public record Unknown(Layer front, Layer back, Dimension units) {}

    /** The sum of the two faces' traces is prescribed. */
    public record Equation(Trace front, Trace back, Dimension units) {}

    /** The combined field (D − iηS)τ, which has no spurious resonances. */
    public static Formulation soft(double eta) {
        return scalar(
                new Layer(Complex.ONE, new Complex(0, -eta)),
                Dimension.VALUE,
                Trace.VALUE,
                Dimension.VALUE,
                Limit.OWN_SIDE);
    }

    /** The single layer, the only one that is continuous across a screen. */
    public static Formulation singleLayer() {
        return scalar(Layer.SINGLE, Dimension.SLOPE, Trace.VALUE, Dimension.VALUE, Limit.PRINCIPAL);
    }

    /** The double layer, with its normal derivative prescribed. With {@link #singleLayer} on other pieces the operator is symmetric. */
    public static Formulation doubleLayer() {
        return scalar(Layer.DOUBLE, Dimension.VALUE, Trace.NORMAL, Dimension.SLOPE, Limit.PRINCIPAL);
    }

    /** The bare operator dipole·D + charge·S, on an unscaled unknown. */
    public static Formulation principalValue(Complex dipole, Complex charge) {
        return scalar(new Layer(dipole, charge), Dimension.VALUE, Trace.VALUE, Dimension.VALUE, Limit.PRINCIPAL);
    }

    /** The adjoint of {@link #soft}. Its unknown is ∂u/∂n itself, so a mode is a real null vector. */
    public static Formulation softDirect(double eta) {
        return scalar(
                Layer.SINGLE,
                Dimension.SLOPE,
                new Trace(new Complex(0, -eta), Complex.ONE),
                Dimension.SLOPE,
                Limit.OTHER_SIDE);
    }

    private static Formulation scalar(Layer layer, Dimension unknown, Trace trace, Dimension equation, Limit limit) {
        return new Formulation(
                List.of(new Unknown(layer, Layer.NONE, unknown)),
                List.of(new Equation(trace, Trace.NONE, equation)),
                limit);
    }

    /**
     * ∂u/∂n + iλu prescribed. A fictitious field v = Dμ + ½iSσ at the back, where k² = −η², is made to vanish, so that
     * ∂v/∂n can be subtracted, which cancels the hypersingular kernel. The factor i rules out spurious resonances.
     */
    public static Formulation impedance(Complex lambda, double eta) {
        // Any scale is valid. This one, and the ½, gave the fewest iterations on the paper's star.
        Complex charge = new Complex(0, 0.5);
        Complex scale = Complex.polar(-0.5, 0.8).div(charge.plus(1)).div(1 + lambda.abs() / eta);
        return new Formulation(
                List.of(
                        new Unknown(Layer.DOUBLE, Layer.DOUBLE, Dimension.VALUE),
                        new Unknown(Layer.SINGLE, Layer.SINGLE.times(charge), Dimension.SLOPE)),
                List.of(
                        new Equation(Trace.NONE, Trace.VALUE.times(Complex.of(-1)), Dimension.VALUE),
                        new Equation(
                                new Trace(Complex.I.times(lambda), Complex.ONE).times(scale),
                                Trace.NORMAL.times(scale.unaryMinus()),
                                Dimension.SLOPE)),
                Limit.OWN_SIDE);
    }

    /**
     * Müller's equations: u and (1/ρ)∂u/∂n are continuous, with ρ the density at the back over that in front. The
     * unknowns are u itself and the sum of its two normal derivatives, so neither field is a small difference at any ρ.
     * Each side's Green's formula must vanish on the other side.
     */
    public static Formulation penetrable(Complex density) {
        // With a real factor the equations would resonate wherever the two media, swapped, do.
        return mueller(density, Complex.polar(1, Math.PI / 4));
    }

    /**
     * The same in the window of a cut, where both sides have one material, so that only their echoes are left in the kernels. The unknowns are the field's times the weight.
     */
    static Formulation windowed(CutWindow window) {
        Formulation plain = mueller(Complex.ONE, Complex.ONE);
        return new Formulation(plain.unknowns, plain.equations, plain.limit, Complex.ZERO, Optional.of(window));
    }

    private static Formulation mueller(Complex density, Complex turn) {
        Complex minus = Complex.of(-1), scale = minus.div(turn.plus(1));
        return new Formulation(
                List.of(
                        new Unknown(Layer.DOUBLE, Layer.DOUBLE.times(minus), Dimension.VALUE),
                        new Unknown(
                                Layer.SINGLE.times(minus.div(density.plus(1))),
                                Layer.SINGLE.times(density.div(density.plus(1))),
                                Dimension.SLOPE)),
                List.of(
                        new Equation(Trace.VALUE.times(scale), Trace.VALUE.times(scale.times(turn)), Dimension.VALUE),
                        new Equation(Trace.NORMAL.times(minus), Trace.NORMAL.times(minus), Dimension.SLOPE)),
                Limit.OTHER_SIDE);
    }

    public int size() {
        return unknowns.size();
    }
}
