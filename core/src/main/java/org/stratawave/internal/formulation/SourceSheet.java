package org.stratawave.internal.formulation;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Formulation.Equation;
import org.stratawave.internal.formulation.Formulation.Layer;
import org.stratawave.internal.formulation.Formulation.Trace;
import org.stratawave.internal.formulation.Formulation.Unknown;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;

/** The layers on a piece of boundary, and the numbered regions on its two faces. */
public record SourceSheet(Formulation formulation, int front, int back) {
    /** Factors that sum to less than this were meant to cancel. */
    private static final double CANCELLED = 1e-14;

    public int size() {
        return formulation.size();
    }

    /** What an unknown radiates into a region. */
    public Layer layer(int unknown, int region) {
        Unknown own = formulation.unknowns().get(unknown);
        return (front == region ? own.front() : Layer.NONE).plus(back == region ? own.back() : Layer.NONE);
    }

    /** What an equation takes of a region's field, where that is continuous across the sheet. */
    public Trace trace(int equation, int region) {
        Equation own = formulation.equations().get(equation);
        return (front == region ? own.front() : Trace.NONE).plus(back == region ? own.back() : Trace.NONE);
    }

    public Formulation.Dimension unknownUnits(int unknown) {
        return formulation.unknowns().get(unknown).units();
    }

    public Formulation.Dimension equationUnits(int equation) {
        return formulation.equations().get(equation).units();
    }

    /** The factor of an equation's integrals and of its data, at a site. Its jump terms have only that of its units. */
    public double rowScale(int equation, Site site) {
        return equationUnits(equation).scale(site) * weight(site);
    }

    /** That of any window. */
    public double weight(Site site) {
        return formulation.window().isEmpty()
                ? 1
                : formulation.window().get().weight(site.position().y());
    }

    /** The regions whose fields the sheet takes part in. */
    public List<Integer> regions() {
        return back == Piece.SOLID || back == front ? List.of(front) : List.of(front, back);
    }

    /** Whether an equation takes the hypersingular operator of this sheet's own unknowns, uncancelled. */
    public boolean isHypersingular(int equation) {
        return IntStream.range(0, size())
                .anyMatch(unknown -> regions().stream()
                                .map(region -> trace(equation, region).ofMixed(layer(unknown, region)))
                                .reduce(Complex.ZERO, Complex::plus)
                                .abs()
                        > CANCELLED);
    }

    /** What the jump relations put on the diagonal. */
    public Complex jump(int equation, int unknown) {
        Equation own = formulation.equations().get(equation);
        return own.front()
                .ofJump(layer(unknown, front), formulation.limit().share, formulation.image())
                .minus(own.back().ofJump(layer(unknown, back), formulation.limit().share, Complex.ZERO));
    }
}
