package org.stratawave.internal.kernel;

import org.locationtech.jts.geom.Envelope;

/** A Green's function that gives whole blocks of a matrix far more quickly than it gives their pairs. */
public interface BlockKernel {
    /** Takes the entries, from any thread. */
    @FunctionalInterface
    interface EntrySink {
        void add(int row, int column, double re, double im);
    }

    /** Chooses pairs of a target and a source, by number. */
    @FunctionalInterface
    interface PairFilter {
        boolean test(int target, int source);
    }

    /**
     * Gives what each source radiates, as each target's charge and dipole would feel it. A pair that is not wanted may get
     * any finite number, or none; so may two points that coincide.
     *
     * @param task names the work for the user
     */
    void add(Emitter[] targets, Emitter[] sources, PairFilter wanted, EntrySink sink, String task);

    /** That of the slowest wave. An entry takes longer with each radian of its distance in x. */
    double wavenumber();

    /** Emitters of some strength along the edge of a box. Well within it, their fields span those of all sources outside. */
    Emitter[] proxies(Envelope box, double strength);
}
