package org.stratawave.internal.medium.wall;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.internal.algebra.Combination;
import org.stratawave.internal.algebra.Vectors;
import org.stratawave.internal.medium.Column;
import org.stratawave.internal.medium.Emitter;
import org.stratawave.internal.medium.FieldValues;
import org.stratawave.internal.medium.Lattice;
import org.stratawave.internal.medium.Separable;
import org.stratawave.internal.medium.Targets;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.special.ComplexMath;
import org.stratawave.value.Complex;

/** The low part of what the walls reflect of some emitters: each term's source factor, summed over them. */
record Spectrum(List<EchoTerms> terms, List<Column> moments) {
    /** A row of the lattice is summed in runs of this many columns, whose factors fit the cache. */
    private static final int COLUMNS = 256;

    private static final int TARGETS_PER_TASK = 16;

    static Spectrum of(List<EchoTerms> terms, Emitter[] emitters) {
        List<Column> moments =
                terms.stream().map(some -> new Column(some.count())).toList();
        Parallel.forEach("", terms.size(), k -> {
            int count = terms.get(k).count();
            Separable.Factors factors = new Separable.Factors(count);
            for (Emitter source : emitters) {
                Complex dipole = new Complex(source.dipoleRe(), source.dipoleIm());
                terms.get(k).at(source.position(), Separable.Role.SOURCE, factors);
                moments.get(k).add(new Complex(source.chargeRe(), source.chargeIm()), factors.value(), count);
                moments.get(k).add(dipole.times(source.nx()), factors.dx(), count);
                moments.get(k).add(dipole.times(source.ny()), factors.dy(), count);
            }
        });
        return new Spectrum(terms, moments);
    }

    void addAt(Targets targets, int[] chosen, FieldValues result) {
        Parallel.forRanges(
                "evaluating the field", terms.isEmpty() ? 0 : chosen.length, TARGETS_PER_TASK, (from, to) -> {
                    Separable.Factors factors =
                            new Separable.Factors(terms.get(0).count());
                    for (int k = 0; k < terms.size(); k++) {
                        int count = terms.get(k).count();
                        for (int i = from; i < to; i++) {
                            terms.get(k).at(targets.point(chosen[i]), Separable.Role.TARGET, factors);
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

    /** The same on a lattice, as the product of a matrix for its rows and one for its columns. */
    void addOn(Lattice lattice, int[] chosen, FieldValues result) {
        int[] rows =
                IntStream.of(chosen).map(i -> i / lattice.columns()).distinct().toArray();
        double[][] sums = new double[lattice.rows()][];
        IntStream.of(rows).forEach(row -> sums[row] = new double[2 * lattice.columns()]);
        for (int k = 0; k < terms.size(); k++) {
            Parallel.report("evaluating the reflection", (double) k / terms.size());
            addRows(terms.get(k), acrossColumns(terms.get(k), moments.get(k), lattice), lattice, rows, sums);
        }
        for (int i : chosen) {
            Vectors.add(result.value(), i, Vectors.get(sums[i / lattice.columns()], i % lattice.columns()));
        }
    }

    /** By run of columns, then by node and wall: the two directions' moments times their horizontal factors. */
    private static double[][][] acrossColumns(EchoTerms some, Column moments, Lattice lattice) {
        double[][][] runs = new double[(lattice.columns() + COLUMNS - 1) / COLUMNS][][];
        Parallel.forEach("", runs.length, run -> {
            int size = Math.min(COLUMNS, lattice.columns() - run * COLUMNS);
            runs[run] = new double[some.count() / 2][2 * size];
            for (int node = 0; node < some.nodes().size(); node++) {
                for (int column = 0; column < size; column++) {
                    Complex right = some.across(node, lattice.x(run * COLUMNS + column)),
                            left = ComplexMath.inverse(right);
                    for (int k = node * some.walls(); k < (node + 1) * some.walls(); k++) {
                        Vectors.set(
                                runs[run][k],
                                column,
                                moments.get(2 * k)
                                        .times(right)
                                        .plus(moments.get(2 * k + 1).times(left)));
                    }
                }
            }
        });
        return runs;
    }

    private static void addRows(EchoTerms some, double[][][] runs, Lattice lattice, int[] rows, double[][] sums) {
        Parallel.forRanges("", rows.length, rows.length / 8 + 1, (from, to) -> {
            Complex[][] upright = new Complex[to - from][some.count() / 2];
            for (int i = from; i < to; i++) {
                double y = lattice.y(rows[i]);
                Arrays.setAll(
                        upright[i - from],
                        k -> some.nodes()
                                .get(k / some.walls())
                                .echo()
                                .leaving(k % some.walls(), y)
                                .value());
            }
            for (int run = 0; run < runs.length; run++) {
                Combination sum = new Combination(runs[run][0].length / 2);
                for (int i = from; i < to; i++) {
                    for (int k = 0; k < runs[run].length; k++) {
                        sum.add(upright[i - from][k].re(), upright[i - from][k].im(), runs[run][k]);
                    }
                    sum.moveTo(sums[rows[i]], run * COLUMNS);
                }
            }
        });
    }
}
