package org.stratawave.internal.formulation;

import java.util.List;
import org.stratawave.internal.formulation.Formulation.Dimension;
import org.stratawave.internal.formulation.Formulation.Equation;
import org.stratawave.internal.formulation.Formulation.Layer;
import org.stratawave.internal.formulation.Formulation.Limit;
import org.stratawave.internal.formulation.Formulation.Trace;
import org.stratawave.internal.formulation.Formulation.Unknown;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.topology.EdgeCondition;
import org.stratawave.value.Complex;

/**
 * One side of a piece, by Green's formula: its field is Du − S(∂u/∂n), and a trace of the whole field vanishes just
 * behind it. The unknowns are physical, so such faces may meet at any junction, with any conditions, and have no
 * singularities of their own. The price is a hypersingular kernel.
 */
public record DirectFormulation(Trace trace, Dimension units) {
    /** Burton and Miller's combination, which has no spurious resonances. */
    public static DirectFormulation burtonMiller(double eta) {
        return new DirectFormulation(new Trace(new Complex(0, -eta), Complex.ONE), Dimension.SLOPE);
    }

    /** The field itself, which has no hypersingular kernel. */
    public static DirectFormulation ofValue() {
        return new DirectFormulation(Trace.VALUE, Dimension.VALUE);
    }

    /** Along a wall, the trace that the wall itself prescribes says nothing. */
    public static DirectFormulation along(Wall wall) {
        Complex half = Complex.of(0.5);
        return wall.isSoft()
                ? new DirectFormulation(Trace.NORMAL.times(half), Dimension.SLOPE)
                : new DirectFormulation(Trace.VALUE.times(half), Dimension.VALUE);
    }

    /** With no waves behind it. */
    public Formulation oneSided(Condition.Impenetrable condition, double eta) {
        return new Formulation(
                List.of(unknown(condition, eta)), List.of(new Equation(trace, Trace.NONE, units)), Limit.OTHER_SIDE);
    }

    /** A screen between two regions, whose faces know nothing of each other. */
    public Formulation twoSided(EdgeCondition.Screen screen, double eta) {
        Unknown behind = unknown(screen.back(), eta);
        // The back face's own normal is −n.
        Layer turned =
                new Layer(behind.front().dipole().unaryMinus(), behind.front().charge());
        return new Formulation(
                List.of(unknown(screen.front(), eta), new Unknown(Layer.NONE, turned, behind.units())),
                List.of(new Equation(trace, Trace.NONE, units), behind(eta)),
                Limit.OTHER_SIDE);
    }

    /** Burton and Miller's combination for the region at the back. */
    private static Equation behind(double eta) {
        return new Equation(Trace.NONE, new Trace(new Complex(0, eta), Complex.ONE), Dimension.SLOPE);
    }

    /** On a soft face it is ∂u/∂n. On any other it is u, times as much as its slope is larger than a wave's. */
    private static Unknown unknown(Condition.Impenetrable condition, double eta) {
        if (condition instanceof Condition.Impedance face) {
            Layer layer = new Layer(Complex.ONE, Complex.I.times(face.lambda()));
            return new Unknown(
                    layer.times(Complex.of(1 / (1 + face.lambda().abs() / eta))), Layer.NONE, Dimension.VALUE);
        }
        return new Unknown(Layer.SINGLE, Layer.NONE, Dimension.SLOPE);
    }

    /** With u and (1/ρ)∂u/∂n continuous into a region behind, whose density is ρ. */
    public Formulation transmission(double eta, Complex density) {

        return new Formulation(
                Formulation.penetrable(density).unknowns(),
                List.of(behind(eta), new Equation(trace, Trace.NONE, units)),
                Limit.OTHER_SIDE);
    }

    /**
     * A screen within one region. The unknowns are the jumps of u and of ∂u/∂n, of which a hard one has only the first,
     * and a soft one only the second.
     */
    public static Formulation screen(EdgeCondition.Screen screen, double eta) {
        List<Unknown> jumps = List.of(
                new Unknown(Layer.DOUBLE, Layer.NONE, Dimension.VALUE),
                new Unknown(Layer.SINGLE, Layer.NONE, Dimension.SLOPE));
        if (screen.front() instanceof Condition.Impedance front && screen.back() instanceof Condition.Impedance back) {
            double largest = Math.max(front.lambda().abs(), back.lambda().abs());
            Complex scale = Complex.of(0.5 / (1 + largest / eta));
            Trace ahead = trace(front, 1).times(scale), behind = trace(back, -1).times(scale);
            // In the sum of the two conditions the hypersingular terms cancel.
            List<Equation> equations = List.of(
                    new Equation(ahead, behind.times(Complex.of(-1)), Dimension.SLOPE),
                    new Equation(ahead, behind, Dimension.SLOPE));
            int size = largest == 0 ? 1 : 2;
            return new Formulation(jumps.subList(0, size), equations.subList(0, size), Limit.OWN_SIDE);
        } else if (screen.front() instanceof Condition.Impedance front) {
            Trace ahead =
                    trace(front, 1).times(Complex.of(1 / (1 + front.lambda().abs() / eta)));
            return new Formulation(
                    jumps,
                    List.of(
                            new Equation(ahead, Trace.NONE, Dimension.SLOPE),
                            new Equation(Trace.NONE, Trace.VALUE, Dimension.VALUE)),
                    Limit.OWN_SIDE);
        } else if (screen.back() instanceof Condition.Impedance back) {
            Trace behind =
                    trace(back, -1).times(Complex.of(1 / (1 + back.lambda().abs() / eta)));
            return new Formulation(
                    jumps,
                    List.of(
                            new Equation(Trace.NONE, behind, Dimension.SLOPE),
                            new Equation(Trace.VALUE, Trace.NONE, Dimension.VALUE)),
                    Limit.OWN_SIDE);
        }
        return Formulation.singleLayer();
    }

    /** The condition on the face whose normal is n (1) or −n (−1). */
    private static Trace trace(Condition.Impedance face, int side) {
        return new Trace(Complex.I.times(face.lambda()), Complex.of(side));
    }
}
