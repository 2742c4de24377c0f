package org.stratawave.internal.operator;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.formulation.GradedFormulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.volume.Face;
import org.stratawave.internal.volume.HalfSolve;
import org.stratawave.internal.volume.Interior;
import org.stratawave.value.Complex;

/** What the elements of the graded regions add to a stack: the trace, at a row's site, of the field that a column's impedance data make. */
final class InteriorEntries {
    private static final int ROWS_TOGETHER = 16;

    private final @Nullable HalfSolve[] traces;
    private final @Nullable HalfSolve[] loads;

    /** By column. */
    private final Complex[] factors;

    private InteriorEntries(MatrixStack stack, Interior interior) {
        NystromMatrix first = stack.matrices().get(0);
        Mesh mesh = first.rule().panels();
        traces = new HalfSolve[stack.firstRow(stack.matrices().size())];
        for (int k = 0; k < stack.matrices().size(); k++) {
            UnknownLayout rows = stack.matrices().get(k).rows();
            @Nullable HalfSolve[] bySite = interior.traces(mesh, rows.sites);
            for (int j = 0; j < bySite.length; j++) {
                traces[stack.firstRow(k) + rows.index(j, GradedFormulation.EQUATION)] = bySite[j];
            }
        }
        @Nullable HalfSolve[] byNode = interior.loads(mesh);
        loads = new HalfSolve[first.columns().size()];
        factors = new Complex[loads.length];
        for (int j = 0; j < byNode.length; j++) {
            Site node = mesh.nodes().get(j);
            SourceSheet sheet = stack.equations().sheet(node);
            Face face = interior.coupled(node.piece()).orElse(null);
            for (int kind = 0; face != null && kind < sheet.size(); kind++) {
                loads[first.columns().index(j, kind)] = byNode[j];
                factors[first.columns().index(j, kind)] = GradedFormulation.datum(sheet, kind, face, node);
            }
        }
    }

    static Optional<InteriorEntries> of(MatrixStack stack) {
        return stack.equations().interior().map(interior -> new InteriorEntries(stack, interior));
    }

    void addAll(BlockKernel.EntrySink sink) {
        int[] columns = IntStream.range(0, loads.length).toArray();
        Parallel.forRanges(
                "coupling the graded regions",
                traces.length,
                ROWS_TOGETHER,
                (from, to) -> add(
                        IntStream.range(from, to).toArray(),
                        columns,
                        (row, column, re, im) -> sink.add(from + row, column, re, im)));
    }

    /** The sink is given places in the two lists. */
    void add(int[] rows, int[] columns, BlockKernel.EntrySink sink) {
        int[] coupled = IntStream.range(0, rows.length)
                .filter(i -> traces[rows[i]] != null)
                .toArray();
        // The unknowns of a node share their load.
        IdentityHashMap<HalfSolve, Column> known = new IdentityHashMap<>();
        for (int j = 0; j < columns.length && coupled.length > 0; j++) {
            HalfSolve load = loads[columns[j]];
            if (load != null) {
                Column products = known.computeIfAbsent(load, key -> products(key, rows, coupled));
                for (int i = 0; i < coupled.length; i++) {
                    Complex entry = products.get(i).times(factors[columns[j]]);
                    sink.add(coupled[i], j, entry.re(), entry.im());
                }
            }
        }
    }

    private Column products(HalfSolve load, int[] rows, int[] places) {
        Column products = new Column(places.length);
        for (int i = 0; i < places.length; i++) {
            products.set(i, Objects.requireNonNull(traces[rows[places[i]]]).times(load));
        }
        return products;
    }
}
