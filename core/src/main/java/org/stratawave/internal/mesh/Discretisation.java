package org.stratawave.internal.mesh;

import java.util.List;
import java.util.function.Predicate;

/** A quadrature rule on all the pieces, with its corrections near a singularity. */
public interface Discretisation {
    /** Piece after piece. */
    List<Site> nodes();

    /** How many consecutive nodes an interpolation uses. */
    int stencil();

    /** Fills in what each node of a stencil contributes at a place given by {@link #correct}. */
    void basis(double place, double[] basis);

    /** Turns weights for a function's slope at a stencil's nodes, per node spacing, into weights for its values. */
    double[] slopeWeights(int firstNode, double[] weights);

    /** Adds the nodes that are too close for the target, and the auxiliary nodes that replace them. */
    void correct(Site target, int index, NearNodes near);

    /** Panels that hold all that the nodes resolve. Fields and error estimates are computed on them. */
    Mesh panels();

    /** Where on those panels the rule's own interpolation is worst. */
    List<Site> checkSites();

    /** Moves complex values at one piece's nodes to its nodes on the panels. */
    double[] ontoPanels(int piece, double[] values);

    /** Where each piece's nodes start, and last the number of nodes. */
    default int[] pieceStarts() {
        List<Site> nodes = nodes();
        int[] starts = new int[nodes.isEmpty() ? 1 : nodes.get(nodes.size() - 1).piece() + 2];
        for (int i = 0; i < nodes.size(); i++) {
            starts[nodes.get(i).piece() + 1] = i + 1;
        }
        return starts;
    }

    /** Which plain entries of a site's row {@link #correct} drops. */
    Predicate<Site> replaced(Site target);
}
