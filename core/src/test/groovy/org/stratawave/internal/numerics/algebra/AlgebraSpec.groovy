package org.stratawave.internal.numerics.algebra

import org.ejml.data.ZMatrixRMaj
import org.ejml.dense.row.CommonOps_ZDRM
import org.stratawave.internal.numerics.algebra.LinearSolver.ConvergenceRate
import org.stratawave.internal.numerics.algebra.LinearSolver.Strategy
import spock.lang.Specification

/** EJML's plain routines are the twins. */
class AlgebraSpec extends Specification {
    static ZMatrixRMaj plain(int rows, int columns, double diagonal) {
        def matrix = new ZMatrixRMaj(rows, columns, true, Vectors.times(0.3d / Math.sqrt(columns), Vectors.random(rows * columns, rows)))
        Math.min(rows, columns).times { matrix.data[2 * it * (columns + 1)] += diagonal }
        matrix
    }

    /** In bands of seven rows. */
    static DenseMatrix dense(ZMatrixRMaj plain) {
        def matrix = new DenseMatrix(((0..<plain.numRows).step(7) + plain.numRows) as int[], plain.numCols)
        for (int k = 0; k < plain.numRows * plain.numCols; k++) {
            if (plain.data[2 * k] != 0) {
                matrix.add(k.intdiv(plain.numCols) as int, k % plain.numCols, plain.data[2 * k], plain.data[2 * k + 1])
            }
        }
        matrix
    }

    static double[] through(String operation, ZMatrixRMaj matrix, double[] vector) {
        def result = new ZMatrixRMaj(matrix.numRows, 1)
        CommonOps_ZDRM."$operation"(matrix.copy(), new ZMatrixRMaj(matrix.numCols, 1, true, vector), result)
        result.data
    }

    static double apart(double[] got, double[] wanted) { Vectors.largest(Vectors.minus(got, wanted)) }

    def 'the product of #rows by #columns is the plain one, also with columns never written'() {
        given:
        def (matrix, x) = [plain(rows, columns, 1), Vectors.random(columns, 2)]
        rows.times { matrix.set(it, columns - 1, 0, 0) }

        expect:
        apart(dense(matrix).apply(x), through('mult', matrix, x)) < 1e-14

        where:
        [rows, columns] << [[1, 2], [7, 4], [8, 5], [15, 3], [30, 131]]
    }

    def 'the low-precision form of a matrix with #kind is good to six digits'() {
        given: 'uneven bands, one of them short'
        def (size, x) = [400, Vectors.times(0.05d, Vectors.random(400, 2))]
        def matrix = new DenseMatrix([0, 130, 260, 270, 400] as int[], size)
        def random = new Random(3)
        for (int k = 0; k < size * size; k++) {
            int i = k.intdiv(size), j = k % size
            double distance = Math.abs(i - j), strength = entry(i, j, random)
            if (strength != 0) {
                matrix.add(i, j, strength * Math.cos(0.7d * distance), strength * Math.sin(0.7d * distance))
            }
        }
        def exact = matrix.apply(x)

        expect:
        Vectors.norm(Vectors.minus(matrix.lowPrecision().apply(x), exact)) < 2e-6 * Vectors.norm(exact)

        where:
        kind                  | entry
        'waves'               | { i, j, r -> 1d / Math.sqrt(1 + Math.abs(i - j)) }
        'spikes among waves'  | { i, j, r -> 0.01d + (r.nextInt(3000) == 0 ? 0.1d : 0d) }
        'no low rank'         | { i, j, r -> r.nextDouble() }
        'blocks never filled' | { i, j, r -> Math.abs(i - j) < 20 ? 1d : 0d }
    }

    def 'the factors of size #size invert to single precision'() {
        given:
        def (matrix, x) = [plain(size, size, 1), Vectors.random(size, 2)]
        def factors = dense(matrix).preconditioner()

        expect:
        apart(factors.apply(x), through('solve', matrix, x)) < 1e-5
        !factors.perturbed()

        where:
        size << [1, 95, 96, 97, 193]
    }

    def 'packed products and pivoted factors of size #size agree with EJML'() {
        given: 'a zero where the first pivot would be'
        def block = new Block((0..<size).collect { Column.of(Vectors.random(size, it)) } as Column[], size)
        block.columns()[0].clear(size > 1 ? 1 : 0)
        def x = Column.of(Vectors.random(size, -1))
        def transposed = new ZMatrixRMaj(size, size, true, block.columns().collectMany { it.interleaved().toList() } as double[])
        def (wanted, wantedOfTranspose) = [CommonOps_ZDRM.transpose(transposed, null), transposed].collect { matrix ->
            new ZMatrixRMaj(size, 1).tap { CommonOps_ZDRM.mult(matrix, new ZMatrixRMaj(size, 1, true, x.interleaved()), it) }.data
        }
        def packed = new PackedBlock(block), solved = Column.of(wanted)

        when:
        new PivotedLu(packed.unpacked(), '').solve(solved)

        then:
        Vectors.largest(Vectors.minus(packed.combine(x).interleaved(), wanted)) < 1e-13
        Vectors.largest(Vectors.minus(packed.dots(x).interleaved(), wantedOfTranspose)) < 1e-13
        Vectors.largest(Vectors.minus(solved.interleaved(), x.interleaved())) < 1e-11

        where:
        size << [1, 6, 48, 151]
    }

    def 'a singular leading block is noticed, and the solve is still right'() {
        given:
        def (matrix, x) = [plain(150, 150, 1), Vectors.random(150, 2)]
        96.times { matrix.set(3, it, 0, 0) }

        when:
        def answer = new LinearSolver(dense(matrix), ConvergenceRate.SLOW).solve(x, 1e-13, Strategy.DIRECT)

        then:
        answer.through().perturbed()
        apart(answer.result().solution(), through('solve', matrix, x)) < 1e-10
    }

    def 'GMRES restarted every #restart steps solves size #size, and reports its true residual'() {
        given:
        def (matrix, x) = [plain(size, size, 1), Vectors.random(size, 2)]

        when:
        def result = new Gmres(dense(matrix), { it }, restart).solve(x, 1e-13, 200)

        then:
        result.converged()
        apart(result.solution(), through('solve', matrix, x)) < 1e-11
        apart(result.residual(), Vectors.minus(x, through('mult', matrix, result.solution()))) < 1e-14

        where:
        [size, restart] << [[1, 5], [2, 5], [41, 100], [41, 3]]
    }

    def 'GMRES says so when it stalls'() {
        given: 'a cyclic shift, on which it gains nothing until the last step'
        LinearOperator shift = { double[] x -> (x[2..-1] + x[0..1]) as double[] }
        double[] first = [1] + [0] * 39

        expect:
        !new Gmres(shift, { it }, 10).solve(first, 1e-10, 100).converged()
        new Gmres(shift, { it }, 20).solve(first, 1e-10, 100).converged()
    }

    def 'an operator with no preconditioner is iterated, whatever is asked'() {
        given:
        def (matrix, x) = [plain(20, 20, 1), Vectors.random(20, 2)]
        def bare = [rows: { 20 }, apply: { through('mult', matrix, it) }, preconditioner: { null },
                preconditionerCost: { Double.POSITIVE_INFINITY }] as Operator

        expect:
        Strategy.values().every {
            apart(new LinearSolver(bare, ConvergenceRate.SLOW).solve(x, 1e-13, it).result().solution(), through('solve', matrix, x)) < 1e-11
        }
    }
}
