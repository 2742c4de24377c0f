package org.stratawave.internal.kernel;

/** A part of a Green's function that is smooth on the scale of the nodes, so that the plain rule serves it at every pair. */
@FunctionalInterface
public interface SmoothPart {
    /** Gives what each source radiates, as each target's charge and dipole would feel it. */
    void add(Emitter[] targets, Emitter[] sources, BlockKernel.EntrySink sink);
}
