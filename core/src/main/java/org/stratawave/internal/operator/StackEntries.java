package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawave.internal.algebra.Block;
import org.stratawave.internal.compression.Axis;
import org.stratawave.internal.compression.Both;
import org.stratawave.internal.compression.Entries;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.Ordered;
import org.stratawave.internal.medium.Separable;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Site;
import org.stratawave.value.Complex;

/** The finished entries of a stack, any block at a time. */
final class StackEntries implements Entries {
    /** Nodes that are not on panels are kept together in runs of this many. */
    private static final int RUN = 16;

    /** A closed curve of at most this many nodes is kept whole. */
    private static final int SMALL = 96;

    private final Equations equations;
    private final Both<Lines> lines;
    private final Both<List<Spot>> spots;
    private final SparseCorrections corrections;

    /** The rate gives the wavenumber at a site. */
    StackEntries(Stack stack, ToDoubleFunction<Site> rate) {
        equations = stack.equations();
        lines = new Both<>(stack.rows(), stack.columns());
        spots = spots(stack, rate);
        corrections = new SparseCorrections(stack);
    }

    static Both<List<Spot>> spots(Stack stack, ToDoubleFunction<Site> rate) {
        Both<Lines> lines = new Both<>(stack.rows(), stack.columns());
        Discretisation rule = stack.matrices().get(0).rule();
        int[] starts = rule.pieceStarts();
        return Both.of(axis -> IntStream.range(0, lines.get(axis).size())
                .mapToObj(line -> {
                    Site site = lines.get(axis).site(line);
                    return new Spot(
                            site.position().x(),
                            site.position().y(),
                            site.spacing(),
                            rate.applyAsDouble(site),
                            lines.get(axis).kind(line),
                            atom(site, rule, starts));
                })
                .toList());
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
    public List<Spot> spots(Axis axis) {
        return spots.get(axis);
    }

    @Override
    public int[] irregular(Axis axis, int line) {
        return corrections.of(axis, line);
    }

    @Override
    public Block block(Axis axis, int[] along, int[] across) {
        Both<int[]> chosen = Both.of(side -> side == axis ? along : across);
        Into into = new Into(axis, Block.zero(along.length, across.length));

        List<InRegion> regions = shared(chosen);
        for (InRegion region : regions) {
            new PlainEntries(region.green, axis, into.block)
                    .add(region.lines.get(axis), region.lines.get(axis.other()));
            Ordered ordered = region.green.local().ordered();
            if (ordered != null) {
                new OrderedProducts(ordered, region.lines.rows(), region.lines.columns()).addTo(into, "");
            }
        }
        corrections.apply(chosen.rows(), chosen.columns(), into);
        for (InRegion region : regions) {
            Separable separable = region.green.separable();
            if (separable != null) {
                new Products(separable, region.lines.rows(), region.lines.columns()).addTo(into, "");
            }
        }
        return into.block;
    }

    private record InRegion(Green green, Both<List<Line>> lines) {}

    private List<InRegion> shared(Both<int[]> chosen) {
        Map<Integer, List<Line>> sources = lines.columns().byRegion(chosen.columns());
        List<InRegion> shared = new ArrayList<>();
        lines.rows().byRegion(chosen.rows()).forEach((region, targets) -> {
            if (sources.containsKey(region)) {
                shared.add(new InRegion(equations.greens().get(region), new Both<>(targets, sources.get(region))));
            }
        });
        return shared;
    }

    private record Into(Axis axis, Block block) implements NystromMatrix.CorrectionSink {
        @Override
        public void drop(int row, int column) {
            block.columns()[axis == Axis.ROWS ? column : row].set(axis == Axis.ROWS ? row : column, Complex.ZERO);
        }

        @Override
        public void add(int row, int column, double re, double im) {
            block.columns()[axis == Axis.ROWS ? column : row].add(
                    axis == Axis.ROWS ? row : column, new Complex(re, im));
        }
    }
}
