package org.stratawave.internal.operator;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Site;

/** The plain entries from a {@link BlockKernel}. It spares that the near pairs, which are dearest and are dropped anyway. */
final class BlockEntries {
    private final Discretisation rule;
    private final Map<Site, Predicate<Site>> replaced = new ConcurrentHashMap<>();

    BlockEntries(MatrixStack stack) {
        rule = stack.matrices().get(0).rule();
    }

    /** The sink is given the lines' own places. */
    void add(
            BlockKernel kernel,
            List<MatrixLine> rows,
            List<MatrixLine> columns,
            BlockKernel.EntrySink sink,
            String task) {
        int[] rowPlaces = rows.stream().mapToInt(MatrixLine::place).toArray(),
                columnPlaces = columns.stream().mapToInt(MatrixLine::place).toArray();
        Site[] nodes = columns.stream().map(MatrixLine::site).toArray(Site[]::new);
        List<Predicate<Site>> near = rows.stream()
                .map(line -> replaced.computeIfAbsent(line.site(), rule::replaced))
                .toList();
        kernel.add(
                MatrixLine.emitters(rows),
                MatrixLine.emitters(columns),
                (row, column) -> !near.get(row).test(nodes[column]),
                (row, column, re, im) -> sink.add(rowPlaces[row], columnPlaces[column], re, im),
                task);
    }
}
