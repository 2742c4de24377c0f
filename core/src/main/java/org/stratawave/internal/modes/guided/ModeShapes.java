package org.stratawave.internal.modes.guided;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawave.internal.kernel.depth.CauchyColumns;
import org.stratawave.internal.kernel.depth.DepthEquation;
import org.stratawave.internal.kernel.depth.DepthSolutions;
import org.stratawave.internal.kernel.depth.SpectralPoint;
import org.stratawave.internal.kernel.depth.Termination;
import org.stratawave.internal.kernel.poles.Residues;
import org.stratawave.internal.material.Heights;
import org.stratawave.internal.numerics.special.ComplexMath;
import org.stratawave.internal.numerics.special.Jet;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/**
 * The shapes of one mode, or of a group that are too close for each to be found alone. The group's residue is Σ fₙ(y)·fₙ(y′).
 * Cholesky's factors of it at a few heights give an orthonormal basis, and its first moment in ξ² turns that into the modes.
 * However rounding mixes them, they stay orthonormal. See "Modes" in docs/method/strata.md. Any thread may use it.
 */
public final class ModeShapes {
    /** The heights that are tried as pivots are so many radians apart, and go so many beyond the core. */
    private static final double STEP = 0.9;

    private static final double BEYOND = 6;
    private static final int MOST_STEPS = 50_000;
    private static final int JACOBI_SWEEPS = 12;

    final DepthEquation equation;
    private final Residues group;
    private final int size;
    private double[] pivots = {};

    /** By mode: what the residue at each pivot gives to it. */
    private Complex[][] factors = {};

    ModeShapes(DepthEquation equation, Residues group) {
        this.equation = equation;
        this.group = group;
        size = group.poles().size();
    }

    SpectralPoint point(int mode) {
        return group.poles().get(mode).point();
    }

    /** With its slopes. */
    List<Jet> at(int mode, double[] ys) {
        prepare();
        ResidueKernel kernel = new ResidueKernel(
                DoubleStream.concat(DoubleStream.of(pivots), DoubleStream.of(ys).map(equation::clip))
                        .toArray());
        return IntStream.range(0, ys.length)
                .mapToObj(i -> equation.slab.holds(ys[i])
                        ? combine(kernel, factors[mode], size + i)
                        : new Jet(Complex.NAN, Complex.NAN))
                .toList();
    }

    private static Jet combine(ResidueKernel kernel, Complex[] factors, int place) {
        return IntStream.range(0, factors.length)
                .mapToObj(j -> new Jet(kernel.at(place, j, 0), kernel.slopeAt(place, j)).times(factors[j]))
                .reduce(Jet::plus)
                .orElseThrow();
    }

    /** The residue, or its first moment, between any two of some heights. */
    private final class ResidueKernel {
        private final double[] ys;
        private final DepthSolutions.DepthSample[][] samples;

        ResidueKernel(double[] ys) {
            this.ys = ys;
            DoubleSummaryStatistics all = DoubleStream.of(ys).summaryStatistics();
            double spacing =
                    equation.spacing(1.1 * point(0).wavenumber().abs(), new Heights(all.getMin(), all.getMax()));
            long[] edges = DoubleStream.of(ys)
                    .mapToLong(y -> DepthEquation.edge(y, spacing))
                    .sorted()
                    .distinct()
                    .toArray();
            DepthSolutions solutions = new DepthSolutions(
                    equation, group.points(), Termination.Branch.ANALYTIC, group.divisors(), spacing, edges);
            DepthSolutions.DepthReader reader = solutions.new DepthReader(1e-16);
            samples = new DepthSolutions.DepthSample[ys.length][2];
            for (int i = 0; i < ys.length; i++) {
                Parallel.stopIfInterrupted();
                reader.moveTo(equation.point(ys[i], 0, spacing, 1e-16), true);
                Arrays.setAll(
                        samples[i], side -> reader.read(2 * side - 1, new DepthSolutions.DepthSample(solutions.size)));
            }
        }

        Complex at(int first, int second, int moment) {
            return sum(first, second, moment, false);
        }

        /** In the first height. */
        Complex slopeAt(int first, int second) {
            return sum(first, second, 0, true);
        }

        private Complex sum(int first, int second, int moment, boolean slope) {
            int side = ys[first] < ys[second] ? 0 : 1;
            DepthSolutions.DepthSample own = samples[first][side], other = samples[second][1 - side];
            Complex sum = Complex.ZERO;
            for (int m = 0; m < group.points().size(); m++) {
                Complex term = (slope ? own.slope : own.value)
                        .get(m)
                        .times(other.value.get(m))
                        .times(CauchyColumns.power(own.exponents[m] + other.exponents[m]))
                        .times(group.weights().get(m));
                sum = sum.plus(
                        moment == 0
                                ? term
                                : term.times(group.points().get(m).offset().minus(point(0).offset())));
            }
            return sum;
        }
    }

    /** Heights at which some mode of the group is large. */
    private double[] candidates() {
        double k = Math.sqrt(equation.typicalSquare), bottom = farthest(-1, k), top = farthest(1, k);
        int steps = (int) Math.min(MOST_STEPS, Math.ceil((top - bottom) * k / STEP) + 8);
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, steps).mapToDouble(j -> bottom + (top - bottom) * j / steps),
                        equation.strata.between(bottom, top).all().stream()
                                .flatMapToDouble(
                                        part -> DoubleStream.of(part.bottom(), (part.bottom() + part.top()) / 2)))
                .toArray();
    }

    private double farthest(int side, double k) {
        Termination end = equation.termination(side);
        double turning = end instanceof Termination.LinearHalfSpace linear
                ? side
                        * point(0).minus(linear.stratum().at(end.height())).re()
                        / linear.stratum().slope(end.height()).re()
                : 0;
        return equation.clip(end.height() + side * (Math.max(0, turning) + BEYOND / k));
    }

    private synchronized void prepare() {
        if (pivots.length > 0) {
            return;
        }
        double[] ys = candidates();
        ResidueKernel kernel = new ResidueKernel(ys);
        int[] chosen = new int[size];
        Complex[][] basis = new Complex[size][], values = new Complex[size][ys.length];
        Complex[] left =
                IntStream.range(0, ys.length).mapToObj(i -> kernel.at(i, i, 0)).toArray(Complex[]::new);
        for (int n = 0; n < size; n++) {
            int pivot = largest(left);
            Complex scale = Complex.ONE.div(ComplexMath.sqrt(left[pivot]));
            chosen[n] = pivot;
            basis[n] = unit(n, scale);
            Arrays.setAll(values[n], i -> kernel.at(i, pivot, 0).times(scale));
            for (int before = 0; before < n; before++) {
                Complex share = values[before][pivot].times(scale).unaryMinus();
                addMultiple(basis[n], share, basis[before]);
                addMultiple(values[n], share, values[before]);
            }
            Complex[] own = values[n];
            Arrays.setAll(left, i -> left[i].minus(own[i].times(own[i])));
        }
        Complex[][] moments = new Complex[size][size];
        for (int a = 0; a < size * size; a++) {
            Complex sum = Complex.ZERO;
            for (int b = 0; b < size * size; b++) {
                sum = sum.plus(kernel.at(chosen[b / size], chosen[b % size], 1)
                        .times(basis[a / size][b / size])
                        .times(basis[a % size][b % size]));
            }
            moments[a / size][a % size] = sum;
        }
        diagonalise(moments, List.of(basis, values));
        factors = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -moments[n][n].re()))
                // Each is positive where it is largest.
                .map(n -> Stream.of(basis[n])
                        .map(each -> each.times(values[n][largest(values[n])].re() < 0 ? -1 : 1))
                        .toArray(Complex[]::new))
                .toArray(Complex[][]::new);
        pivots = IntStream.of(chosen).mapToDouble(i -> ys[i]).toArray();
    }

    private Complex[] unit(int place, Complex value) {
        return IntStream.range(0, size)
                .mapToObj(j -> j == place ? value : Complex.ZERO)
                .toArray(Complex[]::new);
    }

    private static int largest(Complex[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> values[i].abs()))
                .orElseThrow();
    }

    private static void addMultiple(Complex[] sum, Complex factor, Complex[] other) {
        Arrays.setAll(sum, i -> sum[i].plus(other[i].times(factor)));
    }

    /** By Jacobi's rotations, which keep a complex symmetric matrix symmetric and a basis orthonormal. The others' rows turn too. */
    private void diagonalise(Complex[][] matrix, List<Complex[][]> others) {
        for (int turn = 0; turn < JACOBI_SWEEPS * size * size; turn++) {
            int p = turn / size % size, q = turn % size;
            Complex off = matrix[p][q].plus(matrix[q][p]), gap = matrix[p][p].minus(matrix[q][q]);
            Complex root = ComplexMath.sqrt(gap.times(gap).plus(off.times(off)));
            Complex tangent = off.div(gap.plus(gap.times(root.conjugate()).re() < 0 ? root.unaryMinus() : root));
            Complex cos =
                    Complex.ONE.div(ComplexMath.sqrt(tangent.times(tangent).plus(1)));
            Complex sin = cos.times(tangent);
            if (p < q && sin.isFinite()) {
                for (Complex[] row : matrix) {
                    Complex first = row[p];
                    row[p] = first.times(cos).plus(row[q].times(sin));
                    row[q] = row[q].times(cos).minus(first.times(sin));
                }
                for (Complex[][] rows : Stream.concat(Stream.<Complex[][]>of(matrix), others.stream())
                        .toList()) {
                    Complex[] first = rows[p].clone();
                    Arrays.setAll(rows[p], i -> first[i].times(cos).plus(rows[q][i].times(sin)));
                    Arrays.setAll(rows[q], i -> rows[q][i].times(cos).minus(first[i].times(sin)));
                }
            }
        }
    }
}
