package org.stratawave.internal.kernel.layered;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.spectral.HorizontalSweep;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Exponentials;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** The part of some emitters' field above the split. Only emitters within a strip of a target's height have one. */
final class EvanescentSum implements Green {
    /** For a shorter row, or fewer emitters, the pairs cost less than the rays' nodes. */
    private static final int FEW = 32;

    private final SpectralSplit spectralSplit;
    /** From the bottom up. */
    private final Emitter[] emitters;

    EvanescentSum(SpectralSplit spectralSplit, Emitter[] ascending) {
        this.spectralSplit = spectralSplit;
        emitters = ascending;
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
        new EvanescentPairs(spectralSplit, pairs, wanted, result).add();
    }

    /** How many emitters are below a height. */
    int below(double y) {
        int low = 0, high = emitters.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (emitters[middle].position().y() < y) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void add(Targets targets, int[] chosen, FieldValues result) {
        Lattice lattice = targets.lattice();
        if (lattice == null || lattice.columns() < FEW || chosen.length < FEW * FEW) {
            Parallel.forRanges(
                    "evaluating the field", chosen.length, Math.min(64, chosen.length / 8 + 1), (from, to) -> {
                        PairSum sum = new PairSum(this, emitters, result);
                        for (int i = from; i < to; i++) {
                            DoubleDoublePoint point = targets.point(chosen[i]);
                            for (int k = below(point.y() - spectralSplit.strip()),
                                            end = below(point.y() + spectralSplit.strip());
                                    k < end;
                                    k++) {
                                sum.add(chosen[i], point, k);
                            }
                        }
                        sum.finish();
                    });
            return;
        }
        HorizontalSweep sweep = new HorizontalSweep(emitters, lattice);
        List<HorizontalSweep.RayNode> nodes = sweep.nodes(spectralSplit.split, spectralSplit.strip());
        IntStream.of(chosen)
                .boxed()
                .filter(i -> below(lattice.y(i / lattice.columns()) - spectralSplit.strip())
                        < below(lattice.y(i / lattice.columns()) + spectralSplit.strip()))
                .collect(Collectors.groupingBy(
                        i -> spectralSplit.window(lattice.y(i / lattice.columns())),
                        Collectors.groupingBy(i -> i / lattice.columns())))
                .forEach((window, rows) -> addRows(sweep, nodes, window, List.copyOf(rows.values()), targets, result));
        sweep.addInLine(this, targets, chosen, result);
    }

    private void addRows(
            HorizontalSweep sweep,
            List<HorizontalSweep.RayNode> nodes,
            LayerWindow window,
            List<List<Integer>> rows,
            Targets targets,
            FieldValues result) {
        EvanescentSolutions evanescent = new EvanescentSolutions(
                window, nodes.stream().map(HorizontalSweep.RayNode::xi).toList());
        int columns = Objects.requireNonNull(targets.lattice()).columns();
        int first =
                below(window.cells.get(0).bottom() - spectralSplit.medium.slab().slack());
        int end = below(Math.nextUp(window.cells.get(window.cells.size() - 1).top()
                + spectralSplit.medium.slab().slack()));
        // By emitter: what it gives at each node to a row below it, and to one above.
        Jet[][][] given = new Jet[end - first][2][];
        Parallel.forEach(
                "",
                end - first,
                k -> Arrays.setAll(given[k], above -> radiated(evanescent, emitters[first + k], 2 * above - 1)));
        Parallel.forEach("evaluating the field", rows.size(), r -> {
            DoubleDoublePoint level = targets.point(rows.get(r).get(0));
            EvanescentSolutions.EvanescentSample[] here = {whole(evanescent, 1, level), whole(evanescent, -1, level)};
            double[] row = new double[2 * columns];
            for (int node = 0; node < nodes.size(); node++) {
                int m = node;
                Complex xi = evanescent.xi.get(m);
                Complex[] values = {here[0].main(m).value(), here[1].main(m).value()};
                double reach = Math.min(spectralSplit.strip(), (SpectralSplit.STRIP + 2) / xi.re());
                sweep.add(
                        nodes.get(m),
                        Math.max(first, below(level.y() - reach)),
                        Math.min(end, below(level.y() + reach)),
                        k -> {
                            int above = DoubleDoublePoint.UPWARDS.compare(level, emitters[k].position()) >= 0 ? 1 : 0;
                            double apart =
                                    Math.abs(level.minus(emitters[k].position()).y());
                            return given[k - first][above][m].times(
                                    values[above].times(ComplexMath.exp(xi.times(-apart))));
                        },
                        row);
            }
            rows.get(r).forEach(i -> Vectors.add(result.value(), i, Vectors.get(row, i % columns)));
        });
    }

    private static EvanescentSolutions.EvanescentSample whole(
            EvanescentSolutions evanescent, int direction, DoubleDoublePoint point) {
        return evanescent.whole(
                direction,
                point.y(),
                point.yRest(),
                new Exponentials(evanescent.size),
                new EvanescentSolutions.EvanescentSample(evanescent.size));
    }

    private static Jet[] radiated(EvanescentSolutions evanescent, Emitter emitter, int direction) {
        EvanescentSolutions.EvanescentSample there = whole(evanescent, direction, emitter.position());
        return IntStream.range(0, evanescent.size)
                .mapToObj(m -> emitter.through(there.main(m)).times(Complex.of(1 / there.density)))
                .toArray(Jet[]::new);
    }
}
