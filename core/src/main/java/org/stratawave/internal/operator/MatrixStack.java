package org.stratawave.internal.operator;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.Semiseparable;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.numerics.algebra.ThinProduct;

/** Matrices on the same columns, one above another. What a column gives is then found once for all their rows. */
record MatrixStack(List<NystromMatrix> matrices) {
    private interface RegionWork {
        void add(Green green, List<MatrixLine> targets, List<MatrixLine> sources);
    }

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
                equations(), matrices.stream().map(NystromMatrix::rows).toList(), Separable.Role.TARGET);
    }

    MatrixLines columns() {
        return new MatrixLines(equations(), List.of(matrices.get(0).columns()), Separable.Role.SOURCE);
    }

    /** The number of one matrix's first row. */
    int firstRow(int matrix) {
        return matrices.stream()
                .limit(matrix)
                .mapToInt(above -> above.rows().size())
                .sum();
    }

    /** What the plain entries lack where a Green's function has an {@link Semiseparable} part. It comes before the corrections. */
    void completePlain(ThinProduct.Sink sink, String task) {
        byRegion(
                green -> green.local().ordered() != null,
                (green, targets, sources) -> new SemiseparableProducts(
                                Objects.requireNonNull(green.local().ordered()), targets, sources)
                        .addTo(sink, task));
    }

    /** What the separable parts of the Green's functions add to the corrected entries. */
    void products(ThinProduct.Sink sink, String task) {
        byRegion(
                green -> green.separable() != null,
                (green, targets, sources) -> new SeparableProducts(
                                Objects.requireNonNull(green.separable()), targets, sources)
                        .addTo(sink, task));
    }

    private void byRegion(Predicate<Green> wanted, RegionWork work) {
        if (equations().greens().stream().anyMatch(wanted)) {
            Map<Integer, List<MatrixLine>> sources = columns().byRegion();
            rows().byRegion().forEach((region, targets) -> {
                Green green = equations().greens().get(region);
                if (wanted.test(green) && sources.containsKey(region)) {
                    work.add(green, targets, sources.get(region));
                }
            });
        }
    }
}
