package org.stratawave.internal.medium.strip;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.algebra.Column;
import org.stratawave.internal.algebra.Combination;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.spectral.Gridding;
import org.stratawave.internal.medium.spectral.Sideways;
import org.stratawave.internal.run.Parallel;

/** Sums the spectra along the rows of a lattice, each of which is a strip. The level part of the path is a Fourier sum. */
final class RowReceiver implements Receiver {
    private final Plan plan;
    private final Audience audience;
    private final Lattice lattice;
    private final int firstColumn;
    private final int columns;
    private final FieldValues result;
    private final Gridding gridding;

    /** By row: the sums so far, and the spread spectra of the waves to the right and to the left. */
    private final double[][] sums;

    private final Column[] rights;
    private final Column[] lefts;

    RowReceiver(Plan plan, Audience audience, Audience.Rows rows, FieldValues result) {
        this.plan = plan;
        this.audience = audience;
        lattice = rows.lattice();
        firstColumn = rows.firstColumn();
        columns = rows.columns();
        this.result = result;
        gridding = new Gridding(columns);
        int count = plan.targets().count;
        sums = new double[count][2 * columns];
        rights = new Column[count];
        lefts = new Column[count];
        // On all threads, for fresh memory is slow.
        Parallel.forEach("", count, row -> {
            rights[row] = gridding.grid();
            lefts[row] = gridding.grid();
        });
    }

    @Override
    public Cauchy blank(Stock.Loan loan) {
        return Cauchy.even(loan);
    }

    @Override
    public void add(List<Passage> passages) {
        for (Passage passage : passages) {
            if (passage.leg.isLevel()) {
                spread(passage);
            } else {
                multiply(passage);
            }
        }
    }

    private void spread(Passage passage) {
        int size = passage.leg.size();
        Gridding.Stencil[] stencils = passage.leg.xi.stream()
                .map(xi -> gridding.stencil(xi.re() * lattice.stepX()))
                .toArray(Gridding.Stencil[]::new);
        Sideways middle = new Sideways(passage.leg.xi);
        middle.at(offset(gridding.middle()));
        Parallel.forRanges("", sums.length, 16, (from, to) -> {
            Column right = new Column(size), left = new Column(size);
            for (int row = from; row < to; row++) {
                Cauchy field = passage.at(row);
                if (field != null) {
                    Column.multiply(field.rightEven(), middle.right, right, size);
                    Column.multiply(field.leftEven(), middle.left, left, size);
                    for (int m = 0; m < size; m++) {
                        Gridding.spread(stencils[m], right.re()[m], right.im()[m], rights[row]);
                        Gridding.spread(stencils[m], left.re()[m], left.im()[m], lefts[row]);
                    }
                }
            }
        });
    }

    /** A few hundred columns at a time, so that their waves stay in the cache. */
    private void multiply(Passage passage) {
        int size = passage.leg.size();
        Parallel.forRanges("", columns, 256, (from, to) -> {
            double[][] toRight = new double[size][2 * (to - from)], toLeft = new double[size][2 * (to - from)];
            Sideways waves = new Sideways(passage.leg.xi);
            for (int column = from; column < to; column++) {
                waves.at(offset(column));
                for (int m = 0; m < size; m++) {
                    Vectors.set(toRight[m], column - from, waves.right.get(m));
                    Vectors.set(toLeft[m], column - from, waves.left.get(m));
                }
            }
            Combination sum = new Combination(to - from);
            for (int row = 0; row < sums.length; row++) {
                Cauchy field = passage.at(row);
                for (int m = 0; m < size && field != null; m++) {
                    sum.add(field.rightEven().re()[m], field.rightEven().im()[m], toRight[m]);
                    sum.add(field.leftEven().re()[m], field.leftEven().im()[m], toLeft[m]);
                }
                sum.moveTo(sums[row], from);
            }
        });
    }

    private double offset(int column) {
        return (lattice.firstX() - plan.centre()) + (firstColumn + column) * lattice.stepX();
    }

    @Override
    public void finish() {
        double[] growth = new double[columns];
        Arrays.setAll(growth, j -> Math.exp(plan.route().depth() * (j - gridding.middle()) * lattice.stepX()));
        Parallel.forEach("", sums.length, row -> {
            gridding.moveTo(rights[row], 1, growth, sums[row]);
            gridding.moveTo(lefts[row], -1, growth, sums[row]);
            for (int k = plan.targets().start(row); k < plan.targets().start(row + 1); k++) {
                int target = audience.order()[k];
                Vectors.add(result.value(), target, Vectors.get(sums[row], target % lattice.columns() - firstColumn));
            }
        });
    }
}
