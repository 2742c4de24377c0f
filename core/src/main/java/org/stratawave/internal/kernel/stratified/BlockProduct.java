package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.depth.DepthPoint;
import org.stratawave.internal.kernel.depth.ExponentShift;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The entries of one part of a block, as sums over ξ of a factor for each of the two points. The larger cluster is the columns
 * here, whether it holds the targets or the sources. Those below a row meet it as f₋, and those above as f₊. The columns are taken
 * in bands of height, within which the solutions can share a scale.
 */
final class BlockProduct {
    /** So many terms of the columns stay in the cache while the rows go by. */
    private static final int TERMS = 16;

    private final BlockRules rules;
    private final BlockRules.SolvedRule rule;
    private final BlockPartition.BlockPart part;
    private final boolean transposed;
    private final PointCluster rows;
    private final PointCluster columns;

    /** By row: how many columns are below it. */
    private final int[] below;

    /** Where each band of columns starts, and last their number. */
    private final int[] starts;

    /** The factors of a band's points with one solution, term by term, on the scale of some exponents. */
    record ColumnFactors(Column[] byTerm, int[] exponents) {}

    /** The turn is 1 if the rows are to the right, and else −1. */
    record FactorKey(BlockRules.RuleKey rule, boolean ofTargets, int batch, int turn, int band, int solution) {}

    BlockProduct(BlockRules rules, BlockPartition.BlockPart part) {
        this.rules = rules;
        this.part = part;
        rule = rules.between(part.targets().box, part.sources().box, part.range());
        transposed = part.targets().size() > part.sources().size();
        rows = transposed ? part.sources() : part.targets();
        columns = transposed ? part.targets() : part.sources();
        below = new int[rows.size()];
        for (int i = 0, j = 0; i < below.length; below[i++] = j) {
            while (j < columns.size() && DoubleDoublePoint.UPWARDS.compare(columns.place(j), rows.place(i)) <= 0) {
                j++;
            }
        }
        double span = rules.span(rules.leastGap(part.range()));
        IntStream.Builder firsts = IntStream.builder().add(0);
        for (int j = 1, first = 0; j < columns.size(); j++) {
            if (columns.place(j).y() - columns.place(first).y() > span) {
                firsts.add(j);
                first = j;
            }
        }
        starts = firsts.add(columns.size()).build().toArray();
    }

    void addTo(BlockKernel.EntrySink sink) {
        boolean anyLeft = rows.box.getMinX() < columns.box.getMaxX(),
                anyRight = !anyLeft || rows.box.getMaxX() > columns.box.getMinX();
        Column[][] right = anyRight ? sums(1) : new Column[0][], left = anyLeft ? sums(-1) : right;
        for (int band = 0; band + 1 < starts.length; band++) {
            give(band, (anyRight ? right : left)[band], left[band], sink);
        }
    }

    private void give(int band, Column[] right, Column[] left, BlockKernel.EntrySink sink) {
        int first = starts[band], count = starts[band + 1] - first;
        double least = rules.leastGap(part.range());
        // A dense matrix is stored by columns.
        for (int outer = 0; outer < (transposed ? rows.size() : count); outer++) {
            for (int inner = 0; inner < (transposed ? count : rows.size()); inner++) {
                int i = transposed ? outer : inner, j = transposed ? inner : outer;
                DoubleDoublePoint row = rows.place(i), column = columns.place(first + j);
                double distance = BlockPartition.distance(row, column);
                if (distance >= least && distance < part.limit()) {
                    Column own = row.x() >= column.x() ? right[i] : left[i];

                    sink.add(
                            transposed ? columns.members[first + j] : rows.members[i],
                            transposed ? rows.members[i] : columns.members[first + j],
                            own.re()[j],
                            own.im()[j]);
                }
            }
        }
    }

    /** By band and row, the entries as they are where the row is to the right of the column (1) or to its left (−1). */
    private Column[][] sums(int turn) {
        Column[][] sums = new Column[starts.length - 1][];
        Arrays.setAll(sums, band -> Column.zeros(rows.size(), starts[band + 1] - starts[band]));
        for (int batch = 0; batch < rule.batches().size(); batch++) {
            Parallel.stopIfInterrupted();
            if (rules.count(rule.rates().get(batch), part.gap()) > 0) {
                new BatchProduct(batch, turn).addTo(sums);
            }
        }
        return sums;
    }

    /** Of a band's columns, the first that meets a row with f₋ (−1) or f₊ (1). */
    private int first(int band, int solution, int row) {
        return solution < 0 ? 0 : Math.max(0, below[row] - starts[band]);
    }

    private int end(int band, int solution, int row) {
        return Math.min(starts[band + 1], solution < 0 ? below[row] : columns.size()) - starts[band];
    }

    /** The terms of one batch, in one direction. */
    private final class BatchProduct {
        private final int batch;
        private final int turn;
        private final NodeBatch nodes;
        private final PointFactors factors;

        /** By row and then by solution, the factors with their weights, and their exponents. */
        private final Column[][] ofRows = new Column[rows.size()][2];

        private final int[][][] rowExponents = new int[rows.size()][2][];

        BatchProduct(int batch, int turn) {
            this.batch = batch;
            this.turn = turn;
            nodes = rule.batches().get(batch).nodes();
            factors = new PointFactors(rule.batches().get(batch), rules.paths.accuracy / 100);
            for (int i = 0; i < rows.size(); i++) {
                moveTo(rows, i, turn, transposed);
                for (int solution = below[i] < columns.size() ? -1 : 1;
                        solution <= (below[i] > 0 ? 1 : -1);
                        solution += 2) {
                    Column own = new Column(nodes.size());
                    Column.multiply(factors.read(solution), nodes.weights(), own, own.size());
                    ofRows[i][(solution + 1) / 2] = own;
                    rowExponents[i][(solution + 1) / 2] = factors.exponents(solution);
                }
            }
        }

        private void moveTo(PointCluster cluster, int k, int direction, boolean ofSources) {
            DepthPoint height = cluster.heights(rules, rule.spacing())[k];
            double origin = turn > 0 ? columns.box.getMaxX() : columns.box.getMinX();
            factors.moveTo(
                    cluster.all[cluster.members[k]],
                    height,
                    direction
                            * ((cluster.place(k).x() - origin)
                                    + cluster.place(k).xRest()),
                    direction,
                    ofSources ? ComplexMath.inverse(height.density) : Complex.ONE);
        }

        void addTo(Column[][] sums) {
            for (int band = 0; band < sums.length; band++) {
                int own = band;
                columnFactors(band).forEach((solution, ofColumns) -> multiply(own, solution, ofColumns, sums[own]));
            }
        }

        private FactorKey key(int band, int solution) {
            return new FactorKey(rule.key(), transposed, batch, turn, band, solution);
        }

        /** By the solutions that are needed. */
        private Map<Integer, ColumnFactors> columnFactors(int band) {
            Map<Integer, ColumnFactors> all = new TreeMap<>(), missing = new TreeMap<>();
            int first = starts[band], end = starts[band + 1];
            for (int solution = below[rows.size() - 1] > first ? -1 : 1;
                    solution <= (below[0] < end ? 1 : -1);
                    solution += 2) {
                ColumnFactors own = columns.kept.get(key(band, solution));
                if (own == null) {
                    // Each solution is largest at one end.
                    moveTo(columns, solution < 0 ? end - 1 : first, -turn, !transposed);
                    own = new ColumnFactors(Column.zeros(nodes.size(), end - first), factors.exponents(solution));
                    missing.put(solution, own);
                }
                all.put(solution, own);
            }
            ExponentShift[] shifts = {new ExponentShift(), new ExponentShift()};
            for (int j = first; j < end && !missing.isEmpty(); j++) {
                moveTo(columns, j, -turn, !transposed);
                int column = j - first;
                missing.forEach((solution, own) -> scatter(
                        shifts[(solution + 1) / 2].apply(
                                factors.read(solution), factors.exponents(solution), -1, own.exponents, nodes.size()),
                        own.byTerm,
                        column));
            }
            missing.forEach((solution, own) -> columns.keep(key(band, solution), own));
            return all;
        }

        private void multiply(int band, int solution, ColumnFactors ofColumns, Column[] sums) {
            Column[] scaled = new Column[rows.size()];
            int[] counts = new int[rows.size()];
            ExponentShift shift = new ExponentShift();
            double bottom = columns.place(starts[band]).y(),
                    top = columns.place(starts[band + 1] - 1).y();
            for (int i = 0, own = (1 - solution) / 2; i < scaled.length; i++) {
                double y = rows.place(i).y(), gap = Math.max(part.gap(), Math.max(bottom - y, y - top));
                if (first(band, solution, i) < end(band, solution, i) && gap < part.limit()) {
                    counts[i] = rules.count(rule.rates().get(batch), gap);
                    scaled[i] = shift.apply(ofRows[i][own], rowExponents[i][own], 1, ofColumns.exponents, counts[i]);
                }
            }
            for (int from = 0; from < nodes.size(); from += TERMS) {
                for (int i = 0; i < scaled.length; i++) {
                    if (from < counts[i]) {
                        sums[i].addCombination(
                                scaled[i],
                                ofColumns.byTerm,
                                from,
                                Math.min(counts[i], from + TERMS),
                                first(band, solution, i),
                                end(band, solution, i));
                    }
                }
            }
        }
    }

    private static void scatter(Column terms, Column[] byTerm, int column) {
        double[] re = terms.re(), im = terms.im();
        for (int m = 0; m < byTerm.length; m++) {
            byTerm[m].re()[column] = re[m];
            byTerm[m].im()[column] = im[m];
        }
    }
}
