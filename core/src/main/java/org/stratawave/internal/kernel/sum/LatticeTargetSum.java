package org.stratawave.internal.kernel.sum;

import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.spectral.Gridding;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.LinearCombination;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;

/** Sums the spectra along the rows of a lattice, each of which is a strip. The level part of the path is a Fourier sum. */
final class LatticeTargetSum implements TargetSum {
    private final SweepPlan plan;
    private final SortedTargets sortedTargets;
    private final Lattice lattice;
    private final int firstColumn;
    private final int columns;
    private final FieldValues result;
    private final Gridding gridding;
    private final ColumnLoan loan;

    /** By row: the sums so far, and the spread spectra of the waves to the right and to the left. */
    private final double[][] sums;

    private final Column[] rights;
    private final Column[] lefts;

    LatticeTargetSum(SweepPlan plan, SortedTargets sortedTargets, SortedTargets.LatticeRows rows, FieldValues result) {
        this.plan = plan;
        this.sortedTargets = sortedTargets;
        lattice = rows.lattice();
        firstColumn = rows.firstColumn();
        columns = rows.columns();
        this.result = result;
        gridding = new Gridding(columns, Math.max(1e-12, sortedTargets.targets().accuracy()));
        int count = plan.targets().count;
        sums = new double[count][2 * columns];
        rights = new Column[count];
        lefts = new Column[count];
        loan = new ColumnLoan(gridding.size());
        Arrays.setAll(rights, row -> loan.zeros());
        Arrays.setAll(lefts, row -> loan.zeros());
    }

    @Override
    public CauchyData blank(ColumnLoan ofPass) {
        return CauchyData.even(ofPass);
    }

    @Override
    public void add(List<UpDownPass> passes) {
        for (UpDownPass pass : passes) {
            if (pass.segment.isLevel()) {
                spread(pass);
            } else {
                multiply(pass);
            }
        }
    }

    private void spread(UpDownPass pass) {
        int size = pass.segment.size();
        Gridding.Stencil[] stencils = pass.segment.xi.stream()
                .map(xi -> gridding.stencil(xi.re() * lattice.stepX()))
                .toArray(Gridding.Stencil[]::new);
        SegmentWaves middle = new SegmentWaves(pass.segment.xi);
        middle.at(offset(gridding.middle()));
        Parallel.forRanges("", sums.length, 16, (from, to) -> {
            Column right = new Column(size), left = new Column(size);
            for (int row = from; row < to; row++) {
                CauchyData field = pass.at(row);
                if (field != null) {
                    Column.multiply(field.rightEven(), middle.right, right, size);
                    Column.multiply(field.leftEven(), middle.left, left, size);
                    for (int m = 0; m < size; m++) {
                        gridding.spread(stencils[m], right.re()[m], right.im()[m], rights[row]);
                        gridding.spread(stencils[m], left.re()[m], left.im()[m], lefts[row]);
                    }
                }
            }
        });
    }

    /** A few hundred columns at a time, so that their waves stay in the cache. */
    private void multiply(UpDownPass pass) {
        int size = pass.segment.size();
        Parallel.forRanges("", columns, 256, (from, to) -> {
            double[][] toRight = new double[size][2 * (to - from)], toLeft = new double[size][2 * (to - from)];
            SegmentWaves waves = new SegmentWaves(pass.segment.xi);
            for (int column = from; column < to; column++) {
                waves.at(offset(column));
                for (int m = 0; m < size; m++) {
                    Vectors.set(toRight[m], column - from, waves.right.get(m));
                    Vectors.set(toLeft[m], column - from, waves.left.get(m));
                }
            }
            LinearCombination sum = new LinearCombination(to - from);
            for (int row = 0; row < sums.length; row++) {
                CauchyData field = pass.at(row);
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
        Arrays.setAll(growth, j -> Math.exp(plan.path().depth() * (j - gridding.middle()) * lattice.stepX()));
        Parallel.forEach("", sums.length, row -> {
            gridding.moveTo(rights[row], 1, growth, sums[row]);
            gridding.moveTo(lefts[row], -1, growth, sums[row]);
            for (int k = plan.targets().start(row); k < plan.targets().start(row + 1); k++) {
                int target = sortedTargets.order()[k];
                int column = target % lattice.columns() - firstColumn;
                result.value()[2 * target] += sums[row][2 * column];
                result.value()[2 * target + 1] += sums[row][2 * column + 1];
            }
        });
        loan.giveBack();
    }
}
