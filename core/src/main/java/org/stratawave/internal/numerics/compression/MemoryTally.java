package org.stratawave.internal.numerics.compression;

import org.stratawave.internal.run.Memory;

/** The memory taken so far. Ranks are not known in advance, so this refuses what turns out not to fit. */
final class MemoryTally {
    private double bytes;

    synchronized void add(double more) {
        bytes += more;
        Memory.require(
                bytes,
                "even a part of the compressed matrix",
                "lower the energy, shrink the bodies or loosen the tolerance");
    }
}
