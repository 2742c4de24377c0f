package org.stratawave.internal.formulation;

import java.util.List;
import org.stratawave.internal.formulation.Formulation.Dimension;
import org.stratawave.internal.formulation.Formulation.Equation;
import org.stratawave.internal.formulation.Formulation.Layer;
import org.stratawave.internal.formulation.Formulation.Limit;
import org.stratawave.internal.formulation.Formulation.Trace;
import org.stratawave.internal.formulation.Formulation.Unknown;
import org.stratawave.internal.material.Wall;
import org.stratawave.value.Complex;

/**
 * One side of a piece, by Green's formula: its field is Du − S(∂u/∂n), and a trace of the whole field vanishes just
 * behind it. The unknowns are physical, so such faces may meet at any junction, with any conditions, and have no
 * singularities of their own. The price is a hypersingular kernel.
 */
public record DirectFormulation(Trace trace, Dimension units) {
    /** Burton and Miller's combination, which has no spurious resonances. */
    public static DirectFormulation clear(double eta) {
        return new DirectFormulation(new Trace(new Complex(0, -eta), Complex.ONE), Dimension.SLOPE);
    }

    /** Along a wall, the trace that the wall itself prescribes says nothing. */
    public static DirectFormulation along(Wall wall) {
        Complex half = Complex.of(0.5);
        return wall.isSoft()
                ? new DirectFormulation(Trace.NORMAL.times(half), Dimension.SLOPE)
                : new DirectFormulation(Trace.VALUE.times(half), Dimension.VALUE);
    }

    /** With u = 0. */
    public Formulation soft() {
        return solid(new Unknown(Layer.SINGLE, Layer.NONE, Dimension.SLOPE));
    }

    /** With ∂u/∂n + iλu = 0. The unknown is u, times as much as its slope is larger than a wave's. */
    public Formulation impedance(Complex lambda, double eta) {
        Layer layer = new Layer(Complex.ONE, Complex.I.times(lambda)).times(Complex.of(1 / (1 + lambda.abs() / eta)));
        return solid(new Unknown(layer, Layer.NONE, Dimension.VALUE));
    }

    private Formulation solid(Unknown unknown) {
        return new Formulation(List.of(unknown), List.of(new Equation(trace, Trace.NONE, units)), Limit.OTHER_SIDE);
    }

    /** With u and (1/ρ)∂u/∂n continuous into a region behind, whose density is ρ. */
    public Formulation open(double eta, double density) {
        Trace behind = new Trace(new Complex(0, eta), Complex.ONE);
        return new Formulation(
                Formulation.penetrable(density).unknowns(),
                List.of(new Equation(Trace.NONE, behind, Dimension.SLOPE), new Equation(trace, Trace.NONE, units)),
                Limit.OTHER_SIDE);
    }

    /** Both faces of a screen with an impedance: the jumps of u and of ∂u/∂n, of which a hard one has only the first. */
    public static Formulation screen(Complex lambda, double eta) {
        Complex scale = Complex.of(0.5 / (1 + lambda.abs() / eta)), minus = Complex.of(-1);
        Trace front = new Trace(Complex.I.times(lambda), Complex.ONE).times(scale);
        Trace back = new Trace(Complex.I.times(lambda), minus).times(scale);
        List<Unknown> unknowns = List.of(
                new Unknown(Layer.DOUBLE, Layer.NONE, Dimension.VALUE),
                new Unknown(Layer.SINGLE, Layer.NONE, Dimension.SLOPE));
        List<Equation> equations = List.of(
                new Equation(front, back.times(minus), Dimension.SLOPE), new Equation(front, back, Dimension.SLOPE));
        int size = lambda.abs() == 0 ? 1 : 2;
        return new Formulation(unknowns.subList(0, size), equations.subList(0, size), Limit.OWN_SIDE);
    }
}
