package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stratawave.internal.algebra.Combination;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Ordered;
import org.stratawave.internal.medium.Separable;
import org.stratawave.internal.run.Parallel;

/**
 * The part of a matrix's plain entries that comes from one region's {@link Ordered} kernel. The rows are taken in blocks
 * by height, so that a column is level with at most a few of them, and needs both of its sums only there.
 */
final class OrderedProducts {
    /** Long enough for vector loops. */
    private static final int BLOCK = 128;

    private final Ordered kernel;
    private final Shares rows;
    private final Shares columns;
    private final List<Line> targets;
    private final List<Line> sources;

    /** A row or a column. */
    private record Line(int site, int kind, int index, Anchor position) {}

    /** Some lines' factors, interleaved, with their exponents. */
    private record Factors(double[][] values, int[][] exponents) {}

    OrderedProducts(Ordered kernel, Shares rows, Shares columns) {
        this.kernel = kernel;
        this.rows = rows;
        this.columns = columns;
        targets = lines(rows);
        sources = lines(columns);
    }

    private static List<Line> lines(Shares shares) {
        return IntStream.of(shares.sites())
                .boxed()
                .flatMap(site -> IntStream.range(0, shares.sheet(site).size())
                        .mapToObj(
                                kind -> new Line(site, kind, shares.layout().index(site, kind), shares.position(site))))
                .sorted(Comparator.comparing(Line::position, Anchor.UPWARDS))
                .toList();
    }

    void addTo(NystromMatrix.CorrectionSink sink, String task) {
        List<List<Line>> blocks = new ArrayList<>();
        for (int from = 0, to = 1; to <= targets.size(); to++) {
            if (to == targets.size()
                    || to - from == BLOCK
                    || targets.get(to).position.y() - targets.get(from).position.y() > kernel.span()) {
                blocks.add(targets.subList(from, to));
                from = to;
            }
        }
        List<Supplier<Ordered.Terms>> groups =
                blocks.isEmpty() || sources.isEmpty() ? List.of() : kernel.between(rows.box(), columns.box());
        for (int k = 0; k < groups.size(); k++) {
            Parallel.report(task, (double) k / groups.size());
            Ordered.Terms terms = groups.get(k).get();
            Factors[] ofSources = new Factors[2];
            Parallel.forEach("", 2, half -> ofSources[half] = factors(terms, columns, sources, 2 * half - 1));
            Parallel.forEach(
                    "",
                    2 * blocks.size(),
                    work -> add(terms, blocks.get(work / 2), 1 - 2 * (work % 2), ofSources[work % 2], sink));
        }
    }

    private static Factors factors(Ordered.Terms terms, Shares shares, List<Line> lines, int side) {
        Ordered.Factoring factoring = terms.factoring(shares.role(), side);
        Separable.Factors own = new Separable.Factors(terms.count());
        Factors result = new Factors(new double[lines.size()][], new int[lines.size()][]);
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            result.exponents[k] = k > 0 && lines.get(k - 1).site == line.site
                    ? result.exponents[k - 1]
                    : factoring.at(line.position, own);
            result.values[k] = shares.of(own, terms.count(), line.site, line.kind);
        }
        return result;
    }

    /** The entries of a block whose targets are above (1) or below (−1) their sources. */
    private void add(
            Ordered.Terms terms, List<Line> block, int side, Factors ofSources, NystromMatrix.CorrectionSink sink) {
        Factors own = factors(terms, rows, block, side);
        // The factors are largest on the side of the sources.
        int[] scale = own.exponents[side > 0 ? 0 : block.size() - 1];
        double[][] byTerm = new double[terms.count()][2 * block.size()];
        for (int i = 0; i < block.size(); i++) {
            for (int term = 0; term < byTerm.length; term++) {
                double power = terms.power(own.exponents[i][term] - scale[term]);
                byTerm[term][2 * i] = power * own.values[i][2 * term];
                byTerm[term][2 * i + 1] = power * own.values[i][2 * term + 1];
            }
        }
        Combination sum = new Combination(block.size());
        Anchor farthest = block.get(side > 0 ? block.size() - 1 : 0).position;
        for (int j = 0; j < sources.size(); j++) {
            Line source = sources.get(j);
            if (sideOf(farthest, source.position) == side) {
                for (int term = 0; term < byTerm.length; term++) {
                    double power = terms.power(ofSources.exponents[j][term] + scale[term]);
                    sum.add(
                            power * ofSources.values[j][2 * term],
                            power * ofSources.values[j][2 * term + 1],
                            byTerm[term]);
                }
                double[] entries = new double[2 * block.size()];
                sum.moveTo(entries, 0);
                for (int i = 0; i < block.size(); i++) {
                    if (sideOf(block.get(i).position, source.position) == side) {
                        sink.add(block.get(i).index, source.index, entries[2 * i], entries[2 * i + 1]);
                    }
                }
            }
        }
    }

    private static int sideOf(Anchor target, Anchor source) {
        return Anchor.UPWARDS.compare(target, source) >= 0 ? 1 : -1;
    }
}
