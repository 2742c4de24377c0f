package org.stratawave.internal.operator;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.stratawave.internal.algebra.ThinProduct;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.Separable;

/** Matrices on the same columns, one above another. What a column gives is then found once for all their rows. */
record Stack(List<NystromMatrix> matrices) {
    private interface InRegion {
        void add(Green green, List<Line> targets, List<Line> sources);
    }

    /** As few stacks as hold these matrices, in order. */
    static List<Stack> of(List<NystromMatrix> all) {
        boolean alike =
                all.stream().allMatch(matrix -> matrix.rule().equals(all.get(0).rule()));
        return alike
                ? List.of(new Stack(all))
                : all.stream().map(matrix -> new Stack(List.of(matrix))).toList();
    }

    Equations equations() {
        return matrices.get(0).equations();
    }

    Lines rows() {
        return new Lines(equations(), matrices.stream().map(NystromMatrix::rows).toList(), Separable.Role.TARGET);
    }

    Lines columns() {
        return new Lines(equations(), List.of(matrices.get(0).columns()), Separable.Role.SOURCE);
    }

    /** The number of one matrix's first row. */
    int firstRow(int matrix) {
        return matrices.stream()
                .limit(matrix)
                .mapToInt(above -> above.rows().size())
                .sum();
    }

    /** What the plain entries lack where a Green's function has an {@link Ordered} part. It comes before the corrections. */
    void completePlain(ThinProduct.Sink sink, String task) {
        byRegion(
                green -> green.local().ordered() != null,
                (green, targets, sources) -> new OrderedProducts(
                                Objects.requireNonNull(green.local().ordered()), targets, sources)
                        .addTo(sink, task));
    }

    /** What the separable parts of the Green's functions add to the corrected entries. */
    void products(ThinProduct.Sink sink, String task) {
        byRegion(
                green -> green.separable() != null,
                (green, targets, sources) ->
                        new Products(Objects.requireNonNull(green.separable()), targets, sources).addTo(sink, task));
    }

    private void byRegion(Predicate<Green> wanted, InRegion work) {
        if (equations().greens().stream().anyMatch(wanted)) {
            Map<Integer, List<Line>> sources = columns().byRegion();
            rows().byRegion().forEach((region, targets) -> {
                Green green = equations().greens().get(region);
                if (wanted.test(green) && sources.containsKey(region)) {
                    work.add(green, targets, sources.get(region));
                }
            });
        }
    }
}
