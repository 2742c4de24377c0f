package org.stratawave.internal.operator;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation.Dimension;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.formulation.UnknownLayout.SiteGroup;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.operator.LayerKernels.Direction;
import org.stratawave.internal.run.Parallel;

/**
 * The matrix of some equations on a discretisation, which stores nothing. It gives any block of entries by the plain
 * quadrature rule, and apart from those the sparse corrections near the singularity. A {@link Storage} makes an
 * operator of it.
 */
public record NystromMatrix(Equations equations, Discretisation rule, UnknownLayout rows, UnknownLayout columns) {
    /** Takes a block of entries, column by column. */
    @FunctionalInterface
    public interface BlockSink {
        /** One equation at each of the block's targets, interleaved. Columns that are zero may be left out. */
        void column(int equation, int column, double[] entries);
    }

    /** Takes the corrections to some rows. All that are dropped from a row come before any that is added to it. */
    public interface CorrectionSink extends BlockKernel.EntrySink {
        /** The plain entry is not to be used. */
        void drop(int row, int column);
    }

    /** The square matrix. */
    public static NystromMatrix of(Equations equations, Discretisation rule) {
        UnknownLayout layout = equations.layout(rule.nodes());
        return new NystromMatrix(equations, rule, layout, layout);
    }

    /** The rows that the equations would have at other sites on the panels. */
    public static NystromMatrix rowsAt(List<Site> sites, Equations equations, Mesh mesh) {
        return new NystromMatrix(equations, mesh, equations.layout(sites), equations.layout(mesh.nodes()));
    }

    /** Whether the rows are at the nodes themselves. */
    public boolean isSquare() {
        return rows.equals(columns);
    }

    /** Whether {@link #plainBlocks} may be used. */
    public boolean isReciprocal() {
        return isSquare() && equations.greens().stream().allMatch(Green::isSymmetric);
    }

    /** The plain entries between two groups of sites, but for the regions that have a {@link BlockKernel}. */
    public void plainBlock(SiteGroup targets, SiteGroup sources, BlockSink sink) {
        store(evaluate(targets, sources), targets, sources, Direction.AS_GIVEN, sink);
    }

    /** A block and the one opposite it across the diagonal, for the price of one. */
    public void plainBlocks(SiteGroup targets, SiteGroup sources, BlockSink sink, BlockSink opposite) {
        LayerKernels kernels = evaluate(targets, sources);
        store(kernels, targets, sources, Direction.AS_GIVEN, sink);
        store(kernels, sources, targets, Direction.SWAPPED, opposite);
    }

    /** Finds the corrections to all rows, jump terms included, on all threads. Each group of rows has a sink of its own, which is handed back when it is full. */
    <S extends CorrectionSink> void correct(Supplier<S> sinks, Consumer<S> filled) {
        List<CorrectedRows> groups = CorrectedRows.of(this);
        Parallel.forEach(isSquare() ? "correcting the matrix" : "", groups.size(), k -> {
            S sink = sinks.get();
            new NearCorrections(this, groups.get(k), sink).run();
            filled.accept(sink);
        });
    }

    private LayerKernels evaluate(SiteGroup targets, SiteGroup sources) {
        LayerKernels kernels = LayerKernels.own();
        kernels.addAll(rows.sites, targets.sites(), columns.sites, sources.sites());
        kernels.evaluate(equations, targets.sheet(), sources.sheet(), Derivatives.MIXED);
        return kernels;
    }

    private void store(
            LayerKernels kernels, SiteGroup targets, SiteGroup sources, Direction direction, BlockSink sink) {
        boolean swapped = direction == Direction.SWAPPED;
        int rowStride = swapped ? 1 : sources.size(), columnStride = swapped ? targets.size() : 1;
        double[] scales = new double[targets.size()], entries = new double[2 * targets.size()];
        for (int equation = 0; equation < targets.sheet().size(); equation++) {
            for (int i = 0; i < scales.length; i++) {
                scales[i] = targets.sheet().rowScale(equation, rows.sites.get(targets.sites()[i]));
            }
            for (int unknown = 0; unknown < sources.sheet().size(); unknown++) {
                Column kernel = kernels.combine(targets.sheet(), equation, sources.sheet(), unknown, direction);
                Dimension own = sources.sheet().unknownUnits(unknown);
                for (int j = 0; kernel != null && j < sources.size(); j++) {
                    Site node = columns.sites.get(sources.sites()[j]);
                    gather(kernel, j * columnStride, rowStride, node.weight() / own.scale(node), scales, entries);
                    sink.column(equation, columns.index(sources.sites()[j], unknown), entries);
                }
            }
        }
    }

    private static void gather(Column kernel, int first, int stride, double weight, double[] scales, double[] entries) {
        double[] re = kernel.re(), im = kernel.im();
        for (int i = 0; i < scales.length; i++) {
            entries[2 * i] = re[first + i * stride] * (weight * scales[i]);
            entries[2 * i + 1] = im[first + i * stride] * (weight * scales[i]);
        }
    }
}
