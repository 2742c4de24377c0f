package org.stratawave.internal.kernel.wall;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.Derivatives;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Green;
import org.stratawave.internal.kernel.GreenValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.PairSum;
import org.stratawave.internal.kernel.Pairs;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.free.LinearMedium;
import org.stratawave.internal.kernel.spectral.HorizontalSweep;
import org.stratawave.internal.material.Wall;
import org.stratawave.internal.numerics.algebra.LinearCombination;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** The field of some emitters through one wall's {@link ReflectionTail}. */
record TailSum(LinearMedium medium, Wall wall, ReflectionSplit split, ReflectionTail tail) implements Green {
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
        Complex pole = ReflectionSplit.pole(medium, wall);
        // The upper ray must not sweep over a surface wave's pole.
        boolean swept = split.mustDivideOut(pole) && pole.re() > 0.2 * pole.im();
        if (lattice == null || near.length < FEW * FEW || lattice.columns() < FEW || swept) {
            PairSum.addAll(this, emitters, targets, near, result);
        } else {
            HorizontalSweep sweep = new HorizontalSweep(emitters, lattice);
            addSwept(sweep, emitters, lattice, near, result);
            sweep.addInLine(this, targets, near, result);
        }
    }

    /** The heights separate, so all rows share the sweeps. */
    private void addSwept(
            HorizontalSweep sweep, Emitter[] emitters, Lattice lattice, int[] chosen, FieldValues result) {
        List<HorizontalSweep.RayNode> nodes = sweep.nodes(split.at(), ReflectionSplit.STRIP / split.at());
        List<ReflectionCoefficients> reflections = nodes.stream()
                .map(node -> ReflectionCoefficients.of(medium, List.of(wall), node.xi()))
                .toList();
        double[][] swept = new double[nodes.size()][2 * lattice.columns()];
        Parallel.forEach(
                "",
                nodes.size(),
                m -> sweep.add(
                        nodes.get(m),
                        0,
                        emitters.length,
                        k -> emitters[k].through(reflections
                                .get(m)
                                .leaving(0, emitters[k].position().y())),
                        swept[m]));
        Map<Integer, List<Integer>> byRow =
                IntStream.of(chosen).boxed().collect(Collectors.groupingBy(i -> i / lattice.columns()));
        List<Integer> rows = List.copyOf(byRow.keySet());
        Parallel.forEach("", rows.size(), r -> {
            LinearCombination sum = new LinearCombination(lattice.columns());
            for (int m = 0; m < swept.length; m++) {
                Complex factor = reflections
                        .get(m)
                        .leaving(0, lattice.y(rows.get(r)))
                        .value()
                        .times(reflections.get(m).coefficient(0, 0));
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
