package org.stratawave.internal.operator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.medium.Profile;
import org.stratawave.value.Complex;

/**
 * The integral equations on one body: how its densities make a field outside and perhaps one inside, and which
 * combinations of those fields' boundary values are prescribed. The normal n points into the waves. Sσ = ∫Φσ and
 * Dμ = ∫(∂Φ/∂n)μ, whose limit from that side is D + ½.
 *
 * <p>A flux is a density or an equation like ∂u/∂n. It is multiplied by the node spacing, which keeps it bounded at
 * corners and gives it the units of u.
 *
 * @param inner the medium inside, if the equations use one
 * @param side where the outer field's limits are taken: 1 among the waves, −1 in the body, 0 for principal values
 */
public record Formulation(
        List<Density> densities,
        List<Equation> equations,
        @Nullable Profile inner,
        int side) {
    /** A density's field: dipole·D + charge·S. */
    public record Layer(Complex dipole, Complex charge) {
        static final Layer NONE = new Layer(Complex.ZERO, Complex.ZERO);
        static final Layer SINGLE = new Layer(Complex.ZERO, Complex.ONE);
        static final Layer DOUBLE = new Layer(Complex.ONE, Complex.ZERO);
    }

    /** The boundary values value·u + normal·∂u/∂n. */
    public record Trace(Complex value, Complex normal) {
        static final Trace NONE = new Trace(Complex.ZERO, Complex.ZERO);
        static final Trace VALUE = new Trace(Complex.ONE, Complex.ZERO);
        static final Trace NORMAL = new Trace(Complex.ZERO, Complex.ONE);

        Trace times(Complex factor) {
            return new Trace(value.times(factor), normal.times(factor));
        }
    }

    /** An unknown function on the boundary. */
    public record Density(Layer outer, Layer inner, boolean flux) {}

    /** The sum of the two traces is prescribed. */
    public record Equation(Trace outer, Trace inner, boolean flux) {}

    /** The combined field (D − iηS)τ, which has no spurious resonances. */
    public static Formulation soft(double eta) {
        return scalar(new Layer(Complex.ONE, new Complex(0, -eta)), false, Trace.VALUE, false, 1);
    }

    /** The single layer, the only one that is continuous across a screen. */
    public static Formulation singleLayer() {
        return scalar(Layer.SINGLE, true, Trace.VALUE, false, 0);
    }

    /** The bare operator dipole·D + charge·S, on an unscaled density. */
    public static Formulation principalValue(Complex dipole, Complex charge) {
        return scalar(new Layer(dipole, charge), false, Trace.VALUE, false, 0);
    }

    /** The adjoint of {@link #soft}. Its density is ∂u/∂n itself, so a mode is a real null vector. */
    public static Formulation softDirect(double eta) {
        return scalar(Layer.SINGLE, true, new Trace(new Complex(0, -eta), Complex.ONE), true, -1);
    }

    private static Formulation scalar(Layer layer, boolean fluxDensity, Trace trace, boolean fluxEquation, int side) {
        return new Formulation(
                List.of(new Density(layer, Layer.NONE, fluxDensity)),
                List.of(new Equation(trace, Trace.NONE, fluxEquation)),
                null,
                side);
    }

    /**
     * ∂u/∂n + iλu prescribed. A fictitious decaying field v = Dμ + ½iSσ inside is made to vanish, so that ∂v/∂n can be
     * subtracted, which cancels the hypersingular kernel. The factor i rules out spurious resonances.
     */
    public static Formulation impedance(Complex lambda, double eta) {
        // Any scale is valid. This one, and the ½, gave the fewest iterations on the paper's star.
        Complex charge = new Complex(0, 0.5);
        Complex scale = Complex.polar(-0.5, 0.8).div(charge.plus(1)).div(1 + lambda.abs() / eta);
        return new Formulation(
                pair(Complex.ONE, charge),
                List.of(
                        new Equation(Trace.NONE, Trace.VALUE.times(Complex.of(-1)), false),
                        new Equation(
                                new Trace(Complex.I.times(lambda), Complex.ONE).times(scale),
                                Trace.NORMAL.times(scale.unaryMinus()),
                                true)),
                new Profile(-eta * eta, 0),
                1);
    }

    /** Müller's equations: u and (1/ρ)∂u/∂n are continuous, with ρ the density inside over that outside. */
    public static Formulation penetrable(Profile inner, double density) {
        // An inside that cannot radiate needs the factor i, as for an impedance.
        Complex turn = inner.gradient() == 0 && inner.energy() < 0 ? Complex.I : Complex.ONE;
        Complex first = Complex.of(1 / (1 + density)), second = Complex.of(-1).div(turn.plus(1));
        return new Formulation(
                pair(Complex.of(density), turn.times(density)),
                List.of(
                        new Equation(Trace.VALUE.times(first), Trace.VALUE.times(first.unaryMinus()), false),
                        new Equation(Trace.NORMAL.times(second), Trace.NORMAL.times(second.div(-density)), true)),
                inner,
                1);
    }

    /** Dμ + Sσ outside, and multiples of them inside. */
    private static List<Density> pair(Complex innerDipole, Complex innerCharge) {
        return List.of(
                new Density(Layer.DOUBLE, new Layer(innerDipole, Complex.ZERO), false),
                new Density(Layer.SINGLE, new Layer(Complex.ZERO, innerCharge), true));
    }

    public int size() {
        return densities.size();
    }

    /** What the jump relations put on the diagonal. */
    Complex jump(int equation, int density) {
        Equation e = equations.get(equation);
        Density d = densities.get(density);
        return jump(e.outer, d.outer).times(side).minus(jump(e.inner, d.inner));
    }

    private static Complex jump(Trace trace, Layer layer) {
        return trace.value
                .times(layer.dipole)
                .minus(trace.normal.times(layer.charge))
                .div(2);
    }
}
