package org.stratawave.internal.operator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.compression.LazyMatrix;
import org.stratawave.internal.numerics.compression.MatrixAxis;
import org.stratawave.internal.numerics.compression.RowsAndColumns;
import org.stratawave.value.Complex;

/**
 * Stand-ins for the distant lines of a matrix, in the regions whose entries take longer with their distance. A cluster's skeleton
 * then costs as much in a scene of any size. See "Proxies" in docs/method/compression.md.
 */
final class ProxySamples {
    /** The proxies are this share of a cluster's diameter from it, and so many radians at least. */
    private static final double MARGIN = 0.15;

    private static final double LEAST_MARGIN = 15;

    /** They pay in a scene that is so many times wider than their box, and so many radians more. */
    private static final double WIDER = 2;

    private static final double LONGER = 200;

    private final Equations equations;
    private final RowsAndColumns<MatrixLines> lines;

    /** By region. */
    private final RowsAndColumns<Map<Integer, RegionExtent>> extents;

    /** Where a region's lines are, and the largest factors of its kernel and of that kernel's normal derivative. */
    private record RegionExtent(Envelope box, double value, double normal) {
        static RegionExtent of(List<MatrixLine> lines) {
            Envelope box = new Envelope();
            lines.forEach(line -> box.expandToInclude(
                    line.site().position().x(), line.site().position().y()));
            return new RegionExtent(
                    box,
                    lines.stream().mapToDouble(line -> line.value().abs()).max().orElse(0),
                    lines.stream()
                            .mapToDouble(line -> line.normal().abs())
                            .max()
                            .orElse(0));
        }
    }

    ProxySamples(Equations equations, RowsAndColumns<MatrixLines> lines) {
        this.equations = equations;
        this.lines = lines;
        extents = RowsAndColumns.of(axis -> lines.get(axis).byRegion().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> RegionExtent.of(each.getValue()))));
    }

    /** Empty unless just one of the lines' regions reaches beyond the proxies, and far beyond. */
    Optional<LazyMatrix.Proxies> of(MatrixAxis axis, int[] numbers, Envelope cluster) {
        Map<Integer, List<MatrixLine>> own = lines.get(axis).byRegion(numbers);
        Map<Integer, RegionExtent> others = extents.get(axis.other());
        for (Map.Entry<Integer, List<MatrixLine>> region : own.entrySet()) {
            BlockKernel kernel =
                    equations.greens().get(region.getKey()).blocks().orElse(null);
            RegionExtent extent = others.get(region.getKey());
            if (kernel == null || extent == null) {
                continue;
            }
            Envelope box = cluster.copy();
            box.expandBy(Math.max(MARGIN * cluster.getDiameter(), LEAST_MARGIN / kernel.wavenumber()));
            boolean restWithin = others.entrySet().stream()
                    .filter(other ->
                            own.containsKey(other.getKey()) && !other.getKey().equals(region.getKey()))
                    .allMatch(other -> box.contains(other.getValue().box));
            if (restWithin && extent.box.getWidth() > WIDER * box.getWidth() + LONGER / kernel.wavenumber()) {
                Emitter[] proxies = kernel.proxies(box, extent.value + kernel.wavenumber() * extent.normal);
                return Optional.of(
                        new LazyMatrix.Proxies(box, samples(kernel, axis, region.getValue(), numbers.length, proxies)));
            }
        }
        return Optional.empty();
    }

    private static Block samples(
            BlockKernel kernel, MatrixAxis axis, List<MatrixLine> own, int size, Emitter[] proxies) {
        Block block = Block.zero(size, proxies.length);
        boolean rows = axis == MatrixAxis.ROWS;
        Emitter[] emitters = MatrixLine.emitters(own);
        kernel.add(
                rows ? emitters : proxies,
                rows ? proxies : emitters,
                (target, source) -> true,
                (target, source, re, im) -> block.columns()[rows ? source : target].add(
                        own.get(rows ? target : source).place(), new Complex(re, im)),
                "");
        return block;
    }
}
