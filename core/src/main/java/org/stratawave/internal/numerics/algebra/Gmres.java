package org.stratawave.internal.numerics.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stratawave.internal.run.Parallel;
import org.stratawave.value.Complex;

/** The generalised minimal residual method, preconditioned on the right. */
public final class Gmres {
    /** The residual is the true one, and the iterations count products with the matrix, less those that check it. */
    public record Iterate(double[] solution, double[] residual, int iterations, boolean converged) {}

    /** Leaves room for what low precision adds to the last residual. */
    private static final double SHORT_OF_GOAL = 0.5;

    /** Above this tolerance rounding plays no part, so a cycle of at most so many steps sums the products that it has in place of making another. */
    private static final double LOOSE = 1e-6;

    private static final int SHORT = 40;

    private final LinearOperator matrix;
    private final LinearOperator lowPrecision;
    private final LinearOperator preconditioner;
    private final int restart;
    private int iterations;

    /** For the progress. */
    private double firstResidual, finalGoal;

    public Gmres(LinearOperator matrix, LinearOperator preconditioner, int restart) {
        this(matrix, matrix, preconditioner, restart);
    }

    /** Iterative refinement: each cycle iterates on the matrix in low precision, for as many digits as that has. */
    Gmres(LinearOperator matrix, LinearOperator lowPrecision, LinearOperator preconditioner, int restart) {
        this.lowPrecision = lowPrecision;
        this.matrix = matrix;
        this.preconditioner = preconditioner;
        this.restart = restart;
    }

    /**
     * Stops at the tolerance, relative to the right side; at the limit; or when a whole cycle gains too little. The squares of
     * the right side must be within the range of a double, or it counts as solved by zero.
     */
    public Iterate solve(double[] rightSide, double tolerance, int limit) {
        double goal = tolerance * Vectors.norm(rightSide);
        double[] solution = new double[rightSide.length], residual = rightSide;
        iterations = 0;
        firstResidual = Vectors.norm(rightSide);
        finalGoal = goal;
        for (double size = Vectors.norm(residual); size > goal && iterations < limit; ) {
            double[] product = new double
                    [lowPrecision.equals(matrix) && tolerance > LOOSE && restart <= SHORT ? rightSide.length : 0];
            double[] better = cycle(residual, aim(size, goal), Math.min(restart, limit - iterations), product);
            Vectors.add(Complex.ONE, solution, better);
            double[] left = product.length > 0
                    ? Vectors.minus(residual, product)
                    : Vectors.minus(rightSide, matrix.apply(better));
            double before = size;
            size = Vectors.norm(left);
            if (size < before) {
                solution = better;
                residual = left;
            }
            if (!(size < before / 2)) {
                break;
            }
        }
        return new Iterate(solution, residual, iterations, Vectors.norm(residual) <= goal);
    }

    /** The digits that are left are shared evenly among the fewest cycles that can gain them. */
    private double aim(double size, double goal) {
        if (lowPrecision.equals(matrix)) {
            return goal;
        }
        double wanted = SHORT_OF_GOAL * goal / size;
        return size * Math.pow(wanted, 1 / Math.ceil(Math.log(wanted) / Math.log(SinglePrecisionMatrix.ERROR)));
    }

    private record Rotation(Complex cos, double sin) {
        void apply(Complex[] column, int k) {
            Complex upper = cos.conjugate().times(column[k]).plus(column[k + 1].times(sin));
            column[k + 1] = cos.times(column[k + 1]).minus(column[k].times(sin));
            column[k] = upper;
        }
    }

    /** It also finds the matrix times its result, if it is given room for that. */
    private double[] cycle(double[] residual, double goal, int steps, double[] product) {
        double start = Vectors.norm(residual);
        List<double[]> basis = new ArrayList<>(List.of(Vectors.times(1 / start, residual)));
        // The preconditioned vectors are kept, so that the preconditioner's own rounding cannot spoil the sum.
        List<double[]> directions = new ArrayList<>(), products = new ArrayList<>();
        List<Complex[]> triangle = new ArrayList<>();
        List<Rotation> rotations = new ArrayList<>();
        Complex[] target = new Complex[steps + 1];
        target[0] = Complex.of(start);
        for (int k = 0; k < steps && target[k].abs() > goal; k++, iterations++) {
            Parallel.report("solving", Math.log(firstResidual / target[k].abs()) / Math.log(firstResidual / finalGoal));
            directions.add(preconditioner.apply(basis.get(k)));
            double[] next = lowPrecision.apply(directions.get(k));
            products.add(Arrays.copyOf(next, product.length));
            Complex[] column = new Complex[k + 2];
            for (int j = 0; j <= k; j++) {
                column[j] = Vectors.inner(basis.get(j), next);
                Vectors.add(column[j].unaryMinus(), basis.get(j), next);
            }
            double length = Vectors.norm(next);
            column[k + 1] = Complex.of(length);
            basis.add(Vectors.times(1 / length, next));
            for (int j = 0; j < k; j++) {
                rotations.get(j).apply(column, j);
            }
            double pivot = Math.hypot(column[k].abs(), length);
            rotations.add(new Rotation(column[k].div(pivot), length / pivot));
            rotations.get(k).apply(column, k);
            target[k + 1] = Complex.ZERO;
            rotations.get(k).apply(target, k);
            triangle.add(column);
        }
        double[] correction = new double[residual.length];
        for (int k = triangle.size() - 1; k >= 0; k--) {
            Complex weight = target[k].div(triangle.get(k)[k]);
            for (int j = 0; j < k; j++) {
                target[j] = target[j].minus(weight.times(triangle.get(k)[j]));
            }
            Vectors.add(weight, directions.get(k), correction);
            Vectors.add(weight, products.get(k), product);
        }
        return correction;
    }
}
