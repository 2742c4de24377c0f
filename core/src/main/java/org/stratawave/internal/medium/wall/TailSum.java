package org.stratawave.internal.medium.wall;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.algebra.Combination;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.medium.Derivatives;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Green;
import org.stratawave.internal.medium.GreenValues;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.PairSum;
import org.stratawave.internal.medium.Pairs;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.medium.Wall;
import org.stratawave.internal.medium.linear.LinearMedium;
import org.stratawave.internal.medium.spectral.SideSweep;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** The field of some emitters through one wall's {@link Tail}. */
record TailSum(LinearMedium medium, Wall wall, Split split, Tail tail) implements Green {
    /** For a shorter row, or fewer targets than its square, the pairs cost less than the rays' nodes. */
    private static final int FEW = 16;

    @Override
    public void evaluate(Pairs pairs, Derivatives wanted, GreenValues result) {
        result.clear(pairs.size, wanted);
        tail.add(pairs, wanted, result);
    }

    @Override
    public void sum(Emitter[] all, Targets targets, int[] chosen, FieldValues result) {
        Emitter[] emitters =
                Stream.of(all).filter(source -> tail.reaches(source.position())).toArray(Emitter[]::new);
        int[] near = IntStream.of(chosen)
                .filter(i -> emitters.length > 0 && tail.reaches(targets.point(i)))
                .toArray();
        Lattice lattice = targets.lattice();
        Complex pole = Split.pole(medium, wall);
        // The upper ray must not sweep over a surface wave's pole.
        boolean swept = split.mustDivideOut(pole) && pole.re() > 0.2 * pole.im();
        if (lattice == null || near.length < FEW * FEW || lattice.columns() < FEW || swept) {
            PairSum.addAll(this, emitters, targets, near, result);
        } else {
            SideSweep sweep = new SideSweep(emitters, lattice);
            addSwept(sweep, emitters, lattice, near, result);
            sweep.addInLine(this, targets, near, result);
        }
    }

    /** The heights separate, so all rows share the sweeps. */
    private void addSwept(SideSweep sweep, Emitter[] emitters, Lattice lattice, int[] chosen, FieldValues result) {
        List<SideSweep.Node> nodes = sweep.nodes(split.at(), Split.STRIP / split.at());
        List<Echo> echoes = nodes.stream()
                .map(node -> Echo.of(medium, List.of(wall), node.xi()))
                .toList();
        double[][] swept = new double[nodes.size()][2 * lattice.columns()];
        Parallel.forEach(
                "",
                nodes.size(),
                m -> sweep.add(
                        nodes.get(m),
                        0,
                        emitters.length,
                        k -> emitters[k].through(
                                echoes.get(m).leaving(0, emitters[k].position().y())),
                        swept[m]));
        Map<Integer, List<Integer>> byRow =
                IntStream.of(chosen).boxed().collect(Collectors.groupingBy(i -> i / lattice.columns()));
        List<Integer> rows = List.copyOf(byRow.keySet());
        Parallel.forEach("", rows.size(), r -> {
            Combination sum = new Combination(lattice.columns());
            for (int m = 0; m < swept.length; m++) {
                Complex factor = echoes.get(m)
                        .leaving(0, lattice.y(rows.get(r)))
                        .value()
                        .times(echoes.get(m).coefficient(0, 0));
                sum.add(factor.re(), factor.im(), swept[m]);
            }
            double[] row = new double[2 * lattice.columns()];
            sum.moveTo(row, 0);
            for (int i : byRow.getOrDefault(rows.get(r), List.of())) {
                Vectors.add(result.value(), i, Vectors.get(row, i % lattice.columns()));
            }
        });
    }
}
