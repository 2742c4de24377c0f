package org.stratawave.internal.kernel.free;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A box of the tables. On first use it is fitted by one patch, or else halved. */
final class PatchCell {

    private static final int DEEPEST = 40;

    // How a stored cell begins.
    private static final byte UNUSED = 0;
    private static final byte FITTED = 1;
    private static final byte HALVED_IN_W = 2;
    private static final byte HALVED_IN_M = 3;

    private record Halves(boolean alongW, double middle, PatchCell first, PatchCell second) {}

    private final PatchBox box;
    private final int depth;
    private volatile @Nullable Patch patch;
    private volatile @Nullable Halves halves;

    PatchCell(PatchBox box, int depth) {
        this.box = box;
        this.depth = depth;
    }

    Patch find(double w, double m) {
        PatchCell cell = this;
        while (true) {
            Patch found = cell.patch;
            if (found != null) {
                return found;
            }
            Halves split = cell.halves;
            if (split == null) {
                cell.build();
            } else {
                cell = (split.alongW ? w : m) < split.middle ? split.first : split.second;
            }
        }
    }

    private synchronized void build() {
        if (patch != null || halves != null) {
            return;
        }
        if (depth > DEEPEST) {
            throw new IllegalStateException("the fundamental solution cannot be tabulated on " + box);
        }
        double acrossW = Math.abs(box.upper(1, 0) - box.upper(-1, 0));
        double acrossM = Math.abs(box.upper(0, 1) - box.upper(0, -1));
        if (box.carrier() == Carrier.DECAY && acrossW + acrossM > 2) {
            // Too many waves to be worth sampling.
            halves = halved(acrossW > acrossM);
            return;
        }
        PatchFit fit = new PatchFit(box);
        if (fit.converged()) {
            patch = fit.patch();
        } else {
            halves = halved(fit.worseAlongW());
        }
    }

    private Halves halved(boolean alongW) {
        PatchBox second = box.half(alongW, true);
        return new Halves(
                alongW,
                alongW ? second.wLow() : second.mLow(),
                new PatchCell(box.half(alongW, false), depth + 1),
                new PatchCell(second, depth + 1));
    }

    /** As much of it as has been used. */
    void write(DataOutput out) throws IOException {
        Patch fitted = patch;
        Halves split = halves;
        if (fitted != null) {
            out.writeByte(FITTED);
            fitted.write(out);
        } else if (split != null) {
            out.writeByte(split.alongW ? HALVED_IN_W : HALVED_IN_M);
            split.first.write(out);
            split.second.write(out);
        } else {
            out.writeByte(UNUSED);
        }
    }

    void read(ByteBuffer in) {
        byte kind = in.get();
        if (kind == FITTED) {
            patch = Patch.read(box, in);
        } else if (kind != UNUSED) {
            Halves split = halved(kind == HALVED_IN_W);
            split.first.read(in);
            split.second.read(in);
            halves = split;
        }
    }
}
