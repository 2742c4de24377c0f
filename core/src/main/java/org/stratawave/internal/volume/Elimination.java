package org.stratawave.internal.volume;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.PivotedLu;
import org.stratawave.internal.run.Parallel;

/**
 * One step of block elimination in a complex symmetric matrix, with the blocks A for the unknowns that go, C for those that stay, and B between them.
 *
 * @param factors those of A
 * @param multipliers Bᵀ·A⁻¹
 * @param rest C − Bᵀ·A⁻¹·B
 */
record Elimination(PivotedLu factors, Block multipliers, Block rest) {
    /** So many columns of the multipliers stay in the second-level cache while some others pass over them. */
    private static final int PANEL = 32;

    private static final int TOGETHER = 32;

    static Elimination of(Block matrix, int[] going, int[] staying) {
        BiFunction<int[], int[], Block> part = (rows, columns) -> new Block(
                IntStream.of(columns)
                        .mapToObj(j -> matrix.columns()[j].pick(rows))
                        .toArray(Column[]::new),
                rows.length);
        PivotedLu factors = new PivotedLu(part.apply(going, going), "");
        Block between = part.apply(going, staying),
                solved = part.apply(going, staying),
                rest = part.apply(staying, staying);
        factors.solve(solved.columns());
        Block multipliers = solved.transposed();
        Parallel.forRanges(
                "",
                staying.length,
                TOGETHER,
                (from, to) -> subtract(multipliers, between.columns(), rest.columns(), from, to, to));
        mirror(rest);
        return new Elimination(factors, multipliers, rest);
    }

    /** Takes a block times each of a range of vectors from its result, in so many first rows. */
    static void subtract(Block block, Column[] vectors, Column[] results, int from, int to, int rows) {
        Column[] negated = new Column[to - from];
        for (int j = from; j < to; j++) {
            negated[j - from] = new Column(block.width());
            negated[j - from].copy(vectors[j], -1, block.width());
        }
        for (int first = 0; first < block.width(); first += PANEL) {
            for (int j = from; j < to; j++) {
                results[j].addCombination(
                        negated[j - from], block.columns(), first, Math.min(block.width(), first + PANEL), 0, rows);
            }
        }
    }

    /** Fills in what is below the diagonal from what is above. */
    static void mirror(Block matrix) {
        Column[] columns = matrix.columns();
        for (int first = 0; first < columns.length; first += TOGETHER) {
            for (int i = 0; i < Math.min(columns.length, first + TOGETHER); i++) {
                for (int j = Math.max(first, i + 1); j < Math.min(columns.length, first + TOGETHER); j++) {
                    columns[i].re()[j] = columns[j].re()[i];
                    columns[i].im()[j] = columns[j].im()[i];
                }
            }
        }
    }
}
