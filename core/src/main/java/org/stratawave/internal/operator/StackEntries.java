package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Block;
import org.stratawave.internal.numerics.compression.LazyMatrix;
import org.stratawave.internal.numerics.compression.MatrixAxis;
import org.stratawave.internal.numerics.compression.RowsAndColumns;
import org.stratawave.value.Complex;

/** The finished entries of a stack, any block at a time. */
final class StackEntries implements LazyMatrix {
    /** Nodes that are not on panels are kept together in runs of this many. */
    private static final int RUN = 16;

    /** A closed curve of at most this many nodes is kept whole. */
    private static final int SMALL = 96;

    private static final int MOST_GROUPS = 24;

    private final Equations equations;
    private final int groups;
    private final RowsAndColumns<MatrixLines> lines;
    private final RowsAndColumns<List<Spot>> spots;
    private final SparseCorrections corrections;
    private final BlockEntries blocks;
    private final ProxySamples proxies;
    private final Optional<InteriorEntries> interior;

    /** The rate gives the wavenumber at a site. */
    StackEntries(MatrixStack stack, ToDoubleFunction<Site> rate) {
        equations = stack.equations();
        groups = groups(equations).size();
        lines = new RowsAndColumns<>(stack.rows(), stack.columns());
        spots = spots(stack, rate);
        corrections = new SparseCorrections(stack);
        blocks = new BlockEntries(stack);
        proxies = new ProxySamples(equations, lines);
        interior = InteriorEntries.of(stack);
    }

    static RowsAndColumns<List<Spot>> spots(MatrixStack stack, ToDoubleFunction<Site> rate) {
        RowsAndColumns<MatrixLines> lines = new RowsAndColumns<>(stack.rows(), stack.columns());
        Discretisation rule = stack.matrices().get(0).rule();
        int[] starts = rule.pieceStarts();
        List<List<Integer>> groups = groups(stack.equations());
        return RowsAndColumns.of(axis -> IntStream.range(0, lines.get(axis).size())
                .mapToObj(line -> {
                    Site site = lines.get(axis).site(line);
                    SourceSheet sheet = stack.equations().sheet(site);
                    return new Spot(
                            site.position().x(),
                            site.position().y(),
                            site.spacing() * (axis == MatrixAxis.ROWS ? sheet.weight(site) : 1),
                            rate.applyAsDouble(site),
                            lines.get(axis).kind(line),
                            Math.max(0, groups.indexOf(sheet.regions())),
                            atom(site, rule, starts));
                })
                .toList());
    }

    /** The sets of regions that the sheets face. If there are many they are of separate bodies, which lie in different directions anyway. */
    private static List<List<Integer>> groups(Equations equations) {
        List<List<Integer>> all = equations.sheets().stream()
                .map(SourceSheet::regions)
                .distinct()
                .limit(MOST_GROUPS + 1)
                .toList();
        return all.size() > MOST_GROUPS ? all.subList(0, 1) : all;
    }

    @Override
    public int groups() {
        return groups;
    }

    /** The number of the atom's first node. */
    private static int atom(Site site, Discretisation rule, int[] starts) {
        int first = starts[site.piece()], count = starts[site.piece() + 1] - first;
        if (count <= SMALL && rule.panels().pieces.get(site.piece()).path().periodic()) {
            return first;
        }
        return site.panel() >= 0
                ? site.panel() * rule.stencil()
                : first + (int) Math.round(site.place() * count) / RUN * RUN;
    }

    @Override
    public List<Spot> spots(MatrixAxis axis) {
        return spots.get(axis);
    }

    @Override
    public Optional<Proxies> proxies(MatrixAxis axis, int[] own, Envelope box) {
        return proxies.of(axis, own, box);
    }

    @Override
    public int[] irregular(MatrixAxis axis, int line) {
        return corrections.of(axis, line);
    }

    @Override
    public Block block(MatrixAxis axis, int[] along, int[] across) {
        RowsAndColumns<int[]> chosen = RowsAndColumns.of(side -> side == axis ? along : across);
        Into into = new Into(axis, Block.zero(along.length, across.length));
        for (RegionLines region : shared(chosen)) {
            region.green
                    .blocks()
                    .ifPresentOrElse(
                            kernel -> blocks.add(kernel, region.lines.rows(), region.lines.columns(), into, ""),
                            () -> new PlainEntries(region.green, axis, into.block)
                                    .add(region.lines.get(axis), region.lines.get(axis.other())));
        }
        corrections.apply(chosen.rows(), chosen.columns(), into);
        interior.ifPresent(entries -> entries.add(chosen.rows(), chosen.columns(), into));
        return into.block;
    }

    private record RegionLines(Green green, RowsAndColumns<List<MatrixLine>> lines) {}

    private List<RegionLines> shared(RowsAndColumns<int[]> chosen) {
        Map<Integer, List<MatrixLine>> sources = lines.columns().byRegion(chosen.columns());
        List<RegionLines> shared = new ArrayList<>();
        lines.rows().byRegion(chosen.rows()).forEach((region, targets) -> {
            if (sources.containsKey(region) && !equations.isGraded(region)) {
                shared.add(new RegionLines(
                        equations.greens().get(region), new RowsAndColumns<>(targets, sources.get(region))));
            }
        });
        return shared;
    }

    private record Into(MatrixAxis axis, Block block) implements NystromMatrix.CorrectionSink {
        @Override
        public void drop(int row, int column) {
            block.columns()[axis == MatrixAxis.ROWS ? column : row].set(
                    axis == MatrixAxis.ROWS ? row : column, Complex.ZERO);
        }

        @Override
        public void add(int row, int column, double re, double im) {
            block.columns()[axis == MatrixAxis.ROWS ? column : row].add(
                    axis == MatrixAxis.ROWS ? row : column, new Complex(re, im));
        }
    }
}
