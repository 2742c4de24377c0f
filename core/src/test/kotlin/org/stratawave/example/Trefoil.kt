package org.stratawave.example

import org.stratawave.Airy
import org.stratawave.Medium
import org.stratawave.Problem
import org.stratawave.Shape
import org.stratawave.value.Complex
import org.stratawave.value.Point
import kotlin.math.cos
import kotlin.math.sqrt

/** The manual's Kotlin example. */
fun trefoil(): Complex {
    val solution = Problem.of(Medium.of(10.0))
        .cavity(Shape.polar { t -> 5 + 1.5 * cos(3 * t) })
        .boundaryData { x, y -> Complex.of(cos(sqrt(10.0) * x) * Airy.ai(-y)) }
        .solve()
    check(solution.warnings.isEmpty() && solution.error < 1e-10)
    val (x, y) = Point(1.0, 0.0) + Point(0.0, 2.0)
    val u = solution.total.at(x, y)
    val (re, im) = (u * 2.0 - u) / Complex.I + 1.0
    return Complex(re, im)
}
