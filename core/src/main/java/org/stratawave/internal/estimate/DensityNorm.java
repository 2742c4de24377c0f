package org.stratawave.internal.estimate;

import java.util.List;
import java.util.function.BiFunction;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.value.Complex;

/**
 * The size of the field that some layers make, or that some data ask for, found without evaluating one. A value or a
 * dipole counts as it stands. A slope or a charge counts by its integral over a radian of the local wave.
 */
public final class DensityNorm {
    private final Equations equations;
    private final List<Site> nodes;
    private final UnknownLayout layout;

    /** Each node's weight in radians. */
    private final double[] radians;

    /** How much of each node's values counts. */
    private final double[] shares;

    public DensityNorm(Domain domain, Equations equations, List<Site> nodes) {
        this.equations = equations;
        this.nodes = nodes;
        layout = equations.layout(nodes);
        radians = nodes.stream()
                .mapToDouble(node -> node.weight() * domain.rate(node))
                .toArray();
        shares = nodes.stream().mapToDouble(new CuspWeight(domain, nodes)::at).toArray();
    }

    int size() {
        return layout.size();
    }

    /**
     * Random data that are like a residual with some size on each panel. In an equation for the slope, each node's datum is a source
     * of its own, but a residual has only one at each end of a panel.
     */
    double[] likeResidual(double[] byPanel, int order, int seed) {
        double[] data = Vectors.random(size(), seed);
        for (int j = 0; j < nodes.size(); j++) {
            List<Formulation.Equation> own =
                    equations.sheet(nodes.get(j)).formulation().equations();
            for (int kind = 0; kind < own.size(); kind++) {
                double share = own.get(kind).units() == Formulation.Dimension.SLOPE ? Math.sqrt(2.0 / order) : 1;
                Vectors.set(
                        data,
                        layout.index(j, kind),
                        Vectors.get(data, layout.index(j, kind))
                                .times(share * byPanel[nodes.get(j).panel()]));
            }
        }
        return data;
    }

    /** Some unknowns, each times the share of it that counts. */
    double[] counted(double[] values) {
        double[] result = values.clone();
        for (int j = 0; j < shares.length; j++) {
            for (int kind = 0;
                    shares[j] < 1 && kind < equations.sheet(nodes.get(j)).size();
                    kind++) {
                Vectors.set(
                        result,
                        layout.index(j, kind),
                        Vectors.get(values, layout.index(j, kind)).times(shares[j]));
            }
        }
        return result;
    }

    public double ofUnknowns(double[] values) {
        return largest(
                counted(values),
                (formulation, kind) -> formulation.unknowns().get(kind).units());
    }

    double ofData(double[] values) {
        return largest(
                values, (formulation, kind) -> formulation.equations().get(kind).units());
    }

    private double largest(double[] values, BiFunction<Formulation, Integer, Formulation.Dimension> units) {
        double largest = 0, passed = 0;
        Complex integral = Complex.ZERO;
        for (int j = 0; j < nodes.size(); j++) {
            Site node = nodes.get(j);
            Formulation formulation = equations.sheet(node).formulation();
            for (int kind = 0; kind < formulation.size(); kind++) {
                Complex value = Vectors.get(values, layout.index(j, kind));
                if (units.apply(formulation, kind) == Formulation.Dimension.SLOPE) {
                    integral = integral.plus(value.times(node.weight() / node.spacing()));
                }
                largest = Math.max(largest, Math.max(value.abs(), integral.abs()));
            }
            passed += radians[j];
            if (passed >= 1) {
                passed = 0;
                integral = Complex.ZERO;
            }
        }
        return largest;
    }
}
