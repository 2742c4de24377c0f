package org.stratawave.internal.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.mesh.AlpertNodes;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.ParameterSpan;
import org.stratawave.internal.mesh.Site;

/**
 * The paper's equally spaced nodes as an automatic choice. On a large, smooth, open body they need a quarter fewer than
 * panels do. They cannot be refined, so if they miss the tolerance panels take over.
 */
final class EvenNodes {

    /** With a step of θ radians of the wave, the residual on circles, ellipses and flowers is about this times θ^18. */
    private static final double AT_ONE_RADIAN = 2.8e-9;

    private static final double ORDER = 18;

    /** On a boundary of more radians than this it is about twice as large, and a second solve is dear, so the step is shorter. */
    private static final double LONG = 2000;

    private static final double OF_LONG = 0.97;

    /** Beyond this step the error grows faster. */
    private static final double LONGEST = 1.3;

    /** The shortest panel shows what the curve and the data need. These are at least this share as dense as its nodes. */
    private static final double OF_SHORTEST_PANEL = 0.4;

    /** And at least this share as many as the panels' nodes, which counts where a curve ripples all along. */
    private static final double OF_ALL_PANELS = 0.65;

    /** With fewer nodes on panels, or a smaller saving, the gain is not worth the chance of a second solve. */
    private static final int LARGE = 1000;

    private static final int LARGE_IF_DEAR = 200;

    private static final double WORTHWHILE = 0.85;

    /** The rule knows of no singularity but the source's own, so any image must be so many steps away. */
    private static final double CLEARANCE = 10;

    private EvenNodes() {}

    /** In place of panels that resolve the curves and the data; or null if those are the better choice. */
    static @Nullable Discretisation instead(Domain domain, Mesh mesh, double tolerance) {
        // Where the Green's function is an integral, the near rules of panels cost more than all the rest.
        boolean dear = domain.isSpectral();
        if (mesh.nodes().size() < (dear ? LARGE_IF_DEAR : LARGE)
                || domain.isEnclosed()
                || domain.interior().isPresent()
                || !domain.pieces().stream().allMatch(piece -> piece.path().periodic())) {
            return null;
        }
        double step = Math.min(LONGEST, Math.pow(tolerance / AT_ONE_RADIAN, 1 / ORDER))
                * (domain.fewestUnknowns() > LONG ? OF_LONG : 1);
        int[] counts = new int[domain.pieces().size()];
        int[] starts = mesh.pieceStarts();
        Arrays.setAll(counts, k -> Math.max(AlpertNodes.FEWEST, (int) (OF_ALL_PANELS * (starts[k + 1] - starts[k]))));
        for (Site node : mesh.nodes()) {
            ParameterSpan span = mesh.spans.get(node.panel());
            double speed = domain.pieces()
                    .get(node.piece())
                    .path()
                    .velocity(span.parameter(node.place()))
                    .length();
            double needed = Math.max(
                    speed * domain.rate(node) / step,
                    OF_SHORTEST_PANEL * mesh.rule.order / Math.abs(span.to() - span.from()));
            counts[node.piece()] = (int) Math.max(counts[node.piece()], Math.ceil(needed));
        }
        if (IntStream.of(counts).asLongStream().sum()
                > (dear ? 1 : WORTHWHILE) * mesh.nodes().size()) {
            return null;
        }
        AlpertNodes even = new AlpertNodes(domain.pieces(), counts);
        Equations equations = domain.equations();
        if (equations.sheets().stream().anyMatch(sheet -> hasImagePoles(sheet, equations))) {
            return null;
        }
        boolean clear = even.nodes().stream()
                .allMatch(node -> equations.sheet(node).regions().stream()
                        .allMatch(region -> equations.greens().get(region).plainWithin(node.position())
                                > CLEARANCE * node.spacing()));
        return !clear || even.isAnywhereCrowded() ? null : even;
    }

    /** The rule is for logarithms. The source's own pole cancels between two regions, but those of its images do not. */
    private static boolean hasImagePoles(SourceSheet sheet, Equations equations) {
        return sheet.regions().stream()
                .filter(region ->
                        equations.greens().get(region).hypersingularParts().size() > 1)
                .anyMatch(region -> IntStream.range(0, sheet.size())
                        .anyMatch(equation ->
                                sheet.trace(equation, region).normal().abs() > 0));
    }
}
