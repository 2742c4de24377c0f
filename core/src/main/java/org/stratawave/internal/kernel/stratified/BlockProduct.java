package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.depth.ExponentShift;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.ColumnPool;
import org.stratawave.internal.run.Parallel;

/**
 * The entries of one part of a block, as sums over ξ of a factor for each of the two points. The larger cluster is the columns
 * here, whether it holds the targets or the sources. Those below a row meet it as f₋, and those above as f₊.
 */
final class BlockProduct {
    /** So many terms of the columns stay in the cache while so many rows go by. */
    static final int TERMS = 8;

    static final int ROWS = 16;

    private final BlockRules rules;
    private final BlockRules.SolvedRule rule;
    private final BlockPartition.BlockPart part;
    private final boolean transposed;
    private final PointCluster rows;
    private final PointCluster columns;

    /** By row: how many columns are below it. */
    private final int[] below;

    BlockProduct(BlockRules rules, BlockPartition.BlockPart part) {
        this(rules, part, rules.between(part.targets().box, part.sources().box, part.range()));
    }

    BlockProduct(BlockRules rules, BlockPartition.BlockPart part, BlockRules.SolvedRule rule) {
        this.rules = rules;
        this.part = part;
        this.rule = rule;
        transposed = part.targets().size() > part.sources().size();
        rows = transposed ? part.sources() : part.targets();
        columns = transposed ? part.targets() : part.sources();
        below = new int[rows.size()];
        for (int i = 0, j = 0; i < below.length; below[i++] = j) {
            while (j < columns.size() && DoubleDoublePoint.UPWARDS.compare(columns.place(j), rows.place(i)) <= 0) {
                j++;
            }
        }
    }

    void addTo(BlockKernel.EntrySink sink) {
        give(sums(1), sums(-1), sink);
    }

    private void give(Column[] right, Column[] left, BlockKernel.EntrySink sink) {
        double least = rules.leastGap(part.range());
        // A dense matrix is stored by columns.
        for (int outer = 0; outer < part.sources().size(); outer++) {
            for (int inner = 0; inner < part.targets().size(); inner++) {
                int i = transposed ? outer : inner, j = transposed ? inner : outer;
                DoubleDoublePoint row = rows.place(i), column = columns.place(j);
                double distance = BlockPartition.distance(row, column);
                if (distance >= least && distance < part.limit()) {
                    Column own =
                            left[i].size() == 0 || (row.x() > column.x() && right[i].size() > 0) ? right[i] : left[i];
                    sink.add(part.targets().members[inner], part.sources().members[outer], own.re()[j], own.im()[j]);
                }
            }
        }
    }

    /** By row, the entries as they are where it is right of the column (1) or left of it (−1); or none, if it is nowhere so. */
    private Column[] sums(int turn) {
        Column[] sums = new Column[rows.size()];
        Arrays.setAll(sums, row -> new Column(isOnSide(turn, rows.place(row).x()) ? columns.size() : 0));
        int[] chosen = IntStream.range(0, sums.length)
                .filter(row -> sums[row].size() > 0)
                .toArray();
        for (int batch = 0; batch < rule.batches().size() && chosen.length > 0; batch++) {
            Parallel.stopIfInterrupted();
            if (rules.count(rule.batches().get(batch).rates(), part.gap()) > 0) {
                new BatchProduct(batch, turn, chosen).addTo(sums);
            }
        }
        return sums;
    }

    /** Either side serves for a column at the same x. */
    private boolean isOnSide(int turn, double x) {
        return turn < 0 ? x < columns.box.getMaxX() : x > columns.box.getMinX() || x >= columns.box.getMaxX();
    }

    /** The terms of one batch, in one direction. */
    private final class BatchProduct {
        private final int number;
        private final int turn;

        /** The rows, which ascend. */
        private final int[] chosen;

        private final double origin;
        private final BlockRules.RuleBatch batch;
        private final PointFactors factors;
        private final ExponentShift shift;

        /** By the columns' solution and then by row, for some rows: the factors with their weights, and their exponents. */
        private final Column[][] ofRows = new Column[2][];

        private final int[][][] exponents = new int[2][ROWS][];
        private final Column[] spare;

        BatchProduct(int number, int turn, int[] chosen) {
            this.chosen = chosen;
            this.number = number;
            this.turn = turn;
            origin = turn > 0 ? columns.box.getMaxX() : columns.box.getMinX();
            batch = rule.batches().get(number);
            factors = new PointFactors(rules, batch.band());
            shift = new ExponentShift(factors.size);
            Arrays.setAll(ofRows, k -> Column.zeros(Math.min(ROWS, chosen.length), factors.size));
            spare = Column.zeros(Math.min(ROWS, chosen.length), factors.size);
        }

        /** Whether any column meets a row with f₋ (−1) or f₊ (1). */
        private boolean meets(int solution, int row) {
            return solution < 0 ? below[row] > 0 : below[row] < columns.size();
        }

        void addTo(Column[] sums) {
            Map<Integer, ClusterFactors> ofColumns = columnFactors();
            for (int first = 0; first < chosen.length; first += ROWS) {
                int[] some = Arrays.copyOfRange(chosen, first, Math.min(chosen.length, first + ROWS));
                IntStream.range(0, some.length).forEach(place -> readRow(some[place], place));
                ofColumns.forEach((solution, own) -> {
                    for (int band = 0; band < own.exponents().length; band++) {
                        multiply(solution, own, band, some, sums);
                    }
                });
            }
            if (!columns.isKept()) {
                ofColumns.values().forEach(own -> ColumnPool.giveBack(own.byTerm()));
            }
        }

        private void readRow(int row, int place) {
            factors.moveTo(rows, row, origin, turn, transposed);
            for (int solution = -1; solution <= 1; solution += 2) {
                if (meets(solution, row)) {
                    Column own = ofRows[(solution + 1) / 2][place];
                    factors.read(-solution, own);
                    Column.multiply(own, batch.band().nodes().weights(), own, own.size());
                    exponents[(solution + 1) / 2][place] = factors.exponents(-solution);
                }
            }
        }

        private ClusterFactors.FactorKey key(int solution) {
            return new ClusterFactors.FactorKey(rule.key(), transposed, number, turn, solution);
        }

        /** By the solutions that are needed. */
        private Map<Integer, ClusterFactors> columnFactors() {
            Map<Integer, ClusterFactors> all = new TreeMap<>();
            int[] needed = IntStream.of(-1, 1)
                    .filter(solution -> meets(solution, chosen[solution < 0 ? chosen.length - 1 : 0]))
                    .toArray();
            IntStream.of(needed).forEach(solution -> all.computeIfAbsent(solution, own -> columns.kept.get(key(own))));
            int[] missing = IntStream.of(needed)
                    .filter(solution -> !all.containsKey(solution))
                    .toArray();
            if (missing.length > 0) {
                List<ClusterFactors> made = ClusterFactors.of(
                        columns,
                        batch.span(),
                        missing,
                        factors,
                        point -> factors.moveTo(columns, point, origin, -turn, !transposed));
                for (int s = 0; s < missing.length; s++) {
                    all.put(missing[s], made.get(s));
                    columns.keep(key(missing[s]), made.get(s));
                }
            }
            return all;
        }

        /** Adds one band of the columns to the sums of some rows. */
        private void multiply(int solution, ClusterFactors ofColumns, int band, int[] some, Column[] sums) {
            int start = ofColumns.starts()[band],
                    end = ofColumns.starts()[band + 1],
                    own = (solution + 1) / 2,
                    most = 0;
            Column[] scaled = new Column[some.length];
            int[] counts = new int[some.length], froms = new int[some.length], tos = new int[some.length];
            for (int i = 0; i < some.length; i++) {
                froms[i] = solution < 0 ? start : Math.max(start, below[some[i]]);
                tos[i] = solution < 0 ? Math.min(end, below[some[i]]) : end;
                double gap = froms[i] < tos[i] ? gap(some[i], froms[i], tos[i]) : Double.POSITIVE_INFINITY;
                if (gap < part.limit()) {
                    counts[i] = rules.count(batch.rates(), gap);
                    scaled[i] = shift.apply(
                            ofRows[own][i], exponents[own][i], 1, ofColumns.exponents()[band], spare[i]);
                    most = Math.max(most, counts[i]);
                }
            }
            for (int from = 0; from < most; from += TERMS) {
                for (int i = 0; i < some.length; i++) {
                    if (from < counts[i]) {
                        sums[some[i]].addCombination(
                                scaled[i],
                                ofColumns.byTerm(),
                                from,
                                Math.min(counts[i], from + TERMS),
                                froms[i],
                                tos[i]);
                    }
                }
            }
        }

        /** The least distance of the entries between a row and a range of the columns. */
        private double gap(int row, int from, int to) {
            DoubleDoublePoint place = rows.place(row);
            double beside = turn * (place.x() - origin),
                    apart =
                            Math.max(
                                    columns.place(from).y() - place.y(),
                                    place.y() - columns.place(to - 1).y());
            return Math.max(part.gap(), Math.max(0, beside) + Math.max(0, apart));
        }
    }
}
