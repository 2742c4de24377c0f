package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.compression.MatrixAxis;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** Adds one region's plain entries to a block, for any lines. Two lines at one site share their kernels. */
final class PlainEntries {
    private final Green green;
    private final MatrixAxis axis;
    private final Block block;

    /** The block's columns run along this axis. */
    PlainEntries(Green green, MatrixAxis axis, Block block) {
        this.green = green;
        this.axis = axis;
        this.block = block;
    }

    /** Some lines, and their distinct sites. */
    private static final class PairBatch {
        final List<MatrixLine> lines = new ArrayList<>();
        final List<Site> sites = new ArrayList<>();
        int[] siteOf = {};
        boolean anyNormal;
    }

    private static List<PairBatch> batches(List<MatrixLine> lines, int sitesEach) {
        IdentityHashMap<Site, List<MatrixLine>> bySite = new IdentityHashMap<>(lines.size());
        List<PairBatch> batches = new ArrayList<>();
        for (MatrixLine line : lines) {
            bySite.computeIfAbsent(line.site(), site -> {
                        if (bySite.size() % sitesEach == 0) {
                            batches.add(new PairBatch());
                        }
                        batches.get(batches.size() - 1).sites.add(site);
                        return new ArrayList<>(2);
                    })
                    .add(line);
        }
        for (PairBatch batch : batches) {
            IntStream.Builder numbers = IntStream.builder();
            for (int k = 0; k < batch.sites.size(); k++) {
                for (MatrixLine line : Objects.requireNonNull(bySite.get(batch.sites.get(k)))) {
                    batch.lines.add(line);
                    batch.anyNormal |= line.hasNormal();
                    numbers.add(k);
                }
            }
            batch.siteOf = numbers.build().toArray();
        }
        return batches;
    }

    void add(List<MatrixLine> along, List<MatrixLine> across) {
        // Square batches fall on the fewest patches of the tables.
        int length = Math.min(along.size(), Math.max(2 * UnknownLayout.GROUP, LayerKernels.CAPACITY / across.size()));
        List<PairBatch> outer = batches(across, LayerKernels.CAPACITY / length);
        for (PairBatch inner : batches(along, length)) {
            outer.forEach(other -> add(inner, other));
        }
    }

    private void add(PairBatch inner, PairBatch outer) {
        Parallel.stopIfInterrupted();
        LayerKernels kernels = LayerKernels.own();
        boolean down = axis == MatrixAxis.ROWS;
        for (Site other : outer.sites) {
            for (Site site : inner.sites) {
                kernels.addPlain(down ? site : other, down ? other : site);
            }
        }
        LayerKernels.RegionKernels values =
                kernels.evaluate(green, inner.anyNormal && outer.anyNormal ? Derivatives.MIXED : Derivatives.FIRST);
        for (int j = 0; values != null && j < outer.lines.size(); j++) {
            MatrixLine line = outer.lines.get(j);
            int first = outer.siteOf[j] * inner.sites.size();
            add(inner, line, first, values.green.value(), down ? values.atSource : values.atTarget, false);
            if (inner.anyNormal) {
                add(inner, line, first, down ? values.atTarget : values.atSource, values.atBoth, true);
            }
        }
    }

    private void add(PairBatch inner, MatrixLine outer, int first, Column kernel, Column derivative, boolean normal) {
        Column result = block.columns()[outer.place()];
        double[] re = result.re(), im = result.im();
        double a = outer.value().re(),
                b = outer.value().im(),
                c = outer.normal().re(),
                d = outer.normal().im();
        boolean derived = outer.hasNormal();
        for (int i = 0; i < inner.siteOf.length; i++) {
            int k = first + inner.siteOf[i];
            double x = a * kernel.re()[k] - b * kernel.im()[k], y = a * kernel.im()[k] + b * kernel.re()[k];
            if (derived) {
                x += c * derivative.re()[k] - d * derivative.im()[k];
                y += c * derivative.im()[k] + d * derivative.re()[k];
            }
            MatrixLine line = inner.lines.get(i);
            Complex factor = normal ? line.normal() : line.value();
            re[line.place()] += factor.re() * x - factor.im() * y;
            im[line.place()] += factor.re() * y + factor.im() * x;
        }
    }
}
