package org.stratawave.internal.operator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Formulation.Dimension;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.HypersingularPart;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.NearNodes;
import org.stratawave.internal.mesh.NearNodes.AuxiliaryNode;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.operator.NystromMatrix.CorrectionSink;
import org.stratawave.value.Complex;

/** For one group of rows: replaces the entries for which the plain rule is too near the singularity, and adds jumps. */
final class NearCorrections {
    /** Poles whose factors sum to less than this share of one of them were meant to cancel. */
    private static final double CANCELLED = 1e-14;

    private final NystromMatrix matrix;
    private final Discretisation rule;
    private final CorrectedRows targets;
    private final SourceSheet sheet;
    private final CorrectionSink sink;
    private final int[] pieceStarts;

    NearCorrections(NystromMatrix matrix, CorrectedRows targets, CorrectionSink sink) {
        this.matrix = matrix;
        this.targets = targets;
        this.sink = sink;
        rule = matrix.rule();
        sheet = targets.group().sheet();
        pieceStarts = rule.pieceStarts();
    }

    void run() {
        boolean principal = IntStream.range(0, sheet.size() * sheet.size())
                .anyMatch(kind ->
                        !poles(kind / sheet.size(), sheet, kind % sheet.size()).isEmpty());
        List<Green> greens = sheet.regions().stream()
                .map(region -> matrix.equations().greens().get(region))
                .toList();
        NearNodes near = new NearNodes(
                principal ? NearNodes.Singularity.CAUCHY : NearNodes.Singularity.LOGARITHM,
                point -> plainWithin(greens, point));
        for (int site : targets.group().sites()) {
            rule.correct(target(site), site, near);
        }
        near.dropped.forEach(this::drop);
        Map<SourceSheet, List<AuxiliaryNode>> ends = bySheet(near.ends);
        bySheet(near.extras).forEach((source, extras) -> {
            for (int from = 0; from < extras.size(); from += LayerKernels.CAPACITY) {
                integrate(source, extras.subList(from, Math.min(extras.size(), from + LayerKernels.CAPACITY)));
            }
            integratePoles(source, extras, ends.getOrDefault(source, List.of()));
        });
        for (int kind = 0; kind < sheet.size() * sheet.size(); kind++) {
            addJumps(kind / sheet.size(), kind % sheet.size());
        }
    }

    private static double plainWithin(List<Green> greens, DoubleDoublePoint point) {
        double least = Double.POSITIVE_INFINITY;
        for (Green green : greens) {
            least = Math.min(least, green.plainWithin(point));
        }
        return least;
    }

    private Site target(int site) {
        return matrix.rows().sites.get(site);
    }

    private Map<SourceSheet, List<AuxiliaryNode>> bySheet(List<AuxiliaryNode> extras) {
        Map<SourceSheet, List<AuxiliaryNode>> groups = new LinkedHashMap<>();
        for (int from = 0, to = 1; to <= extras.size(); to++) {
            if (to == extras.size()
                    || extras.get(to).piece() != extras.get(from).piece()) {
                SourceSheet source =
                        matrix.equations().sheets().get(extras.get(from).piece());
                groups.computeIfAbsent(source, key -> new ArrayList<>()).addAll(extras.subList(from, to));
                from = to;
            }
        }
        return groups;
    }

    private int column(int piece, int node, int unknown) {
        int start = pieceStarts[piece], end = pieceStarts[piece + 1];
        return matrix.columns()
                .index(node >= start && node < end ? node : start + Math.floorMod(node - start, end - start), unknown);
    }

    private void drop(NearNodes.DroppedNodes dropped) {
        int unknowns = matrix.equations().sheets().get(dropped.piece()).size();
        for (CorrectedRows.Copy copy : targets.sharing(dropped.target())) {
            for (int kind = 0; kind < sheet.size() * unknowns; kind++) {
                int row = matrix.rows().index(copy.site(), kind / unknowns), first = dropped.first() + copy.shift();
                for (int j = 0; j < dropped.count(); j++) {
                    sink.drop(row, column(dropped.piece(), first + j, kind % unknowns));
                }
            }
        }
    }

    /** One kind of entry, and what each auxiliary node gives to it. */
    private record Term(int equation, int unknown, Column values) {}

    /** What a term's weights multiply: the unknown, or its slope along the boundary. */
    private enum Operand {
        VALUE,
        SLOPE
    }

    /** All of the kernels but their poles. */
    private void integrate(SourceSheet source, List<AuxiliaryNode> extras) {
        LayerKernels kernels = LayerKernels.own();
        for (AuxiliaryNode extra : extras) {
            kernels.add(target(extra.target()), extra.dx(), extra.dy(), extra.nx(), extra.ny());
        }
        kernels.evaluate(matrix.equations(), sheet, source, Derivatives.MIXED_REGULARISED);
        List<Term> terms = new ArrayList<>();
        for (int equation = 0; equation < sheet.size(); equation++) {
            for (int unknown = 0; unknown < source.size(); unknown++) {
                Column kernel = kernels.combine(sheet, equation, source, unknown, LayerKernels.Direction.AS_GIVEN);
                if (kernel != null) {
                    terms.add(new Term(equation, unknown, weighted(kernel, extras, source.unknownUnits(unknown))));
                }
            }
        }
        spread(terms, extras, Operand.VALUE);
    }

    private static Column weighted(Column kernel, List<AuxiliaryNode> extras, Dimension units) {
        Column result = new Column(extras.size());
        for (int k = 0; k < extras.size(); k++) {
            double weight = units == Dimension.SLOPE
                    ? extras.get(k).share()
                    : extras.get(k).length();
            result.re()[k] = kernel.re()[k] * weight;
            result.im()[k] = kernel.im()[k] * weight;
        }
        return result;
    }

    /** The factor of each pole in an entry, summed over the regions. */
    private Map<HypersingularPart, Complex> poles(int equation, SourceSheet source, int unknown) {
        Map<HypersingularPart, Complex> factors = new LinkedHashMap<>();
        double largest = 0;
        for (int region : sheet.regions()) {
            Complex factor = sheet.trace(equation, region).ofMixed(source.layer(unknown, region));
            matrix.equations()
                    .greens()
                    .get(region)
                    .hypersingularParts()
                    .forEach(pole -> factors.merge(pole, factor.times(pole.factor()), Complex::plus));
            largest = Math.max(largest, factor.abs());
        }
        double noise = CANCELLED * largest;
        factors.values().removeIf(factor -> factor.abs() <= noise);
        return factors;
    }

    private void integratePoles(SourceSheet source, List<AuxiliaryNode> extras, List<AuxiliaryNode> ends) {
        for (int equation = 0; equation < sheet.size(); equation++) {
            for (int unknown = 0; unknown < source.size(); unknown++) {
                Map<HypersingularPart, Complex> poles = poles(equation, source, unknown);
                if (!poles.isEmpty()) {
                    spread(List.of(new Term(equation, unknown, vortices(poles, ends, 1))), ends, Operand.VALUE);
                    spread(List.of(new Term(equation, unknown, vortices(poles, extras, -1))), extras, Operand.SLOPE);
                }
            }
        }
    }

    private Column vortices(Map<HypersingularPart, Complex> poles, List<AuxiliaryNode> extras, double sign) {
        Column result = new Column(extras.size());
        poles.forEach((pole, factor) -> {
            for (int k = 0; k < extras.size(); k++) {
                AuxiliaryNode extra = extras.get(k);
                Site target = target(extra.target());
                double strength = sign
                        * extra.share()
                        * pole.vortex(target.position(), extra.dx(), extra.dy(), extra.ny())
                                .dot(target.normal());
                result.re()[k] += strength * factor.re();
                result.im()[k] += strength * factor.im();
            }
        });
        return result;
    }

    /** Shares what each auxiliary node gives among the nodes that it is interpolated from. */
    private void spread(List<Term> terms, List<AuxiliaryNode> extras, Operand operand) {
        double[] basis = new double[rule.stencil()];
        Column[] sums = terms.stream().map(term -> new Column(basis.length)).toArray(Column[]::new);
        for (int k = 0; k < extras.size(); k++) {
            AuxiliaryNode extra = extras.get(k), next = k + 1 < extras.size() ? extras.get(k + 1) : null;
            rule.basis(extra.place(), basis);
            for (int t = 0; t < sums.length; t++) {
                Vectors.addMultiple(terms.get(t).values.re()[k], basis, sums[t].re());
                Vectors.addMultiple(terms.get(t).values.im()[k], basis, sums[t].im());
                if (next == null || next.first() != extra.first() || next.target() != extra.target()) {
                    flush(extra, terms.get(t), sums[t], operand);
                }
            }
        }
    }

    private void flush(AuxiliaryNode extra, Term term, Column sums, Operand operand) {
        double[] re = operand == Operand.SLOPE ? rule.slopeWeights(extra.first(), sums.re()) : sums.re();
        double[] im = operand == Operand.SLOPE ? rule.slopeWeights(extra.first(), sums.im()) : sums.im();
        for (CorrectedRows.Copy copy : targets.sharing(extra.target())) {
            int row = matrix.rows().index(copy.site(), term.equation), first = extra.first() + copy.shift();
            double scale = sheet.rowScale(term.equation, target(copy.site()));
            for (int j = 0; j < re.length; j++) {
                sink.add(row, column(extra.piece(), first + j, term.unknown), scale * re[j], scale * im[j]);
            }
        }
        sums.clear(re.length);
    }

    private void addJumps(int equation, int unknown) {
        Complex jump = sheet.jump(equation, unknown);
        Dimension ofRow = sheet.equationUnits(equation);
        Dimension ofColumn = sheet.unknownUnits(unknown);
        boolean square = matrix.isSquare();
        double[] basis = square ? new double[] {1} : new double[rule.stencil()];
        for (int index : targets.allSites()) {
            Site site = target(index);
            if (!square) {
                rule.basis(site.place(), basis);
            }
            Complex scaled = jump.times(ofRow.scale(site)).div(ofColumn.scale(site));
            int row = matrix.rows().index(index, equation), first = square ? index : site.panel() * basis.length;
            for (int j = 0; j < basis.length; j++) {
                sink.add(
                        row,
                        matrix.columns().index(first + j, unknown),
                        scaled.re() * basis[j],
                        scaled.im() * basis[j]);
            }
        }
    }
}
