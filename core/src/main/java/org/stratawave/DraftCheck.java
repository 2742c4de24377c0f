package org.stratawave;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.value.Complex;

/** Compares a field that was found to few digits, for a picture, with its full values at a few points. See "Accuracy" in docs/method/fields.md. */
final class DraftCheck {
    /** Relative to the largest part of the field. */
    static final double ACCURACY = 1e-6;

    /** An error of this share of the field changes no colour. */
    private static final double INVISIBLE = 1e-4;

    private static final int SPOTS = 8;

    private DraftCheck() {}

    /** It fails where the parts nearly cancel all over the grid, as in a deep shadow. */
    static boolean passes(FieldGrid draft) {
        Grid grid = draft.getGrid();
        int[]
                columns =
                        IntStream.range(0, SPOTS)
                                .map(k -> grid.getColumns() * k / SPOTS)
                                .toArray(),
                rows =
                        IntStream.range(0, SPOTS)
                                .map(k -> grid.getRows() * (3 * k % SPOTS) / SPOTS)
                                .toArray();
        List<Complex> exact = draft.getField()
                .at(
                        IntStream.of(columns).mapToDouble(grid::x).toArray(),
                        IntStream.of(rows).mapToDouble(grid::y).toArray());
        double size = exact.stream()
                .mapToDouble(Complex::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return size > 0
                && IntStream.range(0, SPOTS)
                        .noneMatch(k -> exact.get(k)
                                        .minus(draft.at(columns[k], rows[k]))
                                        .abs()
                                > INVISIBLE * size);
    }
}
