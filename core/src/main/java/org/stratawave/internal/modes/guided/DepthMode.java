package org.stratawave.internal.modes.guided;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.value.Complex;

/**
 * One mode of a medium.
 *
 * @param shapes those of its group, in which it has a number
 */
public record DepthMode(Complex wavenumber, boolean leaky, ModeShapes shapes, int number) {
    /** Panels of this order and so many radians integrate the square of a mode to ten digits. */
    private static final GaussRule RULE = GaussRule.of(8);

    private static final double RADIANS = 2;

    /** With ∫f²/density dy = 1. It is NaN beyond a wall. */
    public List<Complex> shape(double[] heights) {
        return shapes.at(number, heights);
    }

    /** The change of ξ between two media that are like its own, to first order. See "Modes" in docs/strata.md. */
    public Complex changeBetween(Background first, Background second) {
        DepthEquation own = shapes.equation;
        DepthEquation[] others = Stream.of(first, second)
                .map(each -> new DepthEquation(each.strata(), each.slab(), GreenAccuracy.FULL))
                .toArray(DepthEquation[]::new);
        double rate = Math.sqrt(own.typicalSquare) + wavenumber.abs();
        double bottom = Stream.of(own, others[0], others[1])
                .mapToDouble(each -> each.core().bottom())
                .min()
                .orElseThrow();
        double top = Stream.of(own, others[0], others[1])
                .mapToDouble(each -> each.core().top())
                .max()
                .orElseThrow();
        DoubleStream.Builder places = DoubleStream.builder().add(bottom).add(top);
        List<Complex> weights = new ArrayList<>(List.of(changeOfEnd(others, -1, bottom), changeOfEnd(others, 1, top)));
        for (Stratum part : own.strata.between(bottom, top).all()) {
            int panels = (int) Math.ceil(rate * (part.top() - part.bottom()) / RADIANS);
            for (int j = 0; j < panels * RULE.order; j++) {
                int panel = j / RULE.order;
                double length = (part.top() - part.bottom()) / panels,
                        y = part.bottom() + length * (panel + RULE.nodes[j % RULE.order]);
                places.add(y);
                weights.add(others[1]
                        .strata
                        .at(y)
                        .minus(others[0].strata.at(y))
                        .div(part.density())
                        .times(length * RULE.weights[j % RULE.order]));
            }
        }
        List<Complex> f = shape(places.build().toArray());
        return IntStream.range(0, f.size())
                .mapToObj(j -> f.get(j).times(f.get(j)).times(weights.get(j)))
                .reduce(Complex.ZERO, Complex::plus)
                .div(wavenumber.times(2));
    }

    /** That of the flux over the value, outwards. A soft wall has none, and needs none. */
    private Complex changeOfEnd(DepthEquation[] others, int side, double y) {
        Complex change = Complex.ZERO;
        for (int k = 0; k < 2; k++) {
            Jet end = others[k]
                    .termination(side)
                    .at(shapes.point(number), y, Termination.Branch.ANALYTIC)
                    .jet();
            change = change.plus(
                    end.value().abs() == 0
                            ? Complex.ZERO
                            : end.slope().div(end.value()).times(side * (2 * k - 1)));
        }
        return change;
    }
}
