package org.stratawave.internal.mesh;

import java.util.List;

/** A quadrature rule on all the boundaries, with its corrections near a singularity. */
public interface Discretisation {
    /** Body after body. */
    List<Site> nodes();

    /** How many consecutive nodes an interpolation uses. */
    int stencil();

    /** Fills in what each node of a stencil contributes at a place given by {@link #correct}. */
    void basis(double place, double[] basis);

    /** Adds the nodes that are too close for the target, and the auxiliary nodes that replace them. */
    void correct(Site target, int index, NearNodes near);

    /** Where each body's nodes start, and last the number of nodes. */
    default int[] bodyStarts() {
        List<Site> nodes = nodes();
        int[] starts = new int[nodes.get(nodes.size() - 1).body() + 2];
        for (int i = 0; i < nodes.size(); i++) {
            starts[nodes.get(i).body() + 1] = i + 1;
        }
        return starts;
    }
}
