package org.stratawave.internal.modes.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.SeparableWaves;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Require;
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
        return shapes.at(number, heights).stream().map(Jet::value).toList();
    }

    /** Some modes that travel towards greater (1) or smaller (−1) x. */
    public static SeparableWaves waves(List<DepthMode> modes, int direction) {
        Column xi = new Column(modes.size());
        IntStream.range(0, modes.size())
                .forEach(m -> xi.set(m, modes.get(m).wavenumber.times(direction)));
        return new SeparableWaves(xi, heights -> {
            Column[][] all = new Column[heights.length][];
            Arrays.setAll(all, j -> Column.zeros(2, modes.size()));
            for (int m = 0; m < modes.size(); m++) {
                List<Jet> own = modes.get(m).shapes.at(modes.get(m).number, heights);
                for (int j = 0; j < heights.length; j++) {
                    all[j][0].set(m, own.get(j).value());
                    all[j][1].set(m, own.get(j).slope());
                }
            }
            return all;
        });
    }

    /** The flux that it carries, Re ξ·∫|f|²/density dy. */
    public double power() {
        DepthEquation own = shapes.equation;
        if (wavenumber.im() == 0) {
            return wavenumber.re();
        }
        Require.that(
                own.backedWalls().isEmpty() && own.strata.endGradient() == 0,
                "the power of a mode that has loss is not known with solids, or in a gradient without end");
        Complex sum = Complex.ZERO;
        for (Stratum part :
                own.strata.between(own.core().bottom(), own.core().top()).all()) {
            double[] ys = nodes(part);
            List<Complex> f = shape(ys);
            for (int j = 0; j < ys.length; j++) {
                sum = sum.plus(Complex.of(Math.pow(f.get(j).abs(), 2) * weight(part, ys, j))
                        .div(part.densityAt(ys[j])));
            }
        }
        for (Termination end : List.of(own.lower, own.upper)) {
            if (end instanceof Termination.UniformHalfSpace open) {
                double size = shape(new double[] {open.height()}).get(0).abs();
                sum = sum.plus(Complex.of(size
                                * size
                                / (2
                                        * shapes.point(number)
                                                .decayRate(open.squared())
                                                .re()))
                        .div(open.density()));
            }
        }
        return sum.times(wavenumber).re();
    }

    /** Those of a rule for the square of the mode, across a finite stratum. */
    private double[] nodes(Stratum part) {
        double rate = Math.sqrt(shapes.equation.typicalSquare) + wavenumber.abs(),
                thickness = part.top() - part.bottom();
        int panels = (int) Math.ceil(rate * thickness / RADIANS);
        return IntStream.range(0, panels)
                .boxed()
                .flatMapToDouble(
                        panel -> DoubleStream.of(RULE.nodes).map(t -> part.bottom() + thickness * (panel + t) / panels))
                .toArray();
    }

    private static double weight(Stratum part, double[] nodes, int node) {
        return (part.top() - part.bottom()) * RULE.order / nodes.length * RULE.weights[node % RULE.order];
    }

    /** The change of ξ between two media that are like its own, to first order. See "Modes" in docs/method/strata.md. */
    public Complex changeBetween(Background first, Background second) {
        DepthEquation own = shapes.equation;
        DepthEquation[] others = Stream.of(first, second)
                .map(each -> new DepthEquation(each.strata(), each.slab(), GreenAccuracy.FULL))
                .toArray(DepthEquation[]::new);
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
            double[] ys = nodes(part);
            for (int j = 0; j < ys.length; j++) {
                places.add(ys[j]);
                weights.add(others[1]
                        .strata
                        .at(ys[j])
                        .minus(others[0].strata.at(ys[j]))
                        .div(part.densityAt(ys[j]))
                        .times(weight(part, ys, j)));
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
