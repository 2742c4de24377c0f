package org.stratawave.internal.formulation;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.Boxes;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.ZeroGreen;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.topology.Piece;
import org.stratawave.internal.volume.Interior;

/**
 * The integral equations of a whole scene.
 *
 * @param greens by region
 * @param sheets by piece
 */
public record Equations(List<Green> greens, List<SourceSheet> sheets, Optional<Interior> interior) {
    public Equations(List<Green> greens, List<SourceSheet> sheets) {
        this(greens, sheets, Optional.empty());
    }

    public boolean isGraded(int region) {
        return interior.isPresent() && greens.get(region) instanceof ZeroGreen;
    }

    /** One region, with the same formulation on every piece. */
    public static Equations uniform(Green green, Formulation formulation, int pieces) {
        return new Equations(List.of(green), Collections.nCopies(pieces, new SourceSheet(formulation, 0, Piece.SOLID)));
    }

    /** For a dense matrix on some nodes: each Green's function as {@link Green#split} gives it. */
    public Equations split(List<Site> nodes) {
        Envelope box = Boxes.holding(nodes.stream().map(node -> node.position().rounded()));
        // The panels that check the nodes may reach a little further.
        double width = box.getWidth() + 0.01 * box.getDiameter();
        return new Equations(
                greens.stream().map(green -> green.split(nodes.size(), width)).toList(), sheets, interior);
    }

    public SourceSheet sheet(Site site) {
        return sheets.get(site.piece());
    }

    public SourceSheet sheet(Mesh mesh, int panel) {
        return sheets.get(mesh.spans.get(panel).piece());
    }

    /** The numbers of those sites whose sheets take part in a region's field. */
    public int[] facing(List<Site> sites, int region) {
        return IntStream.range(0, sites.size())
                .filter(j -> sheet(sites.get(j)).regions().contains(region))
                .toArray();
    }

    public UnknownLayout layout(List<Site> sites) {
        return new UnknownLayout(sites, sheets);
    }

    /** The unknowns of so many nodes on each piece. */
    public double unknowns(int[] pieceStarts) {
        double sum = 0;
        for (int piece = 0; piece < sheets.size(); piece++) {
            sum += (pieceStarts[piece + 1] - pieceStarts[piece])
                    * sheets.get(piece).size();
        }
        return sum;
    }
}
