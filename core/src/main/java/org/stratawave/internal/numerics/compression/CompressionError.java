package org.stratawave.internal.numerics.compression;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * Measures a compression's error against exact rows and columns. A poor skeleton of rows spoils most rows of its
 * cluster, and one of columns most columns, so one of each from every leaf would show either.
 */
final class CompressionError {
    /** Beyond so many leaves some are passed over, or the cost would grow as N². */
    private static final int MOST_LINES = 128;

    private static final int TOGETHER = 1024;

    private CompressionError() {}

    /** The largest miss in a product with numbers of modulus 1, from one entry in so many. */
    static double error(LazyMatrix entries, List<SkeletonNode> leaves, CompressedMatrix matrix, int stride) {
        return Stream.of(MatrixAxis.values())
                .mapToDouble(axis -> error(entries, axis, lines(leaves, axis), matrix, stride))
                .max()
                .orElseThrow();
    }

    /** Those that a leaf does not keep bear its error as well as that of the levels above. */
    private static int[] lines(List<SkeletonNode> leaves, MatrixAxis axis) {
        SplittableRandom random = new SplittableRandom(1);
        int count = Math.min(MOST_LINES, leaves.size());
        return IntStream.range(0, count)
                .mapToObj(k -> leaves.get((int) ((long) k * leaves.size() / count)))
                .filter(leaf -> leaf.size(axis) > 0)
                .mapToInt(leaf -> {
                    int[] rest = leaf.skeletons.get(axis).rest();
                    return leaf.lines
                            .get(axis)[
                            rest.length > 0 ? rest[random.nextInt(rest.length)] : random.nextInt(leaf.size(axis))];
                })
                .toArray();
    }

    private static double error(LazyMatrix entries, MatrixAxis axis, int[] lines, CompressedMatrix matrix, int stride) {
        SplittableRandom random = new SplittableRandom(2);
        Column probe = new Column(entries.spots(axis.other()).size());
        // Matrices that share their skeletons look at different entries.
        int first = Math.floorMod(Double.hashCode(entries.spots(axis).get(0).rate()), stride);
        int[] others =
                IntStream.iterate(first, k -> k < probe.size(), k -> k + stride).toArray();
        for (int k : others) {
            probe.set(k, Complex.polar(Math.sqrt(stride), random.nextDouble(2 * Math.PI)));
        }
        int together = TOGETHER / stride;
        Column[] exact = new Column[(others.length + together - 1) / together];
        Parallel.forRanges("checking the compression", others.length, together, (from, to) -> {
            int[] some = Arrays.copyOfRange(others, from, to);
            exact[from / together] = entries.block(axis.other(), some, lines).dots(probe.pick(some));
        });
        Column miss = matrix.times(axis, probe).pick(lines);
        for (Column part : exact) {
            miss.add(Complex.of(-1), part, lines.length);
        }
        return Vectors.largest(miss.interleaved());
    }
}
