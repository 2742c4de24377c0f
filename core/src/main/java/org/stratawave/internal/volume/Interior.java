package org.stratawave.internal.volume;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.Arrangement;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/**
 * The graded regions of a scene, on one mesh of elements of high degree. Given the impedance trace on the faces through which waves pass, which is always a
 * well-posed problem, it gives the field. See docs/method/graded.md. Any thread may use it.
 */
public final class Interior {
    /** An element is halved if its error is this share of what is allowed, and twice if it is so many times that. */
    private static final double NOT_FAR_BEHIND = 0.3;

    private static final double FAR_TOO_MUCH = 3;

    private final VolumeMeshPlan plan;
    private final VolumeMesh mesh;
    private final FaceEdges edges;
    private final Map<Piece, Double> rates;

    /** Its own; or until they are made, those of a coarser mesh, if there are any. */
    private @Nullable NestedDissection factors;

    /** A line source in a graded region. */
    public record PointLoad(Point position, Complex amplitude, int region) {}

    private Interior(
            VolumeMeshPlan plan, VolumeMesh mesh, Map<Piece, Double> rates, @Nullable NestedDissection coarser) {
        this.plan = plan;
        this.mesh = mesh;
        this.rates = rates;
        factors = coarser;
        edges = new FaceEdges(mesh, plan.resolution.basis());
    }

    /** Empty if no region is graded. It throws if a formula cannot be followed, or the elements will not fit. */
    public static Optional<Interior> of(Arrangement arrangement, double tolerance) {
        if (arrangement.variations().isEmpty()) {
            return Optional.empty();
        }
        VolumeMeshPlan plan = new VolumeMeshPlan(arrangement, tolerance);
        Map<Piece, Double> rates = new HashMap<>();
        IntStream.range(0, arrangement.edges().size())
                .forEach(k -> rates.put(arrangement.edges().get(k).piece(), plan.rate(k)));
        return Optional.of(new Interior(plan, plan.mesh(), rates, null));
    }

    /** The face of a piece through which waves pass between a graded region and another kind, if it has one. */
    public Optional<Face> coupled(int piece) {
        return plan.coupled(piece);
    }

    /** The greatest wavenumber along a piece's graded sides. */
    public double rate(Piece piece) {
        return rates.getOrDefault(piece, 0.0);
    }

    public int elements() {
        return mesh.elements.size();
    }

    public double bytes() {
        return plan.bytes(elements());
    }

    private synchronized Interior on(VolumeMesh finer) {
        return finer.equals(mesh) ? this : new Interior(plan, finer, rates, factors);
    }

    /** With elements that shrink towards some sources. It is this one if they already do. */
    public Interior towards(List<PointLoad> sources) {
        return sources.isEmpty() ? this : on(plan.towards(mesh, sources));
    }

    /** With the elements halved in which one of its own fields has more than some error. The datum is the largest on the boundaries. */
    public Interior finer(VolumeField field, double allowed, double datum) {
        double pollution = field.pollution(datum),
                share = pollution > allowed / 2 ? allowed / 2 / elements() : Double.POSITIVE_INFINITY;
        Map<Element, Double> excess = new HashMap<>();
        IntStream.range(0, elements())
                .forEach(k -> excess.put(
                        mesh.elements.get(k),
                        Math.max(field.error(k) / allowed, Math.sqrt(field.pollution(k, datum) / share))));
        // At a singular corner the error falls only as a small power of the size.
        Map<Integer, Double> sizes = new HashMap<>();
        excess.forEach((each, own) -> {
            for (int vertex : each.vertices) {
                Double exponent = plan.exponents().get(vertex);
                if (exponent != null && own > NOT_FAR_BEHIND) {
                    sizes.merge(vertex, each.size * Math.pow(NOT_FAR_BEHIND / own, 1 / exponent), Math::min);
                } else if (own > FAR_TOO_MUCH && IntStream.of(each.vertices).noneMatch(plan.exponents()::containsKey)) {
                    sizes.merge(vertex, 0.6 * each.size, Math::min);
                }
            }
        });
        return on(plan.shrunkAt(mesh.halving(each -> excess.getOrDefault(each, 0.0) > NOT_FAR_BEHIND), sizes));
    }

    private synchronized NestedDissection factors() {
        NestedDissection known = factors;
        if (known == null || !known.mesh.equals(mesh)) {
            known = new NestedDissection(mesh, plan.resolution.basis(), known);
            factors = known;
        }
        return known;
    }

    /** For each of some sites, that of the trace there; or null if it is on no face through which waves pass. */
    public @Nullable HalfSolve[] traces(Mesh boundary, List<Site> sites) {
        NestedDissection own = factors();
        @Nullable HalfSolve[] halves = new HalfSolve[sites.size()];
        List<List<Integer>> panels = List.copyOf(IntStream.range(0, sites.size())
                .filter(j -> coupled(sites.get(j).piece()).isPresent())
                .boxed()
                .collect(Collectors.groupingBy(j -> sites.get(j).panel()))
                .values());
        Parallel.forEach("", panels.size(), k -> {
            List<HalfSolve> found = HalfSolve.of(
                    own,
                    edges,
                    panels.get(k).stream()
                            .map(j -> List.of(edges.trace(boundary, sites.get(j))))
                            .toList(),
                    false);
            IntStream.range(0, found.size()).forEach(j -> halves[panels.get(k).get(j)] = found.get(j));
        });
        return halves;
    }

    /** The same for the load of each node, whose datum is 1 when it is multiplied by the node spacing. */
    public @Nullable HalfSolve[] loads(Mesh boundary) {
        NestedDissection own = factors();
        @Nullable HalfSolve[] halves = new HalfSolve[boundary.nodes().size()];
        Parallel.forEach("", boundary.spans.size(), panel -> {
            if (coupled(boundary.spans.get(panel).piece()).isPresent()) {
                List<HalfSolve> found = HalfSolve.of(own, edges, edges.loads(boundary, panel), true);
                IntStream.range(0, found.size()).forEach(j -> halves[panel * found.size() + j] = found.get(j));
            }
        });
        return halves;
    }

    /** For some sources, towards which it must be graded; and by node, the impedance trace times the node spacing, or none. */
    public VolumeField solve(List<PointLoad> sources, Mesh boundary, Optional<Column> data) {
        TriangleBasis basis = plan.resolution.basis();
        Map<Integer, Column> loads = new HashMap<>();
        Map<PointLoad, Double> cores = new LinkedHashMap<>();
        for (PointLoad source : sources) {
            VolumeMesh.Location at =
                    mesh.locate(source.position, source.region).orElseThrow().inside();
            double[] modes = basis.dubiner(at.x(), at.y())[0];
            Column load = loads.computeIfAbsent(at.element(), key -> new Column(basis.size));
            Complex strength = source.amplitude.div(
                    mesh.elements.get(at.element()).coarse.medium().density());
            IntStream.range(0, basis.size)
                    .forEach(node -> load.add(node, strength.times(Vectors.realDot(basis.toModes[node], modes))));
            cores.put(source, plan.core(source));
        }
        for (int panel = 0; panel < boundary.spans.size() && data.isPresent(); panel++) {
            List<List<FaceEdges.EdgeWeights>> byNode =
                    coupled(boundary.spans.get(panel).piece()).isPresent() ? edges.loads(boundary, panel) : List.of();
            for (int j = 0; j < byNode.size(); j++) {
                for (FaceEdges.EdgeWeights each : byNode.get(j)) {
                    edges.add(
                            each,
                            data.get().get(panel * byNode.size() + j).times(edges.inverseDensity(each)),
                            loads.computeIfAbsent(each.element(), key -> new Column(basis.onEdges)));
                }
            }
        }
        return new VolumeField(mesh, basis, edges, factors().solve(loads), cores);
    }
}
