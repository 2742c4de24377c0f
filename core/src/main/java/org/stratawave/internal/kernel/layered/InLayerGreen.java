package org.stratawave.internal.kernel.layered;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.spectral.SpectralPath;
import org.stratawave.internal.kernel.wall.LowReflection;
import org.stratawave.internal.kernel.wall.ReflectionCoefficients;
import org.stratawave.internal.kernel.wall.Reflector;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.material.Stratum;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * G for sources that are well inside one lossless linear layer. For targets in it, that is the layer's own Φ plus a smooth
 * reflection from its edges, so the tables keep their speed.
 */
final class InLayerGreen implements Green, Reflector {
    /** The least distance from the sources to an edge, in radians. The panels' own rule then integrates the reflection. */
    private static final double CLEAR = 5;

    private final LayeredMedium medium;
    private final Stratum layer;
    private final LinearMedium linear;
    private final List<Wall> edges;
    private final Green general;
    private final Green direct;
    private final LowReflection reflection = new LowReflection(this);

    private InLayerGreen(LayeredMedium medium, Stratum layer, LinearMedium linear) {
        this.medium = medium;
        this.layer = layer;
        this.linear = linear;
        edges = Stream.of(
                        new Wall(Wall.Side.GROUND, layer.bottom(), null),
                        new Wall(Wall.Side.SURFACE, layer.top(), null))
                .filter(edge -> Double.isFinite(edge.height()))
                .toList();
        general = medium.green();
        direct = linear.green();
    }

    /** Null if the heights are in no such layer. */
    static @Nullable InLayerGreen around(LayeredMedium medium, Heights sources) {
        Stratum layer = medium.strata.stratum(sources.bottom());
        double clearance = Math.min(sources.bottom() - layer.bottom(), layer.top() - sources.top());
        double gradient = layer.slope(layer.centre()).re(),
                squared = layer.at(layer.centre()).re();
        boolean plain = layer.series().size() <= 2 && layer.series().stream().allMatch(term -> term.im() == 0);
        // Φ's reflection from a turning line far beyond the layer must cancel, and loses digits as its phase grows.
        boolean mild = gradient == 0 ? squared != 0 : Math.pow(Math.abs(squared), 1.5) < 1e7 * Math.abs(gradient);
        return plain && mild && clearance * medium.rate(sources.bottom(), sources.top()) >= CLEAR
                ? new InLayerGreen(medium, layer, new LinearMedium(squared - gradient * layer.centre(), gradient))
                : null;
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        general.evaluate(pairs, wanted, result);
    }

    @Override
    public Green local() {
        return direct;
    }

    @Override
    public Separable separable() {
        return reflection;
    }

    @Override
    public void sum(Emitter[] emitters, Targets targets, int[] chosen, FieldValues result) {
        IntPredicate inside =
                i -> targets.point(i).y() > layer.bottom() && targets.point(i).y() < layer.top();
        int[] own = IntStream.of(chosen).filter(inside).toArray();
        if (own.length > 0 && emitters.length > 0) {
            direct.sum(emitters, targets, own, result);
            reflection.sum(emitters, targets, own, result);
        }
        general.sum(
                emitters, targets, IntStream.of(chosen).filter(inside.negate()).toArray(), result);
    }

    @Override
    public List<Wall> edges() {
        return edges;
    }

    @Override
    public double wavenumber() {
        return medium.spectralSplit(medium.strata.core()).wavenumber;
    }

    @Override
    public List<ReflectorNode> nodes(double range, Heights targets, Heights sources) {
        Heights all = new Heights(Math.min(targets.bottom(), sources.bottom()), Math.max(targets.top(), sources.top()));
        SpectralSplit spectralSplit = medium.spectralSplit(all);
        double shortest = Math.min(
                targets.bottom() + sources.bottom() - 2 * layer.bottom(),
                2 * layer.top() - targets.top() - sources.top());
        double end = Math.hypot(1.3 * spectralSplit.wavenumber, SpectralPath.FAINT / shortest);
        List<SpectralPath.SpectralNode> path =
                spectralSplit.path(range, all, end, Math.sqrt(Math.abs(linear.gradient()) / spectralSplit.wavenumber));
        int chunk = 96;
        ReflectorNode[] nodes = new ReflectorNode[path.size()];
        Parallel.forRanges("", path.size(), chunk, (from, to) -> {
            List<Complex> xi = path.subList(from, to).stream()
                    .map(SpectralPath.SpectralNode::xi)
                    .toList();
            List<DepthSolutions.DepthSample> beyond =
                    edges.stream().map(edge -> beyond(edge, xi)).toList();
            for (int m = 0; m < xi.size(); m++) {
                int node = m;
                List<Jet> allowed = beyond.stream()
                        .map(f -> new Jet(f.value.get(node), f.slope.get(node)))
                        .toList();
                nodes[from + m] = new ReflectorNode(
                        new ReflectionCoefficients(linear, edges, allowed, xi.get(m)),
                        path.get(from + m).weight());
            }
        });
        return List.of(nodes);
    }

    /** The solution that meets the condition beyond an edge, just inside it. */
    private DepthSolutions.DepthSample beyond(Wall edge, List<Complex> xi) {
        Heights at = new Heights(edge.height(), edge.height());
        return new DepthSolutions(medium, xi, at, at).new Reader(edge.up())
                .at(edge.height(), edge.up() * DoubleDoublePoint.LEAN, new DepthSolutions.DepthSample(xi.size()));
    }
}
