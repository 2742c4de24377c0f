package org.stratawave.internal.volume;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.ParameterSpan;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.quadrature.GaussRule;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.value.Complex;

/** Where the panels of a boundary mesh meet the edges of the elements, on the faces through which waves pass. Any thread may use it. */
final class FaceEdges {
    private static final int MOST_ORDER = 80;

    private final VolumeMesh volume;
    private final TriangleBasis basis;

    /** By piece, and by the parameter at which each edge starts: counted from the piece's start, and from its end. */
    private final List<Map<Integer, NavigableMap<Double, FaceEdge>>> edges = List.of(new HashMap<>(), new HashMap<>());

    /** An element's edge, with the piece's parameter at its two ends. */
    private record FaceEdge(int element, int edge, double start, double end) {
        double share(double parameter) {
            return Math.max(0, Math.min(1, (parameter - start) / (end - start)));
        }
    }

    /** Some real weights for the nodes of one of an element's edges, from its start to its end. */
    record EdgeWeights(int element, int edge, double[] weights) {}

    FaceEdges(VolumeMesh volume, TriangleBasis basis) {
        this.volume = volume;
        this.basis = basis;
        for (int k = 0; k < 3 * volume.elements.size(); k++) {
            Element element = volume.elements.get(k / 3);
            Face face = element.face(k % 3);
            for (int origin = 0; origin < 2 && face != null && face.isCoupled(); origin++) {
                FaceEdge own = new FaceEdge(
                        k / 3, k % 3, element.parameter(k % 3, 0, origin), element.parameter(k % 3, 1, origin));
                // At the other end of the piece, rounding may leave an edge no length.
                if (own.start != own.end) {
                    edges.get(origin)
                            .computeIfAbsent(face.piece(), key -> new TreeMap<>())
                            .put(Math.min(own.start, own.end), own);
                }
            }
        }
    }

    private static int origin(ParameterSpan span) {
        return span.from() > 0.5 ? 1 : 0;
    }

    private static double parameter(ParameterSpan span, double place) {
        return (span.from() - origin(span))
                + (span.to() - span.from())
                        * Math.pow(span.sLow() + (span.sHigh() - span.sLow()) * place, span.power());
    }

    private static double place(ParameterSpan span, double parameter) {
        double graded = Math.pow(
                Math.max(0, (parameter - (span.from() - origin(span))) / (span.to() - span.from())),
                1.0 / span.power());
        return Math.max(0, Math.min(1, (graded - span.sLow()) / (span.sHigh() - span.sLow())));
    }

    private NavigableMap<Double, FaceEdge> along(ParameterSpan span) {
        return Objects.requireNonNull(edges.get(origin(span)).get(span.piece()));
    }

    private static Map.Entry<Double, FaceEdge> holding(NavigableMap<Double, FaceEdge> all, double parameter) {
        return Objects.requireNonNullElse(all.floorEntry(parameter), all.firstEntry());
    }

    /** Those that give the field at a site. */
    EdgeWeights trace(Mesh mesh, Site site) {
        ParameterSpan span = mesh.spans.get(site.panel());
        double parameter = parameter(span, site.place());
        FaceEdge own = holding(along(span), parameter).getValue();
        return new EdgeWeights(own.element, own.edge, basis.alongEdge(own.share(parameter)));
    }

    /** For each node of a panel: the loads of a datum that is 1 there, times the node spacing. They are yet to be divided by the density. */
    List<List<EdgeWeights>> loads(Mesh mesh, int panel) {
        ParameterSpan span = mesh.spans.get(panel);
        int order = mesh.rule.order;
        double low = Math.min(parameter(span, 0), parameter(span, 1)),
                high = Math.max(parameter(span, 0), parameter(span, 1));
        List<List<EdgeWeights>> loads =
                Stream.<List<EdgeWeights>>generate(ArrayList::new).limit(order).toList();
        double[] ofPanel = new double[order];
        for (FaceEdge own : along(span)
                .subMap(
                        holding(along(span), low).getKey(),
                        true,
                        Math.max(high, along(span).firstKey()),
                        true)
                .values()) {
            double from = Math.min(place(span, own.start), place(span, own.end)),
                    to = Math.max(place(span, own.start), place(span, own.end));
            // Near a corner the element's polynomial has a far higher degree in the place.
            GaussRule rule = GaussRule.of(Math.min(MOST_ORDER, 2 + (order + basis.degree * span.power()) / 2));
            double[][] sums = new double[order][basis.degree + 1];
            for (int q = 0; q < rule.order && to > from; q++) {
                double place = from + (to - from) * rule.nodes[q];
                double[] ofEdge = basis.alongEdge(own.share(parameter(span, place)));
                mesh.basis(place, ofPanel);
                for (int j = 0; j < order; j++) {
                    Vectors.addMultiple(order * (to - from) * rule.weights[q] * ofPanel[j], ofEdge, sums[j]);
                }
            }
            IntStream.range(0, order).forEach(j -> loads.get(j).add(new EdgeWeights(own.element, own.edge, sums[j])));
        }
        return loads;
    }

    /** Adds a multiple of some weights to the load on their element's nodes. */
    void add(EdgeWeights each, Complex factor, Column load) {
        for (int j = 0; j < each.weights.length; j++) {
            load.add(basis.edgeNode(each.edge, j), factor.re() * each.weights[j], factor.im() * each.weights[j]);
        }
    }

    /** One over the density of their element. */
    Complex inverseDensity(EdgeWeights each) {
        return ComplexMath.inverse(
                volume.elements.get(each.element).coarse.medium().density());
    }
}
