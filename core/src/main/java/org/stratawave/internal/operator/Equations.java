package org.stratawave.internal.operator;

import java.util.Collections;
import java.util.List;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Piece;
import org.stratawave.internal.mesh.Site;

/**
 * The integral equations of a whole scene.
 *
 * @param greens by region
 * @param sheets by piece
 */
public record Equations(List<Green> greens, List<Sheet> sheets) {
    /** One region, with the same formulation on every piece. */
    public static Equations uniform(Green green, Formulation formulation, int pieces) {
        return new Equations(List.of(green), Collections.nCopies(pieces, new Sheet(formulation, 0, Piece.SOLID)));
    }

    public Sheet sheet(Site site) {
        return sheets.get(site.piece());
    }

    public Layout layout(List<Site> sites) {
        return new Layout(sites, sheets);
    }

    /** The square Nyström matrix. */
    public NystromMatrix matrix(Discretisation rule) {
        Layout layout = layout(rule.nodes());
        return new NystromMatrix(this, rule, layout, layout);
    }

    /** The rows that the equations would have at other sites on the panels. */
    public NystromMatrix rowsAt(List<Site> sites, Mesh mesh) {
        return new NystromMatrix(this, mesh, layout(sites), layout(mesh.nodes()));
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
