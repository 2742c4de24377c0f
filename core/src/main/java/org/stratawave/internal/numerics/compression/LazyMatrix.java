package org.stratawave.internal.numerics.compression;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.numerics.algebra.Block;

/** A matrix that gives any block on request, from any thread. An entry is smooth in the places of its two lines. */
public interface LazyMatrix {
    /**
     * Where a line is.
     *
     * @param length that of the boundary which it stands for, times any weight of its entries
     * @param rate the wavenumber there
     * @param kind 0 or 1, for two lines at one place
     * @param group lines that radiate into other regions have another number, since no sample of one tells of the other
     * @param atom numbers lines that are best kept together, in order along the boundaries
     */
    record Spot(double x, double y, double length, double rate, int kind, int group, int atom) {}

    /** Samples that stand for every line of the other axis outside a box. */
    record Proxies(Envelope box, Block samples) {}

    List<Spot> spots(MatrixAxis axis);

    /** The spots' groups are numbered below this. */
    default int groups() {
        return 1;
    }

    /** For some lines within a box, where entries with distant lines are dear. */
    default Optional<Proxies> proxies(MatrixAxis axis, int[] lines, Envelope box) {
        return Optional.empty();
    }

    /** For each of some lines of the other axis, a column of its entries at some lines of this one. */
    Block block(MatrixAxis axis, int[] along, int[] across);

    /** The lines of the other axis at which a line's entries are not smooth. */
    int[] irregular(MatrixAxis axis, int line);
}
