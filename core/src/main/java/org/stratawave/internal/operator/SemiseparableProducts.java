package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Semiseparable;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.ThinProduct;
import org.stratawave.internal.run.Parallel;

/**
 * The part of a matrix's plain entries that comes from one region's {@link Semiseparable} kernel. The rows are taken in blocks
 * by height, so that a column is level with at most a few of them, and needs both of its sums only there.
 */
final class SemiseparableProducts {
    /** Long enough for vector loops. */
    private static final int BLOCK = 144;

    /** So many columns share each term that is read. */
    private static final int TOGETHER = 6;

    private final Semiseparable kernel;
    private final List<MatrixLine> targets;
    private final List<MatrixLine> sources;

    /** Some lines' factors, with their exponents. */
    private record BlockFactors(Column[] values, int[][] exponents) {}

    /** Some terms, and the factors of the sources when those are below their targets and when above. */
    private record RowGroup(Semiseparable.OrderedTerms terms, BlockFactors below, BlockFactors above) {}

    SemiseparableProducts(Semiseparable kernel, List<MatrixLine> rows, List<MatrixLine> columns) {
        this.kernel = kernel;
        targets = MatrixLine.ascending(rows);
        sources = MatrixLine.ascending(columns);
    }

    void addTo(ThinProduct.Sink sink, String task) {
        List<List<MatrixLine>> blocks = new ArrayList<>();
        int even = (targets.size() - 1) / ((targets.size() - 1) / BLOCK + 1) + 1;
        for (int from = 0, to = 1; to <= targets.size(); to++) {
            if (to == targets.size()
                    || to - from == even
                    || targets.get(to).position().y()
                                    - targets.get(from).position().y()
                            > kernel.span()) {
                blocks.add(targets.subList(from, to));
                from = to;
            }
        }
        List<Supplier<Semiseparable.OrderedTerms>> all =
                kernel.between(MatrixLine.box(targets), MatrixLine.box(sources));
        int together =
                1 + (int) (SeparableProducts.BATCH_BYTES / (40.0 * sources.size() * Semiseparable.OrderedTerms.MOST));
        for (int from = 0; from < all.size(); from += together) {
            Parallel.report(task, (double) from / all.size());
            List<Supplier<Semiseparable.OrderedTerms>> some = all.subList(from, Math.min(all.size(), from + together));
            RowGroup[] groups = new RowGroup[some.size()];
            Parallel.forEach("", groups.length, k -> {
                Semiseparable.OrderedTerms terms = some.get(k).get();
                groups[k] = new RowGroup(
                        terms,
                        factors(terms, Separable.Role.SOURCE, sources, -1),
                        factors(terms, Separable.Role.SOURCE, sources, 1));
            });
            Parallel.forEach(
                    "", 2 * blocks.size(), work -> add(groups, blocks.get(work / 2), 1 - 2 * (work % 2), sink));
        }
    }

    private static BlockFactors factors(
            Semiseparable.OrderedTerms terms, Separable.Role role, List<MatrixLine> lines, int side) {
        Semiseparable.OrderedFactoring factoring = terms.factoring(role, side);
        Separable.Factors own = new Separable.Factors(terms.count());
        BlockFactors result = new BlockFactors(Column.zeros(lines.size(), terms.count()), new int[lines.size()][]);
        for (int k = 0; k < lines.size(); k++) {
            DoubleDoublePoint point = lines.get(k).position();
            result.exponents[k] = k > 0 && lines.get(k - 1).position().equals(point)
                    ? result.exponents[k - 1]
                    : factoring.at(point, own);
            lines.get(k).combine(own, result.values[k]);
        }
        return result;
    }

    /** The entries of a block whose targets are above (1) or below (−1) their sources. */
    private void add(RowGroup[] groups, List<MatrixLine> block, int side, ThinProduct.Sink sink) {
        DoubleDoublePoint farthest = block.get(side > 0 ? block.size() - 1 : 0).position();
        int[] reached = IntStream.range(0, sources.size())
                .filter(j -> sideOf(farthest, sources.get(j).position()) == side)
                .toArray();
        Column[] sums = Column.zeros(reached.length, block.size());
        for (int k = 0; k < groups.length && reached.length > 0; k++) {
            add(groups[k], block, side, reached, sums);
        }
        for (int j = 0; j < reached.length; j++) {
            MatrixLine source = sources.get(reached[j]);
            for (int i = 0; i < block.size(); i++) {
                if (sideOf(block.get(i).position(), source.position()) == side) {
                    sink.add(block.get(i).place(), source.place(), sums[j].re()[i], sums[j].im()[i]);
                }
            }
        }
    }

    private static void add(RowGroup group, List<MatrixLine> block, int side, int[] reached, Column[] sums) {
        Semiseparable.OrderedTerms terms = group.terms;
        BlockFactors own = factors(terms, Separable.Role.TARGET, block, side),
                others = side > 0 ? group.below : group.above;
        // The factors are largest on the side of the sources.
        int[] scale = own.exponents[side > 0 ? 0 : block.size() - 1];
        Column[] byTerm = Column.zeros(terms.count(), block.size());
        for (int i = 0; i < block.size(); i++) {
            for (int term = 0; term < byTerm.length; term++) {
                byTerm[term].set(i, own.values[i].get(term).times(terms.power(own.exponents[i][term] - scale[term])));
            }
        }
        for (int from = 0; from < reached.length; from += TOGETHER) {
            Parallel.stopIfInterrupted();
            Column[] some = new Column[Math.min(TOGETHER, reached.length - from)];
            for (int j = 0; j < some.length; j++) {
                some[j] = scaled(terms, others.values[reached[from + j]], others.exponents[reached[from + j]], scale);
            }
            for (int term = 0; term < byTerm.length; term++) {
                for (int j = 0; j < some.length; j++) {
                    sums[from + j].add(some[j].re()[term], some[j].im()[term], byTerm[term], 0, block.size());
                }
            }
        }
    }

    private static Column scaled(Semiseparable.OrderedTerms terms, Column values, int[] exponents, int[] scale) {
        Column result = values.part(0, values.size());
        for (int term = 0; term < scale.length; term++) {
            if (exponents[term] + scale[term] != 0) {
                result.set(term, values.get(term).times(terms.power(exponents[term] + scale[term])));
            }
        }
        return result;
    }

    private static int sideOf(DoubleDoublePoint target, DoubleDoublePoint source) {
        return DoubleDoublePoint.UPWARDS.compare(target, source) >= 0 ? 1 : -1;
    }
}
