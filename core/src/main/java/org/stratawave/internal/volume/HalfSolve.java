package org.stratawave.internal.volume;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.numerics.algebra.Column;
import org.stratawave.value.Complex;

/**
 * What forward substitution makes of a load on a face, or of the trace at a point. The matrix is symmetric, so the trace of a load's field is the sum over their
 * common fronts of these two halves' products. So any entry of the map between the traces is found without the others.
 */
public final class HalfSolve {
    private final NavigableMap<Long, Column> byFront = new TreeMap<>();
    private long[] keys = {};
    private Column[] parts = {};

    private HalfSolve() {}

    /** For several loads or traces, which are best near each other. Those of loads include each front's own solve. */
    static List<HalfSolve> of(
            NestedDissection factors, FaceEdges edges, List<List<FaceEdges.EdgeWeights>> all, boolean areLoads) {
        NavigableMap<Integer, Column[]> loads = new TreeMap<>();
        for (int j = 0; j < all.size(); j++) {
            for (FaceEdges.EdgeWeights each : all.get(j)) {
                edges.add(
                        each,
                        areLoads ? edges.inverseDensity(each) : Complex.ONE,
                        loads.computeIfAbsent(each.element(), key -> Column.zeros(all.size(), factors.basis.onEdges))[
                                j]);
            }
        }
        List<HalfSolve> halves =
                Stream.generate(HalfSolve::new).limit(all.size()).toList();
        factors.forward(loads, (key, inverse, own) -> {
            if (areLoads) {
                inverse.solve(own);
            }
            IntStream.range(0, own.length)
                    .filter(j -> own[j].norm() != 0)
                    .forEach(j -> halves.get(j).byFront.put(key, own[j]));
        });
        halves.forEach(HalfSolve::finish);
        return halves;
    }

    private void finish() {
        keys = byFront.keySet().stream().mapToLong(Long::longValue).toArray();
        parts = byFront.values().toArray(Column[]::new);
        byFront.clear();
    }

    /** One must be of a trace, and the other of a load. */
    public Complex times(HalfSolve other) {
        double re = 0, im = 0;
        for (int i = 0, j = 0; i < keys.length && j < other.keys.length; ) {
            if (keys[i] == other.keys[j]) {
                Complex product = parts[i].dot(other.parts[j++], parts[i++].size());
                re += product.re();
                im += product.im();
            } else if (keys[i] < other.keys[j]) {
                i++;
            } else {
                j++;
            }
        }
        return new Complex(re, im);
    }
}
