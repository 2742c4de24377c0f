package org.stratawave.internal.medium.layered;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.geometry.Anchor;
import org.stratawave.internal.medium.Derivatives;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.GreenValues;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.medium.Pairs;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.medium.spectral.SideSweep;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.special.ComplexMath;
import org.stratawave.internal.special.Exponentials;
import org.stratawave.internal.special.Jet;
import org.stratawave.value.Complex;

/** The part of some emitters' field above the split. Only emitters within a strip of a target's height have one. */
final class SteepSum implements Green {
    /** For a shorter row, or fewer emitters, the pairs cost less than the rays' nodes. */
    private static final int FEW = 32;

    private final Crossover crossover;
    /** From the bottom up. */
    private final Emitter[] emitters;

    SteepSum(Crossover crossover, Emitter[] ascending) {
        this.crossover = crossover;
        emitters = ascending;
    }

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
        new SteepPairs(crossover, pairs, wanted, result).add();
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
                            Anchor point = targets.point(chosen[i]);
                            for (int k = below(point.y() - crossover.strip()),
                                            end = below(point.y() + crossover.strip());
                                    k < end;
                                    k++) {
                                sum.add(chosen[i], point, k);
                            }
                        }
                        sum.finish();
                    });
            return;
        }
        SideSweep sweep = new SideSweep(emitters, lattice);
        List<SideSweep.Node> nodes = sweep.nodes(crossover.split, crossover.strip());
        IntStream.of(chosen)
                .boxed()
                .filter(i -> below(lattice.y(i / lattice.columns()) - crossover.strip())
                        < below(lattice.y(i / lattice.columns()) + crossover.strip()))
                .collect(Collectors.groupingBy(
                        i -> crossover.window(lattice.y(i / lattice.columns())),
                        Collectors.groupingBy(i -> i / lattice.columns())))
                .forEach((window, rows) -> addRows(sweep, nodes, window, List.copyOf(rows.values()), targets, result));
        sweep.addInLine(this, targets, chosen, result);
    }

    private void addRows(
            SideSweep sweep,
            List<SideSweep.Node> nodes,
            Window window,
            List<List<Integer>> rows,
            Targets targets,
            FieldValues result) {
        Steep steep = new Steep(window, nodes.stream().map(SideSweep.Node::xi).toList());
        int columns = Objects.requireNonNull(targets.lattice()).columns();
        int first = below(window.cells.get(0).bottom() - crossover.medium.slab().slack());
        int end = below(Math.nextUp(window.cells.get(window.cells.size() - 1).top()
                + crossover.medium.slab().slack()));
        // By emitter: what it gives at each node to a row below it, and to one above.
        Jet[][][] given = new Jet[end - first][2][];
        Parallel.forEach(
                "",
                end - first,
                k -> Arrays.setAll(given[k], above -> radiated(steep, emitters[first + k], 2 * above - 1)));
        Parallel.forEach("evaluating the field", rows.size(), r -> {
            Anchor level = targets.point(rows.get(r).get(0));
            Steep.Sample[] here = {whole(steep, 1, level), whole(steep, -1, level)};
            double[] row = new double[2 * columns];
            for (int node = 0; node < nodes.size(); node++) {
                int m = node;
                Complex xi = steep.xi.get(m);
                Complex[] values = {here[0].main(m).value(), here[1].main(m).value()};
                double reach = Math.min(crossover.strip(), (Crossover.STRIP + 2) / xi.re());
                sweep.add(
                        nodes.get(m),
                        Math.max(first, below(level.y() - reach)),
                        Math.min(end, below(level.y() + reach)),
                        k -> {
                            int above = Anchor.UPWARDS.compare(level, emitters[k].position()) >= 0 ? 1 : 0;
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

    private static Steep.Sample whole(Steep steep, int direction, Anchor point) {
        return steep.whole(
                direction, point.y(), point.yRest(), new Exponentials(steep.size), new Steep.Sample(steep.size));
    }

    private static Jet[] radiated(Steep steep, Emitter emitter, int direction) {
        Steep.Sample there = whole(steep, direction, emitter.position());
        return IntStream.range(0, steep.size)
                .mapToObj(m -> emitter.through(there.main(m)).times(Complex.of(1 / there.density)))
                .toArray(Jet[]::new);
    }
}
