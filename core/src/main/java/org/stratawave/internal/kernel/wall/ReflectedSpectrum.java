package org.stratawave.internal.kernel.wall;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Emitter;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.Lattice;
import org.stratawave.internal.kernel.Separable;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.kernel.spectral.RowSums;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** The low part of what the walls reflect of some emitters: each term's source factor, summed over them. */
record ReflectedSpectrum(List<ReflectionTerms> terms, List<Column> moments) {

    private static final int TARGETS_PER_TASK = 256;

    static ReflectedSpectrum of(List<ReflectionTerms> terms, Emitter[] emitters) {
        List<Column> moments =
                terms.stream().map(some -> new Column(some.count())).toList();
        List<Emitter> ascending = Stream.of(emitters)
                .sorted(Comparator.comparing(Emitter::position, DoubleDoublePoint.UPWARDS))
                .toList();
        Parallel.forEach("", terms.size(), k -> {
            Separable.Factoring factoring = terms.get(k).factoring(Separable.Role.SOURCE);
            int count = terms.get(k).count();
            Separable.Factors factors = new Separable.Factors(count);
            for (Emitter source : ascending) {
                Complex dipole = new Complex(source.dipoleRe(), source.dipoleIm());
                factoring.at(source.position(), factors);
                moments.get(k).add(new Complex(source.chargeRe(), source.chargeIm()), factors.value(), count);
                moments.get(k).add(dipole.times(source.nx()), factors.dx(), count);
                moments.get(k).add(dipole.times(source.ny()), factors.dy(), count);
            }
        });
        return new ReflectedSpectrum(terms, moments);
    }

    void addAt(Targets targets, int[] given, FieldValues result) {
        int[] chosen = targets.ascending(given);
        Parallel.forRanges(
                "evaluating the field", terms.isEmpty() ? 0 : chosen.length, TARGETS_PER_TASK, (from, to) -> {
                    Separable.Factors factors =
                            new Separable.Factors(terms.get(0).count());
                    for (int k = 0; k < terms.size(); k++) {
                        int count = terms.get(k).count();
                        Separable.Factoring factoring = terms.get(k).factoring(Separable.Role.TARGET);
                        for (int i = from; i < to; i++) {
                            factoring.at(targets.point(chosen[i]), factors);
                            Vectors.add(
                                    result.value(), chosen[i], factors.value().dot(moments.get(k), count));
                            if (result.hasGradient()) {
                                Vectors.add(result.dx(), chosen[i], factors.dx().dot(moments.get(k), count));
                                Vectors.add(result.dy(), chosen[i], factors.dy().dot(moments.get(k), count));
                            }
                        }
                    }
                });
    }

    /** The same on a lattice. */
    void addOn(Lattice lattice, int[] chosen, FieldValues result) {
        if (!terms.isEmpty()) {
            List<Complex> xi = terms.stream()
                    .flatMap(some -> some.nodes().stream())
                    .map(node -> node.reflected().xi)
                    .toList();
            new RowSums(lattice, terms.get(0).centre(), xi)
                    .add(chosen, result, (from, to, heights) -> (row, forwards, backwards) -> {
                        for (int m = from; m < to; m++) {
                            set(m, heights[row], forwards, backwards, m - from);
                        }
                    });
        }
    }

    private void set(int index, double y, Column forwards, Column backwards, int place) {
        int length = terms.get(0).nodes().size(), node = index % length;
        ReflectionTerms some = terms.get(index / length);
        Column own = moments.get(index / length);
        Complex right = Complex.ZERO, left = Complex.ZERO;
        for (int wall = 0; wall < some.walls(); wall++) {
            Complex upright =
                    some.nodes().get(node).reflected().leaving(wall, y).value();
            right = right.plus(upright.times(own.get(2 * wall * some.nodes().size() + node)));
            left = left.plus(upright.times(own.get((2 * wall + 1) * some.nodes().size() + node)));
        }
        forwards.set(place, right);
        backwards.set(place, left);
    }
}
