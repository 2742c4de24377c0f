package org.stratawave.internal.kernel.stratified;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.BlockKernel;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.depth.ExponentShift;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.ColumnPool;
import org.stratawave.internal.run.Parallel;

/** The entries of {@link SmoothReflections} between some rows and columns, as products of their factors, one batch of the rule after another. */
final class ReflectionProduct {
    /** A term is left out below this share of the accuracy, relative to the largest of its row. */
    private static final double NEGLIGIBLE = 0.1;

    /** So many columns of a few terms stay in the nearest cache. */
    private static final int MOST_COLUMNS = 320;

    private static final int ROWS_IN_TASK = 6 * BlockProduct.ROWS;
    private static final int[] TURNS = {-1, 1};

    private final BlockRules rules;
    private final PointCluster rows;
    private final PointCluster columns;
    private final double origin;
    private final Column[] sums;

    /** The size of each row's largest term so far. */
    private final double[] largest;

    /** The columns' factors with one solution, for the waves that go one way, and the largest of each term. */
    private record ReflectionColumns(ClusterFactors factors, double[] sizes) {}

    ReflectionProduct(BlockRules rules, Emitter[] targets, Emitter[] sources) {
        this.rules = rules;
        rows = PointCluster.of(targets, false);
        columns = PointCluster.of(sources, false);
        origin = columns.box.centre().x;
        sums = Column.zeros(rows.size(), columns.size());
        largest = new double[rows.size()];
    }

    void add(SmoothReflections.ReflectionBatch batch) {
        int[] solutions = IntStream.of(-1, 1)
                .filter(solution -> batch.factors()[(solution + 1) / 2][(solution + 1) / 2].norm() > 0)
                .toArray();
        List<PointCluster> both = List.of(rows, columns);
        Parallel.forEach(
                "", both.size(), k -> both.get(k).heights(rules, batch.band().spacing()));
        ReflectionColumns[][] ofColumns = new ReflectionColumns[TURNS.length][];
        Parallel.forEach("", TURNS.length, way -> ofColumns[way] = columnFactors(batch, solutions, TURNS[way]));
        Parallel.forRanges(
                "",
                rows.size(),
                ROWS_IN_TASK,
                (from, to) -> new ReflectionRows(batch, solutions, ofColumns).add(from, to));
        Stream.of(ofColumns).flatMap(Stream::of).forEach(own -> ColumnPool.giveBack(own.factors.byTerm()));
    }

    private ReflectionColumns[] columnFactors(SmoothReflections.ReflectionBatch batch, int[] solutions, int turn) {
        PointFactors factors = new PointFactors(rules, batch.band());
        return ClusterFactors.of(
                        columns,
                        Double.POSITIVE_INFINITY,
                        solutions,
                        factors,
                        point -> factors.moveTo(columns, point, origin, -turn, true))
                .stream()
                .map(own -> new ReflectionColumns(own, sizes(own.byTerm(), factors.size)))
                .toArray(ReflectionColumns[]::new);
    }

    private double[] sizes(Column[] byTerm, int terms) {
        double[] sizes = new double[terms];
        for (int m = 0; m < terms; m++) {
            double[] re = byTerm[m].re(), im = byTerm[m].im();
            double most = 0;
            for (int j = 0; j < columns.size(); j++) {
                double own = Math.abs(re[j]) + Math.abs(im[j]);
                most = own > most ? own : most;
            }
            sizes[m] = most;
        }
        return sizes;
    }

    /** One thread's work on a batch. */
    private final class ReflectionRows {
        private final SmoothReflections.ReflectionBatch batch;
        private final int[] solutions;
        private final ReflectionColumns[][] ofColumns;
        private final PointFactors factors;
        private final int size;

        /** By the row's solution and then the column's. */
        private final int[][][] shifts;

        private final ExponentShift[][] shifting;
        private final Column terms;
        private final Column spare;

        ReflectionRows(SmoothReflections.ReflectionBatch batch, int[] solutions, ReflectionColumns[][] ofColumns) {
            this.batch = batch;
            this.solutions = solutions;
            this.ofColumns = ofColumns;
            factors = new PointFactors(rules, batch.band());
            size = factors.size;
            shifts = new int[solutions.length][solutions.length][size];
            shifting = new ExponentShift[solutions.length][solutions.length];
            for (int k = 0; k < solutions.length * solutions.length; k++) {
                int s = k / solutions.length, t = k % solutions.length;
                int[] own = batch.exponents()[(solutions[s] + 1) / 2][(solutions[t] + 1) / 2],
                        ofColumn = ofColumns[0][t].factors.exponents()[0];
                Arrays.setAll(shifts[s][t], m -> own[m] + ofColumn[m]);
                shifting[s][t] = new ExponentShift(size);
            }
            terms = new Column(size);
            spare = new Column(size);
        }

        void add(int from, int to) {
            // By the way that the waves go, then the column's solution, and then the row among those that wait.
            Column[][] waiting = Stream.generate(() -> ColumnPool.take(BlockProduct.ROWS, size))
                    .limit((long) TURNS.length * solutions.length)
                    .toArray(Column[][]::new);
            for (int first = from; first < to; first += BlockProduct.ROWS) {
                int end = Math.min(to, first + BlockProduct.ROWS);
                for (int i = first; i < end; i++) {
                    for (int way = 0; way < TURNS.length; way++) {
                        read(i, way, waiting, i - first);
                    }
                }
                for (int k = 0; k < waiting.length; k++) {
                    multiply(waiting[k], ofColumns[k / solutions.length][k % solutions.length], first, end);
                }
            }
            Stream.of(waiting).forEach(ColumnPool::giveBack);
        }

        private void read(int row, int way, Column[][] waiting, int place) {
            factors.moveTo(rows, row, origin, TURNS[way], false);
            for (int s = 0; s < solutions.length; s++) {
                factors.read(solutions[s], terms);
                for (int t = 0; t < solutions.length; t++) {
                    Column combined = waiting[way * solutions.length + t][place];
                    combined.clear(s == 0 ? size : 0);
                    combined.addProducts(
                            shifting[s][t].apply(terms, factors.exponents(solutions[s]), 1, shifts[s][t], spare),
                            batch.factors()[(solutions[s] + 1) / 2][(solutions[t] + 1) / 2],
                            size);
                }
            }
        }

        private void multiply(Column[] ofRows, ReflectionColumns own, int first, int end) {
            int parts = (columns.size() + MOST_COLUMNS - 1) / MOST_COLUMNS,
                    length = (columns.size() + 8 * parts - 1) / (8 * parts) * 8;
            boolean[] needed = new boolean[end - first];
            for (int from = 0; from < size; from += BlockProduct.TERMS) {
                int to = Math.min(size, from + BlockProduct.TERMS);
                for (int i = first; i < end; i++) {
                    needed[i - first] = matters(i, ofRows[i - first], own.sizes, from, to);
                }
                for (int left = 0; left < columns.size(); left += length) {
                    for (int i = first; i < end; i++) {
                        if (needed[i - first]) {
                            sums[i].addCombination(
                                    ofRows[i - first],
                                    own.factors.byTerm(),
                                    from,
                                    to,
                                    left,
                                    Math.min(columns.size(), left + length));
                        }
                    }
                }
            }
        }

        /** Most waves that reach one face have faded on the way to the other, or on that to the row. */
        private boolean matters(int row, Column ofRow, double[] sizes, int from, int to) {
            double most = 0;
            for (int m = from; m < to; m++) {
                most = Math.max(most, sizes[m] * (Math.abs(ofRow.re()[m]) + Math.abs(ofRow.im()[m])));
            }
            largest[row] = Math.max(largest[row], most);
            return !(most < NEGLIGIBLE * rules.paths.accuracy * largest[row]);
        }
    }

    void give(BlockKernel.EntrySink sink) {
        Parallel.forRanges("", columns.size(), MOST_COLUMNS / 4, (from, to) -> {
            for (int j = from; j < to; j++) {
                for (int i = 0; i < rows.size(); i++) {
                    sink.add(rows.members[i], columns.members[j], sums[i].re()[j], sums[i].im()[j]);
                }
            }
        });
    }
}
