package org.stratawave.internal.operator;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;

/** The plain entries from a {@link BlockKernel}. It spares that the pairs on near panels, which are dearest and are dropped anyway. */
final class BlockEntries {
    private final Optional<Mesh> mesh;
    private final Map<Site, int[]> nearPanels = new ConcurrentHashMap<>();

    BlockEntries(MatrixStack stack) {
        mesh = stack.matrices().get(0).rule() instanceof Mesh panels ? Optional.of(panels) : Optional.empty();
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
        int[] panels = columns.stream().mapToInt(line -> line.site().panel()).toArray();
        int[][] near = rows.stream().map(line -> nearPanels(line.site())).toArray(int[][]::new);
        kernel.add(
                MatrixLine.emitters(rows),
                MatrixLine.emitters(columns),
                (row, column) -> Arrays.binarySearch(near[row], panels[column]) < 0,
                (row, column, re, im) -> sink.add(rowPlaces[row], columnPlaces[column], re, im),
                task);
    }

    private int[] nearPanels(Site site) {
        return nearPanels.computeIfAbsent(
                site,
                key -> mesh.map(own -> own.nearPanels(site.position())).orElse(List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
    }
}
