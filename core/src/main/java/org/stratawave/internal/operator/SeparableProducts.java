package org.stratawave.internal.operator;

import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.DenseMatrix;
import org.stratawave.internal.numerics.algebra.ThinProduct;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.run.Parallel;

/** The part of a matrix that comes from one region's {@link Separable} kernel, as products of two thin matrices. */
final class SeparableProducts {
    /** The most memory for the factors of the terms that are taken together. */
    static final double BATCH_BYTES = Math.min(1.5e8, Memory.budget() / 16);

    private final Separable kernel;
    private final List<MatrixLine> rows;
    private final List<MatrixLine> columns;

    SeparableProducts(Separable kernel, List<MatrixLine> rows, List<MatrixLine> columns) {
        this.kernel = kernel;
        this.rows = MatrixLine.ascending(rows);
        this.columns = MatrixLine.ascending(columns);
    }

    void addTo(ThinProduct.Sink sink, String task) {
        List<? extends Separable.Terms> all = kernel.between(MatrixLine.box(rows), MatrixLine.box(columns));
        int[] rowPlaces = rows.stream().mapToInt(MatrixLine::place).toArray(),
                columnPlaces = columns.stream().mapToInt(MatrixLine::place).toArray();
        for (int from = 0, to; from < all.size(); from = to) {
            Parallel.report(task, (double) from / all.size());
            to = (int) Math.min(
                    all.size(),
                    from
                            + 1
                            + BATCH_BYTES
                                    / DenseMatrix.ENTRY_BYTES
                                    / (rows.size() + columns.size())
                                    / all.get(from).count());
            new ThinProduct(
                            factors(all.subList(from, to), rows, Separable.Role.TARGET),
                            factors(all.subList(from, to), columns, Separable.Role.SOURCE))
                    .shortened()
                    .addTo((row, column, re, im) -> sink.add(rowPlaces[row], columnPlaces[column], re, im));
        }
    }

    private static Block factors(List<? extends Separable.Terms> groups, List<MatrixLine> lines, Separable.Role role) {
        Block[] parts = new Block[groups.size()];
        Parallel.forEach("", parts.length, k -> {
            int count = groups.get(k).count();
            Separable.Factoring factoring = groups.get(k).factoring(role);
            Separable.Factors own = new Separable.Factors(count);
            Column combined = new Column(count);
            parts[k] = Block.zero(lines.size(), count);
            Column[] byTerm = parts[k].columns();
            for (int i = 0; i < lines.size(); i++) {
                if (i == 0 || !lines.get(i - 1).position().equals(lines.get(i).position())) {
                    factoring.at(lines.get(i).position(), own);
                }
                lines.get(i).combine(own, combined);
                for (int term = 0; term < count; term++) {
                    byTerm[term].re()[i] = combined.re()[term];
                    byTerm[term].im()[i] = combined.im()[term];
                }
            }
        });
        return new Block(
                Stream.of(parts).flatMap(part -> Stream.of(part.columns())).toArray(Column[]::new), lines.size());
    }
}
