package org.stratawave.internal.kernel.stratified;

import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The entries between two clusters that are well apart, as sums over ξ of a factor for each. The larger cluster is the
 * columns here, whether it holds the targets or the sources. Those below a row meet it as f₋, and those above as f₊.
 */
@SuppressWarnings("ReferenceEquality") // The same array of exponents means that they have not changed.
final class BlockProduct {
    /** With fewer columns, a dot product for each is quicker than vector loops across them. */
    private static final int LONG = 40;

    /** So many terms of the columns stay in the cache while the rows go by. */
    private static final int TERMS = 24;

    private final BlockRules rules;
    private final BlockRules.SolvedRule rule;
    private final boolean transposed;
    private final PointCluster rows;
    private final PointCluster columns;
    private final DepthPoint[] rowHeights;
    private final DepthPoint[] columnHeights;

    /** By row: how many columns are below it. */
    private final int[] below;

    private final Column[] sums;
    private final double origin;

    /** Whether the phases grow with the x of a row (1), or fall (−1). */
    private final int turn;

    BlockProduct(BlockRules rules, PointCluster targets, PointCluster sources) {
        this.rules = rules;
        rule = rules.between(targets.box, sources.box);
        transposed = targets.size() > sources.size();
        rows = transposed ? sources : targets;
        columns = transposed ? targets : sources;
        rowHeights = heights(rows);
        columnHeights = heights(columns);
        below = new int[rows.size()];
        for (int i = 0, j = 0; i < below.length; below[i++] = j) {
            while (j < columns.size() && DoubleDoublePoint.UPWARDS.compare(place(columns, j), place(rows, i)) <= 0) {
                j++;
            }
        }
        sums = Column.zeros(rows.size(), columns.size());
        turn = rows.box.centre().x > columns.box.centre().x ? 1 : -1;
        origin = turn > 0 ? columns.box.getMaxX() : columns.box.getMinX();
    }

    private static DoubleDoublePoint place(PointCluster cluster, int k) {
        return cluster.all[cluster.members[k]].position();
    }

    private DepthPoint[] heights(PointCluster cluster) {
        return IntStream.range(0, cluster.size())
                .mapToObj(k -> rules.point(place(cluster, k), rule.spacing()))
                .toArray(DepthPoint[]::new);
    }

    void addTo(BlockKernel.EntrySink sink) {
        for (ShortRule.SolvedBand batch : rule.batches()) {
            Parallel.stopIfInterrupted();
            add(batch);
        }
        for (int k = 0; k < rows.size() * columns.size(); k++) {
            // A dense matrix is stored by columns.
            int i = transposed ? k / columns.size() : k % rows.size(),
                    j = transposed ? k % columns.size() : k / rows.size();
            sink.add(
                    transposed ? columns.members[j] : rows.members[i],
                    transposed ? rows.members[i] : columns.members[j],
                    sums[i].re()[j],
                    sums[i].im()[j]);
        }
    }

    /** By solution, f₋ and then f₊; by point; and by side. They are empty where they are not needed. */
    private record Factors(Column[][][] values, int[][][] exponents) {}

    private Factors factors(ShortRule.SolvedBand batch, boolean ofRows, int lastLower, int firstUpper) {
        PointCluster cluster = ofRows ? rows : columns;
        DepthPoint[] heights = ofRows ? rowHeights : columnHeights;
        PointFactors own = new PointFactors(batch, rule.sides(), rules.paths.accuracy / 100);
        Factors result = new Factors(new Column[2][cluster.size()][0], new int[2][cluster.size()][0]);
        int direction = ofRows ? turn : -turn;
        for (int k = 0; k < cluster.size(); k++) {
            DoubleDoublePoint at = place(cluster, k);
            Complex scale = ofRows == transposed ? ComplexMath.inverse(heights[k].density) : Complex.ONE;
            own.moveTo(
                    cluster.all[cluster.members[k]],
                    heights[k],
                    direction * ((at.x() - origin) + at.xRest()),
                    direction,
                    scale);
            for (int solution = k <= lastLower ? 0 : 1; solution <= (k >= firstUpper ? 1 : 0); solution++) {
                result.values[solution][k] =
                        Column.zeros(rule.sides(), batch.nodes().size());
                result.exponents[solution][k] = own.read(2 * solution - 1, result.values[solution][k]);
            }
        }
        return result;
    }

    private void add(ShortRule.SolvedBand batch) {
        int count = columns.size(), first = 0, last = rows.size() - 1;
        while (first < rows.size() && below[first] == 0) {
            first++;
        }
        while (last >= 0 && below[last] == count) {
            last--;
        }
        Factors ofRows = factors(batch, true, last, first),
                ofColumns = factors(batch, false, below[rows.size() - 1] - 1, below[0]);
        for (int solution = 0; solution < 2; solution++) {
            int from = solution == 0 ? 0 : below[0], to = solution == 0 ? below[rows.size() - 1] : count;
            if (from < to) {
                // Each solution is largest on the side of the rows.
                int[] common = ofColumns.exponents[solution][solution == 0 ? to - 1 : from];
                rescale(ofColumns.values[solution], ofColumns.exponents[solution], -1, common);
                rescale(ofRows.values[1 - solution], ofRows.exponents[1 - solution], 1, common);
                multiply(
                        batch.nodes().weights(),
                        ofRows.values[1 - solution],
                        ofColumns.values[solution],
                        solution,
                        from,
                        to);
            }
        }
    }

    private static void rescale(Column[][] values, int[][] exponents, int sign, int[] common) {
        double[] powers = new double[common.length];
        boolean needed = false;
        for (int k = 0; k < values.length; k++) {
            if (values[k].length > 0 && (k == 0 || exponents[k] != exponents[k - 1])) {
                needed = false;
                for (int m = 0; m < powers.length; m++) {
                    powers[m] = CauchyColumns.power(exponents[k][m] + sign * common[m]);
                    needed |= powers[m] != 1;
                }
            }
            for (int side = 0; needed && side < values[k].length; side++) {
                values[k][side].scale(powers, powers.length);
            }
        }
    }

    private void multiply(Column weights, Column[][] ofRows, Column[][] ofColumns, int solution, int from, int to) {
        int size = weights.size();
        for (int side = 0; side < rule.sides(); side++) {
            for (Column[] row : ofRows) {
                if (row.length > 0) {
                    Column.multiply(row[side], weights, row[side], size);
                }
            }
            if (columns.size() < LONG) {
                addDots(ofRows, ofColumns, side, solution);
                continue;
            }
            Column[] byTerm = Column.zeros(TERMS, columns.size());
            for (int first = 0; first < size; first += TERMS) {
                int terms = Math.min(TERMS, size - first);
                for (int j = from; j < to; j++) {
                    double[] re = ofColumns[j][side].re(), im = ofColumns[j][side].im();
                    for (int m = 0; m < terms; m++) {
                        byTerm[m].re()[j] = re[first + m];
                        byTerm[m].im()[j] = im[first + m];
                    }
                }
                for (int i = 0; i < ofRows.length; i++) {
                    for (int m = 0; m < terms && ofRows[i].length > 0; m++) {
                        Column row = ofRows[i][side];
                        sums[i].add(
                                row.re()[first + m],
                                row.im()[first + m],
                                byTerm[m],
                                solution == 0 ? 0 : below[i],
                                solution == 0 ? below[i] : to);
                    }
                }
            }
        }
    }

    private void addDots(Column[][] ofRows, Column[][] ofColumns, int side, int solution) {
        for (int i = 0; i < ofRows.length; i++) {
            for (int j = solution == 0 ? 0 : below[i]; j < (solution == 0 ? below[i] : columns.size()); j++) {
                sums[i].add(j, ofRows[i][side].dot(ofColumns[j][side], ofRows[i][side].size()));
            }
        }
    }
}
