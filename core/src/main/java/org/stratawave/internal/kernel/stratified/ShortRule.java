package org.stratawave.internal.kernel.stratified;

import java.util.function.Function;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.spectral.WavenumberPath;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.run.Memo;

/** A rule for pairs that are at most some way apart. Its depth solutions are kept, for one band of heights at a time. */
final class ShortRule {
    /** A batch of all a rule's nodes, solved at every edge in a band. */
    record SolvedBand(NodeBatch nodes, DepthSolutions solutions, double spacing) {}

    private final DepthEquation equation;
    private final double apart;
    private final double thickness;
    private final Function<Heights, WavenumberPath> paths;
    private final Memo<Long, SolvedBand> bands = new Memo<>();

    ShortRule(DepthEquation equation, double apart, double thickness, Function<Heights, WavenumberPath> paths) {
        this.equation = equation;
        this.apart = apart;
        this.thickness = thickness;
        this.paths = paths;
    }

    long number(double y) {
        return (long) Math.floor(y / thickness);
    }

    SolvedBand band(long number) {
        return bands.get(number, key -> {
            Heights heights = new Heights(
                    equation.clip(number * thickness - apart), equation.clip((number + 1) * thickness + apart));
            WavenumberPath path = paths.apply(heights);
            double spacing = equation.spacing(path.greatest(), heights);
            long[] edges = DepthEquation.edgesAround(heights, spacing);
            NodeBatch nodes = NodeBatch.of(path, 0, path.size());
            return new SolvedBand(nodes, nodes.solve(equation, spacing, edges), spacing);
        });
    }
}
