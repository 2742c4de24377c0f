package org.stratawave.internal.formulation;

import java.util.List;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.volume.Face;
import org.stratawave.value.Complex;

/**
 * The equations on a piece with a graded region on either side. That region's layers radiate nothing, so its equation starts as −u, and the matrix adds the
 * trace that the elements give. See "Coupling" in docs/method/graded.md.
 */
public final class GradedFormulation {
    /** That which the elements take part in. */
    public static final int EQUATION = 0;

    private static final Formulation.Trace JUMP = Formulation.Trace.VALUE.times(Complex.of(2));

    private GradedFormulation() {}

    /** The elements see to all that holds there, so the one unknown is zero. */
    static Formulation trivial() {
        return new Formulation(
                List.of(new Formulation.Unknown(
                        Formulation.Layer.DOUBLE, Formulation.Layer.NONE, Formulation.Dimension.VALUE)),
                List.of(new Formulation.Equation(JUMP, Formulation.Trace.NONE, Formulation.Dimension.VALUE)),
                Formulation.Limit.OTHER_SIDE);
    }

    /** Given the two equations of Green's formula, for the back and then for the front, it replaces the graded side's. */
    static Formulation coupled(Formulation open, boolean gradedFront) {
        Formulation.Equation own = new Formulation.Equation(
                gradedFront ? JUMP : Formulation.Trace.NONE,
                gradedFront ? Formulation.Trace.NONE : JUMP,
                Formulation.Dimension.VALUE);
        return new Formulation(open.unknowns(), List.of(own, open.equations().get(gradedFront ? 0 : 1)), open.limit());
    }

    /** Of the equations of a screen between two regions, those of its back. */
    static Formulation backOf(Formulation twoSided) {
        return new Formulation(
                twoSided.unknowns().subList(1, 2), twoSided.equations().subList(1, 2), twoSided.limit());
    }

    /** What an unknown of 1 gives to the impedance trace times the node spacing. */
    public static Complex datum(SourceSheet sheet, int unknown, Face face, Site node) {
        Formulation.Layer layer = sheet.layer(unknown, face.region());
        return layer.charge()
                .minus(layer.dipole().times(new Complex(0, face.front() ? face.eta() : -face.eta())))
                .times(node.spacing() / sheet.unknownUnits(unknown).scale(node));
    }
}
