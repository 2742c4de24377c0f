package org.stratawave

import org.stratawave.value.Complex

/** Prints the warnings of a problem whose first mesh fits a heap of 64 MB, and whose later ones do not. */
class SmallHeap {
    static void main(String[] arguments) {
        def comb = (0..7).inject(Fixtures.at(5, 0).obstacle(Shape.circle(1))) { problem, k ->
            problem.obstacle(Shape.circle(1e-3).translate(1.002, 0).rotate(0.7 * k))
        }
        println comb.boundaryData { x, y -> Complex.ONE }.tolerance(1e-7).matrix(MatrixKind.DENSE).solve().warnings
    }
}
