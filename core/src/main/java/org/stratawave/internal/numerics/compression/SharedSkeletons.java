package org.stratawave.internal.numerics.compression;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Skeletons that were found for a few matrices on the same lines, and so serve any between them. See "Across a band" in docs/method/compression.md. */
public final class SharedSkeletons {
    /** They serve wavenumbers that are beyond those of the matrices by up to this factor. */
    public static final double BEYOND = 1.02;

    /** A matrix that loses so many times the aim is compressed on its own. */
    private static final double WORST = 8;

    /** Each matrix is checked on one entry in so many. All of them together check every entry. */
    private static final int STRIDE = 5;

    /** Up to so many columns, every entry of the top is found sooner than its tiles' skeletons would be. */
    private static final int DENSE_TOP = 2000;

    public final double aim;
    private final MergedClusters clusters;

    /** The matrices that they served, less those that they did not. */
    private final AtomicInteger served = new AtomicInteger();

    private final RowsAndColumns<List<LazyMatrix.Spot>> spots;

    private SharedSkeletons(List<? extends LazyMatrix> family, double aim) {
        this.aim = aim;
        clusters = new Compressor(family, aim).run();
        spots = RowsAndColumns.of(family.get(0)::spots);
    }

    /** Empty unless the matrices have the same lines. The first has the shortest waves. */
    public static Optional<SharedSkeletons> of(List<? extends LazyMatrix> family, double aim) {
        RowsAndColumns<List<LazyMatrix.Spot>> first = RowsAndColumns.of(family.get(0)::spots);
        return family.stream().allMatch(each -> hasLines(each, first))
                ? Optional.of(new SharedSkeletons(family, aim))
                : Optional.empty();
    }

    private static boolean hasLines(LazyMatrix matrix, RowsAndColumns<List<LazyMatrix.Spot>> spots) {
        return Stream.of(MatrixAxis.values()).allMatch(axis -> {
            List<LazyMatrix.Spot> own = matrix.spots(axis), known = spots.get(axis);
            return own.size() == known.size()
                    && IntStream.range(0, own.size()).allMatch(line -> isSame(own.get(line), known.get(line)));
        });
    }

    private static boolean isSame(LazyMatrix.Spot first, LazyMatrix.Spot second) {
        return first.x() == second.x() && first.y() == second.y() && first.kind() == second.kind();
    }

    /** Empty if it has other lines, or is measured to lose too much. */
    public Optional<CompressedMatrix> compress(LazyMatrix entries) {
        MemoryTally tally = new MemoryTally();
        Optional<CompressedMatrix> matrix = Optional.of(entries)
                .filter(own -> hasLines(own, spots))
                .map(own ->
                        new CompressedMatrix(own, clusters.of(own, tally).withTop(own, aim, DENSE_TOP, tally), STRIDE))
                .filter(found -> found.error() < WORST * aim);
        served.addAndGet(matrix.isPresent() ? 1 : -1);
        return matrix;
    }

    /** Whether they have failed more matrices than they served, and so cost more than they save. */
    public boolean isFailing() {
        return served.get() < 0;
    }
}
