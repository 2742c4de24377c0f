package org.stratawave.internal.operator;

import java.util.List;
import java.util.Map;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.SmoothPart;
import org.stratawave.internal.numerics.compression.MatrixAxis;

/** Matrices on the same columns, one above another. What a column gives is then found once for all their rows. */
record MatrixStack(List<NystromMatrix> matrices) {
    /** As few stacks as hold these matrices, in order. */
    static List<MatrixStack> of(List<NystromMatrix> all) {
        boolean alike =
                all.stream().allMatch(matrix -> matrix.rule().equals(all.get(0).rule()));
        return alike
                ? List.of(new MatrixStack(all))
                : all.stream().map(matrix -> new MatrixStack(List.of(matrix))).toList();
    }

    Equations equations() {
        return matrices.get(0).equations();
    }

    MatrixLines rows() {
        return new MatrixLines(
                equations(), matrices.stream().map(NystromMatrix::rows).toList(), MatrixAxis.ROWS);
    }

    MatrixLines columns() {
        return new MatrixLines(equations(), List.of(matrices.get(0).columns()), MatrixAxis.COLUMNS);
    }

    /** The number of one matrix's first row. */
    int firstRow(int matrix) {
        return matrices.stream()
                .limit(matrix)
                .mapToInt(above -> above.rows().size())
                .sum();
    }

    /** The plain entries of the regions that have a {@link BlockKernel}. They come before the corrections. */
    void addBlocks(BlockKernel.EntrySink sink, String task) {
        if (equations().greens().stream().anyMatch(green -> green.blocks().isPresent())) {
            BlockEntries entries = new BlockEntries(this);
            Map<Integer, List<MatrixLine>> sources = columns().byRegion();
            rows().byRegion()
                    .forEach((region, targets) -> equations()
                            .greens()
                            .get(region)
                            .blocks()
                            .ifPresent(kernel ->
                                    entries.add(kernel, targets, sources.getOrDefault(region, List.of()), sink, task)));
        }
    }

    /** The entries of each {@link SmoothPart}. They come after the corrections, which drop none of them. */
    void addSmoothParts(BlockKernel.EntrySink sink) {
        for (int region = 0; region < equations().greens().size(); region++) {
            SmoothPart part = equations().greens().get(region).smoothPart().orElse(null);
            if (part != null) {
                List<MatrixLine> targets = rows().byRegion().getOrDefault(region, List.of()),
                        sources = columns().byRegion().getOrDefault(region, List.of());
                part.add(
                        MatrixLine.emitters(targets),
                        MatrixLine.emitters(sources),
                        (row, column, re, im) -> sink.add(
                                targets.get(row).place(), sources.get(column).place(), re, im));
            }
        }
    }
}
