package org.stratawave;

import java.util.List;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.mesh.AlpertNodes;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.operator.DenseStorage;
import org.stratawave.internal.operator.NystromMatrix;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Require;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The paper's Nyström discretisation of the layer operators on a smooth closed curve: nodes equally spaced in its
 * parameter, anticlockwise, with Alpert's correction of order 16. The normal n points outwards.
 *
 * <p>Sσ = ∫Φσ ds, and Dτ = ∫(∂Φ/∂n)τ ds with the derivative in the source. The double layer potential tends to
 * (D + ½)τ from outside and (D − ½)τ from inside. So a solution inside satisfies S(∂u/∂n) − (D + ½)u = 0.
 */
public final class Layers {
    private static final DenseStorage STORAGE = new DenseStorage();

    private final List<Site> nodes;
    private final LayerOperator singleLayer;
    private final LayerOperator doubleLayer;

    private Layers(Medium medium, AlpertNodes rule) {
        nodes = rule.nodes();
        singleLayer = operator(medium, rule, Formulation.principalValue(Complex.ZERO, Complex.ONE));
        doubleLayer = operator(medium, rule, Formulation.principalValue(Complex.ONE, Complex.ZERO));
    }

    private static LayerOperator operator(Medium medium, AlpertNodes rule, Formulation formulation) {
        return new LayerOperator(STORAGE.store(
                NystromMatrix.of(Equations.uniform(medium.background().truncatedGreen(), formulation, 1), rule)));
    }

    /** {@return both operators on so many nodes, at least 20} */
    public static Layers of(Medium medium, Shape shape, int nodes) {
        medium.unbounded("layer operators");
        Require.that(shape.plane("a layer operator").periodic(), "layer operators need a smooth closed curve");
        Require.that(nodes >= AlpertNodes.FEWEST, "there must be at least " + AlpertNodes.FEWEST + " nodes");
        Memory.require(
                2 * STORAGE.bytes(nodes, nodes), "a pair of operators on " + nodes + " nodes", "use fewer nodes");
        return new Layers(medium, new AlpertNodes(Piece.of(shape.contour, 0, Piece.SOLID), new int[] {nodes}));
    }

    /** {@return the nodes} */
    public List<Point> getPoints() {
        return nodes.stream()
                .map(node -> new Point(node.position().x(), node.position().y()))
                .toList();
    }

    /** {@return the unit normals at the nodes} */
    public List<Point> getNormals() {
        return nodes.stream().map(Site::normal).toList();
    }

    /** {@return the nodes' weights in arc length} */
    public List<Double> getWeights() {
        return nodes.stream().map(Site::weight).toList();
    }

    /** {@return S} */
    public LayerOperator getSingleLayer() {
        return singleLayer;
    }

    /** {@return D, as a principal value} */
    public LayerOperator getDoubleLayer() {
        return doubleLayer;
    }

    /** {@return the L² norm of S(∂u/∂n) − (D + ½)u, given both at the nodes} It vanishes for a solution inside. */
    public double greenResidual(List<Complex> values, List<Complex> normalDerivatives) {
        List<Complex> single = singleLayer.apply(normalDerivatives), dipole = doubleLayer.apply(values);
        double sum = 0;
        for (int j = 0; j < nodes.size(); j++) {
            sum += nodes.get(j).weight()
                    * Math.pow(
                            single.get(j)
                                    .minus(dipole.get(j))
                                    .minus(values.get(j).div(2))
                                    .abs(),
                            2);
        }
        return Math.sqrt(sum);
    }

    @Override
    public String toString() {
        return "layer operators on " + nodes.size() + " nodes";
    }

    Description describe() {
        return Description.of("Layers")
                .with("nodes", nodes)
                .with("singleLayer", singleLayer)
                .with("doubleLayer", doubleLayer);
    }
}
