package org.stratawave.internal.medium.linear;

import java.util.Arrays;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.run.Parallel;

/**
 * The field of many sources on a grid, without visiting each pair. {@link PairSum#addAll} is its plain twin.
 *
 * <p>In scaled units, with z = ξ² − level, Φ = ½ ∫ exp(iξ·Δx) Ai(z of the lower point) (Bi + i·Ai)(z of the higher)
 * dξ. The trapezoid rule converges exponentially. Source and target separate, so running sums over the sources give
 * each row's spectrum, and a Fourier sum gives the row. Sources nearly level with a row are added directly.
 */
record Sweep(SweepPlan plan) {
    void add(Targets targets, int[] chosen, FieldValues results) {
        Lattice lattice = plan.lattice();
        ChirpSum chirp = new ChirpSum(plan.count(), plan.period(), lattice.columns());
        for (int start = 0; start < lattice.rows(); start += plan.rowsInBand()) {
            int first = start, rows = Math.min(plan.rowsInBand(), lattice.rows() - start);
            double[][] spectra = new double[rows][4 * plan.count() - 2];
            Parallel.forRanges(
                    "sweeping the grid",
                    plan.count(),
                    Spectra.LONGEST,
                    (from, to) -> new Spectra(plan, first, rows, from, to).writeTo(spectra));
            Parallel.forEach(
                    "evaluating the field",
                    rows,
                    k -> addRow(first + k, chirp.apply(spectra[k]), targets, chosen, results));
        }
    }

    private void addRow(int rank, ChirpSum.Sums far, Targets targets, int[] chosen, FieldValues results) {
        int columns = plan.lattice().columns(), start = plan.row(rank) * columns;
        int from = positionOf(chosen, start), to = positionOf(chosen, start + columns);
        for (int k = from; k < to; k++) {
            results.value()[2 * chosen[k]] += far.re()[chosen[k] - start];
            results.value()[2 * chosen[k] + 1] += far.im()[chosen[k] - start];
        }
        double level = plan.rowLevel(rank);
        new PairSum(plan.medium().green(), plan.sources(), results)
                .addRange(plan.below(level - plan.gap()), plan.below(level + plan.gap()), targets, chosen, from, to);
    }

    private static int positionOf(int[] ascending, int value) {
        int found = Arrays.binarySearch(ascending, value);
        return found >= 0 ? found : -found - 1;
    }
}
