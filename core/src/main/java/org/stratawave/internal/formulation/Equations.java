package org.stratawave.internal.formulation;

import java.util.Collections;
import java.util.List;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.topology.Piece;

/**
 * The integral equations of a whole scene.
 *
 * @param greens by region
 * @param sheets by piece
 */
public record Equations(List<Green> greens, List<SourceSheet> sheets) {
    /** One region, with the same formulation on every piece. */
    public static Equations uniform(Green green, Formulation formulation, int pieces) {
        return new Equations(List.of(green), Collections.nCopies(pieces, new SourceSheet(formulation, 0, Piece.SOLID)));
    }

    public SourceSheet sheet(Site site) {
        return sheets.get(site.piece());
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
